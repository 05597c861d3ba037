package lowdensity.io.format.delimited;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.format.Input;
import lowdensity.io.format.Tables;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Preview;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Header;
import lowdensity.io.table.Position;
import lowdensity.io.table.PositionColumns;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.io.table.Table;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;

/** Finds the delimiter, the header and the first row of delimited text, from its first lines. */
public final class DelimitedText {
  /** The comma comes late because it may be a decimal mark. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', Table.SPACE);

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
    boolean mayHaveHeader = format == Format.AUTO || format == Format.CSV;
    int top = Math.min(Thresholds.TOP_LINES, lines.size());
    for (int at = 0; at < top; at++) {
      String line = lines.get(at);
      for (char delimiter : DELIMITERS) {
        List<String> header = mayHaveHeader ? header(at, delimiter) : List.of();
        if (!header.isEmpty()) {
          countTitles(at);
          return table(header, below(at, delimiter), delimiter);
        }
      }
      char delimiter = delimiterOf(line);
      if (!isMark(line) && startsData(at, delimiter)) {
        return withoutHeader(format, at, delimiter);
      }
    }
    throw refusal(0);
  }

  /** Ids start with other signs than # too often for a line to be passed over by that alone. */
  private static boolean isMark(String line) {
    return line.startsWith("#") || line.matches(">(\\s.*|[^,;|\\s]*+)");
  }

  /** Shows the lines from this one on. */
  private BadInputException refusal(int from) {
    List<String> shown =
        lines.stream()
            .skip(from)
            .filter(line -> !line.isBlank())
            .limit(Thresholds.ROWS_WITHOUT_A_PATTERN)
            .toList();
    // Spaces split titles and dates too, so they come last.
    char delimiter =
        DELIMITERS.stream()
            .filter(mark -> !shown.isEmpty() && shown.get(shown.size() - 1).indexOf(mark) >= 0)
            .findFirst()
            .orElse(Table.SPACE);
    return Preview.refusal(
        shown.stream().map(line -> DelimitedRows.split(line, delimiter)).toList(),
        List.of(),
        reading);
  }

  private Table table(List<String> header, int firstRow, char delimiter) throws IOException {
    Rows rows = new DelimitedRows(input.text(), reading, delimiter, firstRow);
    return Tables.table(header, rows, delimiter, input.isLive(), reading);
  }

  /** The delimiter of a line of data. */
  public static char delimiterOf(String line) {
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
        .anyMatch(next -> !header(next, delimiterOf(lines.get(next))).isEmpty());
  }

  /** The names of the columns if this line starts a header; else none. */
  private List<String> header(int at, char delimiter) {
    String line = lines.get(at);
    List<String> written =
        line.indexOf(delimiter) < 0 && delimiter != ',' ? List.of() : names(at, delimiter);
    if (written.isEmpty() || written.stream().anyMatch(Geometries::looksLike)) {
      return List.of();
    }
    int first = below(at, delimiter);
    Position named = position(written, sample(first, delimiter, 1)).orElse(null);
    if (named == null
        || named.columns().stream()
            .anyMatch(i -> i >= written.size() || Numbers.looksNumeric(written.get(i)))) {
      return List.of();
    }
    List<List<String>> rows = sample(first, delimiter, 20);
    if (rows.isEmpty()) {
      return written;
    }
    boolean shifted =
        RowNames.arePresent(written, named, rows, lines.get(Math.min(first, lines.size() - 1)));
    List<String> names =
        shifted ? Stream.concat(Stream.of(""), written.stream()).toList() : written;
    Position position = position(names, rows.subList(0, 1)).orElse(named);
    // A title can hold the words x and y. Under a header there are values.
    List<String> row = rows.get(0);
    boolean asWide =
        delimiter != Table.SPACE && !line.startsWith("#") && row.size() == names.size();
    boolean filled =
        row.size() > Collections.max(position.columns())
            && (position instanceof Position.Shape shape
                ? !line.startsWith("#") || Geometries.looksLike(row.get(shape.column()))
                : position.columns().stream()
                    .map(row::get)
                    .allMatch(v -> Numbers.looksLikeCoordinate(v) || Numbers.isMissing(v)));
    return asWide || filled ? names : List.of();
  }

  /** Only a column of geometries is found by its values, and only in a row that fits the names. */
  private Optional<Position> position(List<String> names, List<List<String>> rows) {
    Sample sample = new Sample(rows.stream().filter(row -> row.size() == names.size()).toList());
    return PositionColumns.find(new Header(names), sample, reading.options());
  }

  /** The line after a header, which goes on for as long as a quoted name is open. */
  private int below(int at, char delimiter) {
    for (int end = at + 1; end <= Math.min(lines.size(), at + Thresholds.TOP_LINES); end++) {
      if (!DelimitedRows.first(1, lines.subList(at, end), delimiter).isEmpty()) {
        return end;
      }
      if (lines.get(at).indexOf('"') < 0) {
        break;
      }
    }
    return at + 1;
  }

  private List<String> names(int at, char delimiter) {
    List<String> names =
        DelimitedRows.split(String.join("\n", lines.subList(at, below(at, delimiter))), delimiter)
            .stream()
            .map(name -> name.replace('\n', ' '))
            .toList();
    return delimiter == Table.SPACE && !names.isEmpty() && names.get(0).equals("#")
        ? names.subList(1, names.size())
        : names;
  }

  private List<List<String>> sample(int from, char delimiter, int rows) {
    return DelimitedRows.first(
        rows,
        lines.stream()
            .skip(from)
            .filter(line -> !isMark(line))
            .limit(Thresholds.TOP_LINES + 10L * rows)
            .toList(),
        delimiter);
  }

  private Table withoutHeader(Format format, int at, char delimiter) throws IOException {
    List<String> first = DelimitedRows.split(lines.get(at), delimiter);
    int last =
        IntStream.range(0, at)
            .filter(line -> !lines.get(line).isBlank() && !isMark(lines.get(line)))
            .max()
            .orElse(-1);
    boolean headed =
        last >= 0
            && (isHeaderOf(last, at, delimiter)
                || (delimiter == Table.SPACE && isHeaderOf(last, at, ',')));
    if (format == Format.CSV || (format == Format.AUTO && headed)) {
      throw refusal(headed ? last : at);
    }
    countTitles(at);
    Table table = table(List.of(), at, delimiter);
    if (format == Format.AUTO
        && reading.options().columns().x() == null
        && String.join(",", first).matches(",?0,1(,2(,3)?)?")
        && table.sample().rows().stream()
            .flatMap(List::stream)
            .anyMatch(value -> value.contains("."))) {
      reading.warn(
          Warning.of(
                  Warning.Kind.CONTENT,
                  "its first row was read as data, but looks like the column numbers that pandas"
                      + " writes. If so, replace that row by the columns' names")
              .when("if not", Setting.named("format")));
    }
    return table;
  }

  /**
   * Whether one line could name the columns of another. Any title has spaces, and many have a
   * comma.
   */
  private boolean isHeaderOf(int line, int row, char delimiter) {
    List<String> names = DelimitedRows.split(lines.get(line), delimiter);
    boolean sure = delimiter != Table.SPACE && delimiter == delimiterOf(lines.get(row));
    return names.size() > 1
        && !names.get(1).isEmpty()
        && (sure || names.size() == DelimitedRows.split(lines.get(row), delimiter).size());
  }

  private void countTitles(int lineCount) {
    reading
        .drops()
        .add(
            Drop.NOT_DATA,
            lines.stream().limit(lineCount).filter(line -> !line.matches("[\\s,;]*+")).count());
  }
}
