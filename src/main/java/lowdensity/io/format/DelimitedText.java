package lowdensity.io.format;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Header;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Position;
import lowdensity.io.table.PositionColumns;
import lowdensity.io.table.Table;
import lowdensity.track.Drop;

/** Finds the delimiter, the header and the first row of delimited text, from its first lines. */
final class DelimitedText {
  /** The comma comes late because it may be a decimal mark. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', Table.SPACE);

  /** How far down a header or the first row may be. */
  private static final int TOP = 60;

  private final Input input;
  private final List<String> lines;
  private final Reading reading;

  private DelimitedText(Input input, Reading reading) throws IOException {
    this.input = input;
    this.lines = input.text().lines();
    this.reading = reading;
  }

  /** The table of positions in a text of this format, which may be {@link Format#AUTO}. */
  static Table open(Input input, Format format, Reading reading) throws IOException {
    return new DelimitedText(input, reading).find(format);
  }

  private Table find(Format format) throws IOException {
    boolean mayHaveHeader = format == Format.AUTO || format == Format.CSV || format == Format.GRAPH;
    int top = Math.min(TOP, lines.size());
    for (int at = 0; at < top; at++) {
      String line = lines.get(at);
      for (char delimiter : DELIMITERS) {
        if (mayHaveHeader && isHeader(at, delimiter)) {
          countTitles(at);
          return table(
              withRowNames(names(at, delimiter), sample(at + 1, delimiter, Table.SAMPLE)),
              at + 1,
              delimiter);
        }
      }
      char delimiter = delimiterOf(line);
      if (!line.startsWith("#") && startsData(at, delimiter)) {
        return withoutHeader(format, at, delimiter);
      }
    }
    throw LayoutFinder.unrecognised(
        lines.stream()
            .limit(top)
            .map(line -> DelimitedRows.split(line, delimiterOf(line)))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of()),
        reading);
  }

  private Table table(List<String> header, int firstRow, char delimiter) throws IOException {
    return Table.of(
        header,
        new DelimitedRows(input.text(), reading, delimiter, firstRow),
        delimiter,
        input.isLive());
  }

  /** The delimiter of a line of data. */
  static char delimiterOf(String line) {
    for (char delimiter : DELIMITERS) {
      List<String> fields =
          line.indexOf(delimiter) < 0 ? List.of() : DelimitedRows.split(line, delimiter);
      boolean numbersInside =
          fields.stream().anyMatch(field -> field.matches("[-+.\\d]++\\s++[-+.,\\d\\s]++"));
      if (fields.size() > 1 && !numbersInside) {
        return delimiter;
      }
    }
    return Table.SPACE;
  }

  private static long numbers(List<String> fields) {
    return fields.stream().filter(Numbers::looksNumeric).count();
  }

  /** A row with two numbers, or a damaged one; but not a title with a number in it. */
  private boolean startsData(int at, char delimiter) {
    List<String> fields = DelimitedRows.split(lines.get(at), delimiter);
    List<List<String>> below = numbers(fields) == 0 ? List.of() : sample(at + 1, delimiter, 1);
    boolean likeNext =
        !below.isEmpty() && below.get(0).size() == fields.size() && numbers(below.get(0)) >= 2;
    return likeNext
        || (numbers(fields) >= 2
            && (delimiter != Table.SPACE || 2 * numbers(fields) >= fields.size())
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
    Position position =
        PositionColumns.find(new Header(names), reading.options().columns()).orElse(null);
    if (position == null
        || position.columns().stream()
            .anyMatch(i -> i >= names.size() || Numbers.looksNumeric(names.get(i)))) {
      return false;
    }
    // A title can hold the words x and y. Under a header there are values.
    List<List<String>> below = sample(at + 1, delimiter, 1);
    return below.isEmpty()
        || (delimiter != Table.SPACE
            && !line.startsWith("#")
            && below.get(0).size() == names.size())
        || (below.get(0).size() > Collections.max(position.columns())
            && (position instanceof Position.Shape
                || position.columns().stream()
                    .map(below.get(0)::get)
                    .allMatch(v -> Numbers.looksNumeric(v) || Numbers.isMissing(v))));
  }

  private List<String> names(int at, char delimiter) {
    List<String> names = DelimitedRows.split(lines.get(at), delimiter);
    return delimiter == Table.SPACE && !names.isEmpty() && names.get(0).equals("#")
        ? names.subList(1, names.size())
        : names;
  }

  private List<List<String>> sample(int from, char delimiter, int rows) {
    return DelimitedRows.first(
        rows, lines.stream().skip(from).filter(line -> !line.startsWith("#")).toList(), delimiter);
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

  private Table withoutHeader(Format format, int at, char delimiter) throws IOException {
    List<String> first = DelimitedRows.split(lines.get(at), delimiter);
    List<String> above =
        lines.stream()
            .limit(at)
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .reduce((a, b) -> b)
            .map(line -> DelimitedRows.split(line, delimiter))
            .orElse(List.of());
    boolean headed =
        above.size() > 1
            && (delimiter != Table.SPACE || above.size() == first.size())
            && !above.get(1).isEmpty();
    if (format == Format.CSV || (format == Format.AUTO && headed)) {
      throw LayoutFinder.unrecognised(headed ? above : first, reading);
    }
    countTitles(at);
    Table table = table(List.of(), at, delimiter);
    if (String.join(",", first).matches(",?0,1(,2(,3)?)?")
        && table.sample().rows().stream()
            .flatMap(List::stream)
            .anyMatch(value -> value.contains("."))) {
      reading.warn(
          "its first row was read as data, but looks like the column numbers that pandas writes; if"
              + " so, name the columns");
    }
    return table;
  }

  private void countTitles(int lineCount) {
    reading
        .drops()
        .add(
            Drop.NOT_DATA,
            lines.stream().limit(lineCount).filter(line -> !line.matches("[\\s,;]*+")).count());
  }
}
