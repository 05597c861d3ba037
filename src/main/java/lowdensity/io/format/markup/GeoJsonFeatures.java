package lowdensity.io.format.markup;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lowdensity.io.format.FeatureLayer;
import lowdensity.io.format.Features;
import lowdensity.io.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The features of a GeoJSON text. They are all kept before any is read, since the reference system
 * may come last and each feature may have properties of its own.
 */
final class GeoJsonFeatures implements Features {
  /** Among the attributes of points, the feature's own id, which mostly just numbers them. */
  private static final String OWN_ID = "feature id";

  /** Beyond this the names of properties are data, and no columns. */
  private static final int MOST_ATTRIBUTES = 1_000;

  /** A point keeps only its numbers, since there may be millions. */
  private record Kept(@Nullable Shape lines, double x, double y, List<String> values, long line) {}

  private final @Nullable String asked;

  /** Whether {@code --where} may ask for any property of a line. */
  private final boolean choosesRows;

  /** The properties that can name a line, in lower case. */
  private final List<String> naming = new ArrayList<>();

  private final List<String> attributes = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<@Nullable Kept> features = new ArrayList<>();
  private Kept current = new Kept(null, 0, 0, List.of(), 0);
  private int read;
  private boolean hasLines;
  private boolean hasPoints;

  GeoJsonFeatures(Reading reading) {
    asked = reading.options().columns().id();
    choosesRows = !reading.options().selection().where().isEmpty();
    if (asked == null) {
      naming.addAll(FeatureLayer.USUAL_NAMES);
    } else {
      naming.add(asked.toLowerCase(Locale.ROOT));
      naming.addAll(FeatureLayer.parts(asked.toLowerCase(Locale.ROOT)));
    }
  }

  /** A line is named by its own id unless {@code --id} asks for a property. */
  void add(Shape shape, String id, Map<String, String> properties, long line) {
    hasLines |= shape.hasLines();
    hasPoints |= shape.isPoint();
    if (!id.isEmpty() && asked == null) {
      properties.put(shape.isPoint() ? OWN_ID : "id", id);
    } else if (!id.isEmpty() && properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
      properties.put(naming.contains("id") ? "id" : OWN_ID, id);
    }
    properties.keySet().forEach(this::addAttribute);
    properties.keySet().removeIf(name -> !columns.containsKey(name));
    if (shape.hasLines() && !choosesRows) {
      properties.keySet().removeIf(name -> !isNaming(name));
    }
    String[] values =
        new String[properties.keySet().stream().mapToInt(this::column).max().orElse(-1) + 1];
    Arrays.fill(values, "");
    properties.forEach((name, value) -> values[column(name)] = value);
    features.add(
        shape.isPoint()
            ? new Kept(null, shape.points().x(0), shape.points().y(0), List.of(values), line)
            : new Kept(shape, 0, 0, List.of(values), line));
  }

  private boolean isNaming(String property) {
    return naming.contains(property.toLowerCase(Locale.ROOT));
  }

  private void addAttribute(String name) {
    if (!columns.containsKey(name) && (attributes.size() < MOST_ATTRIBUTES || isNaming(name))) {
      columns.put(name, attributes.size());
      attributes.add(name);
    }
  }

  private int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  @Override
  public boolean holdOnlyPoints() {
    return hasPoints && !hasLines;
  }

  @Override
  public List<String> attributes() {
    return attributes;
  }

  /** Lets go of each feature as it is read. */
  @Override
  public boolean next() {
    Kept next = read < features.size() ? features.set(read++, null) : null;
    current = next == null ? current : next;
    return next != null;
  }

  @Override
  public Shape shape() {
    return current.lines() == null ? Shape.point(current.x(), current.y()) : current.lines();
  }

  @Override
  public String value(int attribute) {
    return attribute < current.values().size() ? current.values().get(attribute) : "";
  }

  @Override
  public long line() {
    return current.line();
  }
}
