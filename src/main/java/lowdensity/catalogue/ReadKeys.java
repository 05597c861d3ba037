package lowdensity.catalogue;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import lowdensity.io.format.RowChoice;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.source.Limits;
import lowdensity.storage.Decimals;
import lowdensity.storage.Toml;
import lowdensity.track.Coordinates;
import lowdensity.track.Splitting;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor's {@code [read]} table. Its keys are the density command's options.
 *
 * @param asWritten for the manifest
 * @param skip curves from paths in which this is found belong to another set
 * @param table what they were read from
 */
public record ReadKeys(
    ReadOptions options, Map<String, String> asWritten, Optional<Pattern> skip, Toml table) {
  static final ReadKeys NONE =
      new ReadKeys(ReadOptions.DEFAULT, Map.of(), Optional.empty(), Toml.empty());

  static ReadKeys of(Toml toml) {
    return new ReadKeys(options(toml), toml.asWritten(), skip(toml), toml);
  }

  /** Every key that the table may have. */
  static Set<String> keys() {
    Toml none = Toml.empty();
    of(none);
    return none.askedFor();
  }

  /** These keys, with those of one file in place of any that both have. */
  ReadKeys with(Toml ofFile) {
    return ofFile.asWritten().isEmpty() ? this : of(table.with(ofFile));
  }

  /** The keys that cut tracks, which an experiment's cuts have too. */
  public static Splitting splitting(Toml toml) {
    return new Splitting(
        toml.number("split_gaps", 0),
        toml.number("split_stops", 0),
        toml.number("stop_radius", 0),
        toml.whole("min_points", 1));
  }

  ReadKeys with(Splitting cut) {
    Map<String, String> written = new TreeMap<>(asWritten);
    written.put("split_gaps", Decimals.exact(cut.gap()));
    written.put("split_stops", Decimals.exact(cut.stop()));
    written.put("stop_radius", Decimals.exact(cut.stopRadius()));
    written.put("min_points", String.valueOf(cut.minPoints()));
    return new ReadKeys(options.withSplitting(cut), written, skip, table);
  }

  public boolean skips(String path) {
    return skip.filter(pattern -> pattern.matcher(path).find()).isPresent();
  }

  private static Optional<Pattern> skip(Toml toml) {
    try {
      return toml.has("skip") ? Optional.of(Pattern.compile(toml.text("skip"))) : Optional.empty();
    } catch (PatternSyntaxException e) {
      throw toml.fault("skip is no regular expression: " + e.getDescription());
    }
  }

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
    Coordinates implied = degrees ? Coordinates.DEGREES : null;
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !toml.flag(rule.name().toLowerCase(Locale.ROOT), false));
    ReadOptions.conflictIn(rules)
        .ifPresent(
            both -> {
              throw toml.fault(
                  "these keys exclude each other: " + both.replace("--", "").replace('-', '_'));
            });
    return new ReadOptions(
        toml.choice("format", Format.AUTO),
        columns,
        toml.has("coordinates") ? toml.choice("coordinates", Coordinates.class) : implied,
        new ReadOptions.Spelling(
            toml.has("date_order") ? toml.choice("date_order", DateOrder.class) : null,
            toml.has("decimal") ? toml.choice("decimal", DecimalMark.class) : null,
            encoding(toml)),
        rules,
        splitting(toml),
        new Limits(
            toml.whole("max_field", Limits.DEFAULT.field()),
            toml.whole("max_nesting", Limits.DEFAULT.nesting()),
            toml.whole("max_points", Limits.DEFAULT.points()),
            (long) toml.number("max_unpacked", (double) Limits.DEFAULT.unpacked())),
        selection(toml));
  }

  private static ReadOptions.Selection selection(Toml toml) {
    List<String> ends = toml.texts("ends", List.of());
    if (toml.has("ends") && ends.size() != 2) {
      throw toml.fault("ends must name two different columns");
    }
    List<String> where = toml.texts("where", List.of());
    if (!where.stream().allMatch(RowChoice::isCondition)) {
      throw toml.fault("where needs COLUMN=VALUE, such as where = \"label=B\"");
    }
    return new ReadOptions.Selection(
        toml.has("layer") ? toml.text("layer") : null,
        toml.texts("tag", List.of()),
        ends,
        toml.column("geometry"),
        where);
  }

  private static @Nullable Charset encoding(Toml toml) {
    try {
      return toml.has("encoding") ? Charset.forName(toml.text("encoding")) : null;
    } catch (IllegalArgumentException e) {
      throw toml.fault("Java knows no encoding " + toml.text("encoding"));
    }
  }
}
