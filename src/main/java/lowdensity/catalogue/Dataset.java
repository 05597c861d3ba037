package lowdensity.catalogue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.source.Limits;
import lowdensity.storage.Toml;
import lowdensity.synthetic.StandIn;
import lowdensity.track.Coordinates;
import lowdensity.track.Splitting;

/**
 * A descriptor from {@code datasets/}.
 *
 * @param name the descriptor's file name, and the name of the folder with the data
 * @param position its row in the tables
 * @param obtain how to get the data by hand
 * @param readAsWritten the descriptor's {@code [read]} table, for the manifest
 * @param skip curves from paths in which this is found belong to another set
 */
public record Dataset(
    String name,
    String title,
    int position,
    Provenance provenance,
    String obtain,
    ReadOptions read,
    Map<String, String> readAsWritten,
    Optional<Pattern> skip,
    Optional<Published> published,
    List<KnownFile> knownFiles,
    Optional<StandIn> standIn) {

  /** The group of the paper's twelve sets, and of any descriptor that names none. */
  public static final String TRAJECTORIES = "trajectories";

  public static final String NETWORKS = "networks";

  /** Reads a descriptor. */
  public static Dataset read(Path file) {
    String name = Toml.nameOf(file);
    return Toml.read(
        file,
        toml -> {
          Provenance provenance =
              Provenance.of(toml, new Provenance("", "not stated", "not stated", false));
          Toml read = toml.table("read");
          return new Dataset(
              name,
              toml.text("title", name),
              toml.whole("position", Integer.MAX_VALUE),
              provenance,
              toml.text("obtain", ""),
              options(read),
              read.asWritten(),
              skip(read),
              toml.has("published")
                  ? Optional.of(Published.of(toml.table("published")))
                  : Optional.empty(),
              toml.tables("file").stream().map(known -> KnownFile.of(known, provenance)).toList(),
              toml.has("stand_in")
                  ? Optional.of(StandIn.of(toml.table("stand_in")))
                  : Optional.empty());
        });
  }

  private static Optional<Pattern> skip(Toml toml) {
    try {
      return toml.has("skip") ? Optional.of(Pattern.compile(toml.text("skip"))) : Optional.empty();
    } catch (java.util.regex.PatternSyntaxException e) {
      throw toml.fault("skip is no regular expression: " + e.getDescription());
    }
  }

  /** The keys are those of the density command's options. */
  private static ReadOptions options(Toml toml) {
    boolean degrees = toml.has("lon") || toml.has("lat");
    ReadOptions.Columns columns =
        new ReadOptions.Columns(
            toml.column(degrees ? "lon" : "x"),
            toml.column(degrees ? "lat" : "y"),
            toml.column("id"),
            toml.column("time"));
    if ((columns.x() == null) != (columns.y() == null)) {
      throw toml.fault("give both x and y, or both lon and lat");
    }
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !toml.flag(rule.name().toLowerCase(Locale.ROOT), false));
    Limits usual = Limits.DEFAULT;
    return new ReadOptions(
        toml.choice("format", Format.AUTO),
        columns,
        toml.has("coordinates")
            ? toml.choice("coordinates", Coordinates.class)
            : degrees ? Coordinates.DEGREES : null,
        new ReadOptions.Spelling(
            toml.has("date_order") ? toml.choice("date_order", DateOrder.class) : null,
            toml.has("decimal") ? toml.choice("decimal", DecimalMark.class) : null,
            null),
        rules,
        new Splitting(
            toml.number("split_gaps", 0),
            toml.number("split_stops", 0),
            toml.number("stop_radius", 0),
            toml.whole("min_points", 1)),
        new Limits(
            toml.whole("max_field", usual.field()),
            usual.nesting(),
            toml.whole("max_points", usual.points()),
            (long) toml.number("max_unpacked", (double) usual.unpacked())));
  }
}
