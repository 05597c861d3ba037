package lowdensity.io.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, through Commons CSV, without the blank ones. */
final class DelimitedRows implements Rows {
  private final Text text;
  private final Reading reading;
  private final char delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final int skipped;
  private long line;

  /** Starts after the first {@code skip} lines. */
  DelimitedRows(Text text, Reading reading, char delimiter, int skip) throws IOException {
    this.text = text;
    this.reading = reading;
    this.delimiter = delimiter;
    text.skipLines(skip);
    skipped = skip;
    line = skip;
    if (delimiter == Table.SPACE) {
      text.readTabsAsSpaces();
    }
    parser = format(delimiter).parse(text);
    records = parser.iterator();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The fields of one line; none if it is blank or its quotes are broken. */
  static List<String> split(String line, char delimiter) {
    List<List<String>> rows = first(1, List.of(line), delimiter);
    return rows.isEmpty() ? List.of() : rows.get(0);
  }

  /** Up to {@code most} rows from these lines, as far as their quotes are whole. */
  static List<List<String>> first(int most, List<String> lines, char delimiter) {
    String text = String.join("\n", lines);
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(
            delimiter == Table.SPACE ? text.replace('\t', Table.SPACE) : text, format(delimiter))) {
      parser.stream()
          .map(record -> fields(record, delimiter))
          .filter(row -> !row.isEmpty())
          .limit(most)
          .forEach(rows::add);
      return rows;
    } catch (IOException | UncheckedIOException brokenFromHere) {
      return rows;
    }
  }

  private static List<String> fields(CSVRecord record, char delimiter) {
    List<String> fields = new ArrayList<>(record.size());
    boolean blank = true;
    for (String value : record.values()) {
      String field = trim(value);
      blank &= field.isEmpty();
      if (delimiter != Table.SPACE || !field.isEmpty()) {
        fields.add(field);
      }
    }
    return blank ? List.of() : fields;
  }

  /**
   * Also takes off no-break spaces, stray byte-order marks, zero padding and the end-of-file mark
   * of DOS.
   */
  private static String trim(String value) {
    int from = 0;
    int to = value.length();
    while (from < to && isPadding(value.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(value.charAt(to - 1))) {
      to--;
    }
    return value.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c == ' '
        || c == '\t'
        || c == '\u00a0'
        || c == '\u200b'
        || c == '\uFEFF'
        || c == 0x1a
        || c == 0;
  }

  @Override
  public @Nullable Row next() {
    try {
      while (records.hasNext()) {
        List<String> fields = fields(records.next(), delimiter);
        line = skipped + parser.getCurrentLineNumber();
        text.progress();
        for (String field : fields) {
          if (field.length() > reading.limits().field()) {
            throw reading.fault(line, reading.limits().fieldExceeded());
          }
        }
        if (!fields.isEmpty()) {
          Row row = Row.of(fields, line);
          if (text.isExhausted() && !text.endsInLineBreak()) {
            row.markCutOff();
          }
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof org.apache.commons.csv.CSVException) {
        throw reading.fault(
            line + 1, "a quoted field is not closed properly, or the file is cut short");
      }
      throw reading.fault(line + 1, requireNonNull(e.getCause()));
    }
  }
}
