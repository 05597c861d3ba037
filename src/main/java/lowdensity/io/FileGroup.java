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
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.Readers.Job;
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
record FileGroup(Source whole, List<Job> parts) {
  private static final Pattern KEY = Pattern.compile("([^/=]++)=([^/]*+)/");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  /** A path: its root, the folders that are named key=value, and the file. */
  private static final Pattern PATH = Pattern.compile("(?s)(|.*?/)((?:[^/=]++=[^/]*+/)*+)[^/]*+");

  /** How DuckDB, Hive, Polars and Arrow name the files in such folders. */
  private static final Pattern WRITTEN =
      Pattern.compile("(data_\\d++|[\\d_]++|[\\da-f-]{16,}+)(\\..*)?");

  /** In the order of their first files. */
  static List<FileGroup> of(List<Job> jobs, ReadOptions options) {
    boolean join = options.has(Rule.JOIN_FILES);
    Map<Object, List<Job>> groups = new LinkedHashMap<>();
    for (Job job : jobs) {
      Optional<Object> table =
          partitioned(job.source(), job.source().place())
              .filter(folder -> !options.has(Rule.NO_JOIN_FILES))
              .map(folder -> folder);
      groups.computeIfAbsent(join ? "" : table.orElse(job), key -> new ArrayList<>()).add(job);
    }
    List<FileGroup> all = new ArrayList<>();
    for (List<Job> parts : groups.values()) {
      Source first = parts.get(0).source();
      // One folder with = in its name shows no partition, unless its files' names do.
      if (parts.size() > 1
          && (join
              || parts.stream().allMatch(job -> isWritten(job.source()))
              || parts.stream().anyMatch(job -> !job.source().folder().equals(first.folder())))) {
        String name = join ? Track.ALL_SOURCES : partitioned(first, first.name()).orElse("*");
        all.add(
            new FileGroup(new Source(name, name, InputStream::nullInputStream), byNumber(parts)));
      } else {
        parts.forEach(job -> all.add(new FileGroup(job.source(), List.of(job))));
      }
    }
    return all;
  }

  private static boolean isWritten(Source file) {
    return file.isPart() || WRITTEN.matcher(file.fileName()).matches();
  }

  /**
   * Part 2 goes before part 10. Files whose names differ in more than numbers stay as they were
   * given.
   */
  private static List<Job> byNumber(List<Job> parts) {
    Source first = parts.get(0).source();
    Stream<String> names = parts.stream().map(job -> job.source().name());
    boolean numbered =
        names.map(name -> DIGITS.matcher(name).replaceAll("")).distinct().count() == 1;
    return numbered || partitioned(first, first.place()).isPresent()
        ? parts.stream().sorted(Comparator.comparing(FileGroup::paddedName)).toList()
        : parts;
  }

  private static String paddedName(Job job) {
    return DIGITS
        .matcher(job.source().name())
        .replaceAll(
            number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }

  /** The table that a file is a part of, such as {@code ais/day=*}, by its name or its place. */
  private static Optional<String> partitioned(Source source, String spelled) {
    Matcher path = PATH.matcher(spelled);
    if (path.matches() && !path.group(2).isEmpty()) {
      return Optional.of(path.group(1) + path.group(2).replaceFirst("(?s)=.*", "=*"));
    }
    return Optional.of(spelled.replaceFirst("[^/]*+$", "part-*")).filter(name -> source.isPart());
  }

  /**
   * The columns that a file's folders give. Writers escape them as in a web address. A lone file of
   * the user's own has them only if an option may ask for them.
   */
  Map<String, String> keysOf(Source source, ReadOptions options) {
    Map<String, String> keys = new LinkedHashMap<>();
    Matcher path = PATH.matcher(source.place());
    boolean asked =
        options.columns().id() != null
            || options.columns().time() != null
            || !options.selection().where().isEmpty();
    if (path.matches() && (parts.size() > 1 || isWritten(source) || asked)) {
      for (MatchResult key : KEY.matcher(path.group(2)).results().toList()) {
        String value = key.group(2).replace("__HIVE_DEFAULT_PARTITION__", "");
        keys.put(unescaped(key.group(1)), unescaped(value));
      }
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
