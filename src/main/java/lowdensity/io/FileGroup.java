package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.source.Source;
import lowdensity.track.Track;

/**
 * The files that are read as one: mostly a single one, else the parts of a partitioned folder, or
 * all that {@code --join-files} joins.
 *
 * @param whole what messages and results call them
 */
record FileGroup(Source whole, List<Readers.Job> parts) {
  private static final Pattern KEY = Pattern.compile("([^/=]++)=([^/]*+)/");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  /** A path: its root, the folders that are named key=value, and the file. */
  private static final Pattern PATH = Pattern.compile("(?s)(.*?/|)((?:[^/=]++=[^/]*+/)*+)([^/]*+)");

  /** As Spark, Dask and Arrow name their files. */
  private static final Pattern PART = Pattern.compile("part[-_.](?:[mr]-)?\\d.*");

  /** In the order of their first files. */
  static List<FileGroup> of(List<Readers.Job> jobs, ReadOptions options) {
    Map<Object, List<Readers.Job>> groups = new LinkedHashMap<>();
    for (Readers.Job job : jobs) {
      Optional<String> name =
          options.has(Rule.JOIN_FILES)
              ? Optional.of(Track.ALL_SOURCES)
              : partitioned(job.source()).filter(folder -> !options.has(Rule.NO_JOIN_FILES));
      groups
          .computeIfAbsent(name.isPresent() ? name.get() : job, key -> new ArrayList<>())
          .add(job);
    }
    List<FileGroup> all = new ArrayList<>();
    groups.forEach(
        (name, parts) ->
            all.add(
                parts.size() == 1
                    ? new FileGroup(parts.get(0).source(), parts)
                    : new FileGroup(
                        new Source(name.toString(), name.toString(), InputStream::nullInputStream),
                        byNumber(parts))));
    return all;
  }

  /**
   * Part 2 goes before part 10. Files whose names differ in more than numbers stay as they were
   * given.
   */
  private static List<Readers.Job> byNumber(List<Readers.Job> parts) {
    Function<Readers.Job, String> padded =
        job ->
            DIGITS
                .matcher(job.source().name())
                .replaceAll(
                    number ->
                        "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    boolean numbered =
        parts.stream()
                    .map(job -> DIGITS.matcher(job.source().name()).replaceAll(""))
                    .distinct()
                    .count()
                == 1
            || partitioned(parts.get(0).source()).isPresent();
    return numbered ? parts.stream().sorted(Comparator.comparing(padded)).toList() : parts;
  }

  /** The name of the table that a file is a part of, such as {@code ais/day=*}. */
  private static Optional<String> partitioned(Source source) {
    Matcher path = PATH.matcher(source.name());
    if (!path.matches()) {
      return Optional.empty();
    } else if (!path.group(2).isEmpty()) {
      return Optional.of(
          path.group(1) + path.group(2).substring(0, path.group(2).indexOf('=')) + "=*");
    }
    return Optional.of(path.group(1) + "part-*")
        .filter(name -> PART.matcher(source.fileName()).matches());
  }

  /** The columns that a file's folders give. Writers escape them as in a web address. */
  static Map<String, String> keysOf(Source source) {
    Map<String, String> keys = new LinkedHashMap<>();
    Matcher path = PATH.matcher(source.name());
    if (path.matches()) {
      KEY.matcher(path.group(2))
          .results()
          .forEach(
              key ->
                  keys.put(
                      unescaped(key.group(1)),
                      key.group(2).equals("__HIVE_DEFAULT_PARTITION__")
                          ? ""
                          : unescaped(key.group(2))));
    }
    return keys;
  }

  private static String unescaped(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  long sum(ToLongFunction<Source> bytes) {
    return parts.stream()
        .flatMap(job -> Stream.concat(Stream.of(job.source()), job.companions().stream()))
        .mapToLong(bytes)
        .sum();
  }
}
