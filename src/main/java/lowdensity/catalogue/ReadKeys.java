package lowdensity.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Settings;
import lowdensity.storage.Decimals;
import lowdensity.storage.Toml;
import lowdensity.track.Splitting;

/**
 * A descriptor's {@code [read]} table. Its keys are the density command's options.
 *
 * @param asWritten for the manifest
 * @param skip curves from paths in which this is found belong to another set
 * @param table what they were read from
 * @param warnings of the keys that a command would refuse as options
 */
public record ReadKeys(
    ReadOptions options,
    Map<String, String> asWritten,
    Optional<Pattern> skip,
    Toml table,
    List<String> warnings) {
  static final ReadKeys NONE = of(Toml.empty());

  static ReadKeys of(Toml toml) {
    List<String> warnings = new ArrayList<>();
    try {
      ReadOptions options = settings(toml).options(why -> warnings.add(KeyAdvice.bare(why)));
      // In stored descriptors x and y leave the kind of coordinates to the file. The audit says so.
      boolean open = toml.has("x") && !toml.has("coordinates");
      options = open ? options.with(null, options.splitting()) : options;
      return new ReadKeys(options, toml.asWritten(), skip(toml), toml, warnings);
    } catch (IllegalArgumentException e) {
      throw toml.fault(KeyAdvice.bare(String.valueOf(e.getMessage())));
    }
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
    return settings(toml).splitting();
  }

  ReadKeys with(Splitting cut) {
    Map<String, String> written = new TreeMap<>(asWritten);
    written.put("split_gaps", Decimals.exact(cut.gap()));
    written.put("split_stops", Decimals.exact(cut.stop()));
    written.put("stop_radius", Decimals.exact(cut.stopRadius()));
    written.put("min_points", String.valueOf(cut.minPoints()));
    return new ReadKeys(options.with(options.coordinates(), cut), written, skip, table, warnings);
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

  private static Settings settings(Toml toml) {
    return new Settings((name, type) -> toml.value(name.replace('-', '_'), type));
  }
}
