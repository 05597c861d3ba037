package lowdensity.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** Works out the delimiter, the header and the columns of a table from its first lines. */
public final class LayoutFinder {
  /** The comma comes late because it may be a decimal mark. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', Rows.SPACE);

  /** How far down a header or the first row may be. */
  private static final int TOP = 60;

  private static final int SAMPLE = 200;

  private final List<String> lines;
  private final Reading reading;
  private final ReadOptions.Columns asked;

  public LayoutFinder(List<String> lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
    this.asked = reading.options().columns();
  }

  /** The layout of a table in this format, which may be {@link Format#AUTO}. */
  public Layout find(Format format) {
    int top = Math.min(TOP, lines.size());
    for (int at = 0; at < top; at++) {
      String line = lines.get(at);
      for (char delimiter : DELIMITERS) {
        if (EnumSet.of(Format.AUTO, Format.CSV, Format.GRAPH).contains(format)
            && isHeader(at, delimiter)) {
          return withHeader(format, at, delimiter);
        }
      }
      char delimiter = delimiterOf(line);
      if (!line.startsWith("#") && startsData(at, delimiter)) {
        return withoutHeader(format, at, delimiter);
      }
    }
    throw unrecognised(
        lines.stream()
            .limit(top)
            .map(line -> Rows.split(line, delimiterOf(line)))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of()));
  }

  /** The delimiter of a line of data. */
  public static char delimiterOf(String line) {
    for (char delimiter : DELIMITERS) {
      List<String> fields = line.indexOf(delimiter) < 0 ? List.of() : Rows.split(line, delimiter);
      boolean numbersInside =
          fields.stream().anyMatch(field -> field.matches("[-+.\\d]++\\s++[-+.,\\d\\s]++"));
      if (fields.size() > 1 && !numbersInside) {
        return delimiter;
      }
    }
    return Rows.SPACE;
  }

  private static long numbers(List<String> fields) {
    return fields.stream().filter(Numbers::looksNumeric).count();
  }

  /** A row with two numbers, or a damaged one; but not a title with a number in it. */
  private boolean startsData(int at, char delimiter) {
    List<String> fields = Rows.split(lines.get(at), delimiter);
    List<List<String>> below = numbers(fields) == 0 ? List.of() : sample(at + 1, delimiter, 1);
    boolean likeNext =
        !below.isEmpty() && below.get(0).size() == fields.size() && numbers(below.get(0)) >= 2;
    return likeNext
        || (numbers(fields) >= 2
            && (delimiter != Rows.SPACE || 2 * numbers(fields) >= fields.size())
            && !hasHeaderBelow(at));
  }

  private boolean hasHeaderBelow(int at) {
    return IntStream.range(at + 1, Math.min(at + 10, lines.size()))
        .anyMatch(next -> isHeader(next, delimiterOf(lines.get(next))));
  }

  private boolean isHeader(int at, char delimiter) {
    String line = lines.get(at);
    List<String> names =
        line.indexOf(delimiter) < 0 && delimiter != ',' ? List.of() : names(at, delimiter);
    List<Integer> geometry = new Header(names).geometry(asked);
    if (geometry.isEmpty()
        || geometry.stream()
            .anyMatch(i -> i >= names.size() || Numbers.looksNumeric(names.get(i)))) {
      return false;
    }
    // A title can hold the words x and y. Under a header there are values.
    List<List<String>> below = sample(at + 1, delimiter, 20);
    return below.isEmpty()
        || (delimiter != Rows.SPACE && !line.startsWith("#") && below.get(0).size() == names.size())
        || (below.get(0).size() > Collections.max(geometry)
            && Layout.values(below.subList(0, 1), geometry).stream()
                .allMatch(
                    v -> geometry.size() == 1 || Numbers.looksNumeric(v) || Numbers.isMissing(v)));
  }

  private List<String> names(int at, char delimiter) {
    List<String> names = Rows.split(lines.get(at), delimiter);
    return delimiter == Rows.SPACE && !names.isEmpty() && names.get(0).equals("#")
        ? names.subList(1, names.size())
        : names;
  }

  private List<List<String>> sample(int from, char delimiter, int rows) {
    return Rows.first(
        rows, lines.stream().skip(from).filter(line -> !line.startsWith("#")).toList(), delimiter);
  }

  private Layout withHeader(Format format, int at, char delimiter) {
    List<List<String>> sample = sample(at + 1, delimiter, SAMPLE);
    List<String> names = withRowNames(names(at, delimiter), sample);
    Header header = new Header(names);
    List<Integer> geometry = header.geometry(asked);
    countTitles(at);
    return chosen(
        new Layout(
            Format.CSV,
            delimiter,
            at + 1,
            names,
            geometry,
            header.isGeographic(geometry) ? Coordinates.DEGREES : Coordinates.PLANE,
            format == Format.GRAPH
                ? IdColumns.key(header, geometry)
                : geometry.size() == 4 ? List.of() : IdColumns.find(header, sample),
            geometry.size() < 4 && asked.time() == null
                ? TimeColumns.find(header, sample, reading::warn)
                : List.of(),
            header.visible(),
            sample));
  }

  /** R's write.table numbers the rows in a first column that the header leaves out. */
  private static List<String> withRowNames(List<String> names, List<List<String>> sample) {
    boolean numbered =
        sample.size() > 1
            && IntStream.range(0, sample.size())
                .allMatch(
                    i ->
                        sample.get(i).size() == names.size() + 1
                            && sample.get(i).get(0).equals(String.valueOf(i + 1))
                            && !sample.get(i).get(names.size()).isEmpty());
    return numbered ? Stream.concat(Stream.of(""), names.stream()).toList() : names;
  }

  private Layout withoutHeader(Format format, int at, char delimiter) {
    List<List<String>> sample = sample(at, delimiter, SAMPLE);
    List<String> above =
        lines.stream()
            .limit(at)
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .reduce((a, b) -> b)
            .map(line -> Rows.split(line, delimiter))
            .orElse(List.of());
    boolean headed =
        above.size() > 1
            && (delimiter != Rows.SPACE || above.size() == sample.get(0).size())
            && !above.get(1).isEmpty();
    if (format == Format.CSV || (format == Format.AUTO && headed)) {
      throw unrecognised(headed ? above : sample.get(0));
    }
    countTitles(at);
    if (String.join(",", sample.get(0)).matches(",?0,1(,2(,3)?)?")
        && sample.stream().flatMap(List::stream).anyMatch(value -> value.contains("."))) {
      reading.warn(
          "its first row was read as data, but looks like the column numbers that pandas writes; if"
              + " so, name the columns");
    }
    if (asked.x() == null || asked.y() == null) {
      return chosen(new Headerless(reading, delimiter, at, sample).layout(format));
    }
    List<Integer> geometry = new Header(List.of()).geometry(asked);
    if (geometry.isEmpty()) {
      throw reading.fault(
          "there is no header, so give the columns as numbers, such as --x 2 --y 3");
    }
    return chosen(
        new Layout(
            Format.XY,
            delimiter,
            at,
            List.of(),
            geometry,
            Coordinates.PLANE,
            List.of(),
            List.of(),
            List.of(),
            sample));
  }

  private void countTitles(int lineCount) {
    reading
        .drops()
        .add(
            Drop.NOT_DATA,
            lines.stream().limit(lineCount).filter(line -> !line.matches("[\\s,;]*+")).count());
  }

  /** Applies what the user said about the id, the time and the kind of coordinates. */
  private Layout chosen(Layout found) {
    return new Layout(
        found.format(),
        found.delimiter(),
        found.firstRow(),
        found.header(),
        found.geometry(),
        reading.options().coordinatesOr(found.coordinates()),
        columns(asked.id(), "--id", found.id(), found),
        columns(asked.time(), "--time", found.time(), found),
        found.visible(),
        found.sample());
  }

  private List<Integer> columns(
      @Nullable String names, String option, List<Integer> detected, Layout found) {
    if (names == null || names.equalsIgnoreCase("none")) {
      return names == null ? detected : List.of();
    }
    Header header = new Header(found.header());
    List<Integer> columns = Stream.of(names.split("\\+", -1)).map(header::named).toList();
    if (columns.contains(-1)) {
      throw reading.fault(
          option
              + " "
              + names
              + " names no column; "
              + (found.header().isEmpty()
                  ? "there is no header, so give its number"
                  : "found " + quoted(found.header())));
    }
    return columns;
  }

  private BadInputException unrecognised(List<String> names) {
    return reading.fault(
        (asked.x() == null
                ? "no coordinate columns recognised"
                : "no columns " + asked.x() + " and " + asked.y())
            + "; found "
            + quoted(names)
            + ". Name them with --lon and --lat, or --x and --y; or name the format with --format");
  }

  private static String quoted(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().limit(80).map(Reading::quote).collect(Collectors.joining(", "));
  }
}
