package lowdensity.io.format.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Setting;
import lowdensity.io.table.Header;
import lowdensity.io.table.Position;
import lowdensity.io.table.PositionColumns;
import org.jspecify.annotations.Nullable;

/** The attributes that a GraphML file declares, and which of them say where things are. */
final class GraphMlKeys {
  /**
   * One attribute.
   *
   * @param ids NetworkX declares it once for each type of its values
   * @param domain the kind of element that it is for, or {@code all}
   * @param standard its value where an element has none
   */
  record Attribute(List<String> ids, String domain, String name, String standard) {
    String valueIn(Map<String, String> data) {
      return ids.stream()
          .map(data::get)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(standard)
          .strip();
    }
  }

  /** The two attributes of a node's position, and whether their names say that they are degrees. */
  record Axes(Attribute x, Attribute y, boolean geographic) {
    List<Setting> settings(String first, String second) {
      return List.of(new Setting(first, x.name()), new Setting(second, y.name()));
    }
  }

  private final List<Attribute> keys = new ArrayList<>();

  /** Reads a {@code key} element, from its start tag to its end tag. */
  void declare(Xml xml) {
    String id = Objects.requireNonNullElse(xml.attribute("id"), "");
    String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    String standard = "";
    for (int depth = xml.depth(); xml.next() && xml.depth() > depth; ) {
      if (!xml.isStart() && xml.name().equals("default")) {
        standard = xml.text();
      }
    }
    for (Attribute earlier : keys) {
      if (earlier.domain.equals(domain) && earlier.name.equals(name)) {
        earlier.ids.add(id);
        return;
      }
    }
    keys.add(new Attribute(new ArrayList<>(List.of(id)), domain, name, standard));
  }

  /** The attribute with the earliest of these names. */
  @Nullable Attribute find(String domain, String names) {
    int found = new Header(names(domain)).find(Header.words(names));
    return found < 0 ? null : of(domain).get(found);
  }

  /** A projected graph may keep lon and lat, but its geometries and its system go with x and y. */
  @Nullable Axes axes(ReadOptions.Columns asked) {
    Axes plain = asked.x() == null ? pair(new ReadOptions.Columns("x", "y", null, null)) : null;
    return plain == null ? pair(asked) : plain;
  }

  /** The longitude and latitude, if the nodes have them. */
  @Nullable Axes degrees() {
    Axes found = pair(ReadOptions.Columns.DETECT);
    return found != null && found.geographic() ? found : null;
  }

  private @Nullable Axes pair(ReadOptions.Columns columns) {
    List<Attribute> ofNodes = of("node");
    Header header = new Header(names("node"));
    if (PositionColumns.find(header, columns).orElse(null) instanceof Position.Pair pair
        && Math.max(pair.x(), pair.y()) < ofNodes.size()) {
      return new Axes(
          ofNodes.get(pair.x()), ofNodes.get(pair.y()), PositionColumns.isGeographic(header, pair));
    }
    return null;
  }

  List<String> names(String domain) {
    return of(domain).stream().map(Attribute::name).toList();
  }

  private List<Attribute> of(String domain) {
    return keys.stream()
        .filter(key -> key.domain.equals(domain) || key.domain.equals("all"))
        .toList();
  }
}
