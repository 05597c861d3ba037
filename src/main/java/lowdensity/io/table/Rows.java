package lowdensity.io.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of delimited text, through Commons CSV, without the blank ones. */
public final class Rows {
  /** As a delimiter: any run of spaces and tabs. */
  public static final char SPACE = ' ';

  private final Text text;
  private final Reading reading;
  private final char delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final int skipped;
  private long line;

  /** Starts after the first {@code skip} lines. */
  public Rows(Text text, Reading reading, char delimiter, int skip) throws IOException {
    this.text = text;
    this.reading = reading;
    this.delimiter = delimiter;
    text.skipLines(skip);
    skipped = skip;
    line = skip;
    if (delimiter == SPACE) {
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
  public static List<String> split(String line, char delimiter) {
    List<List<String>> rows = first(1, List.of(line), delimiter);
    return rows.isEmpty() ? List.of() : rows.get(0);
  }

  /** Up to {@code most} rows from these lines, as far as their quotes are whole. */
  public static List<List<String>> first(int most, List<String> lines, char delimiter) {
    String text = String.join("\n", lines);
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(delimiter == SPACE ? text.replace('\t', SPACE) : text, format(delimiter))) {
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
      if (delimiter != SPACE || !field.isEmpty()) {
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

  /** The next row, or an empty list at the end. */
  public List<String> next() {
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
          return fields;
        }
      }
      return List.of();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof org.apache.commons.csv.CSVException) {
        throw reading.fault(
            line + 1, "a quoted field is not closed properly, or the file is cut short");
      }
      throw reading.fault(line + 1, requireNonNull(e.getCause()));
    }
  }

  /** The number of the line on which the latest row ends. */
  public long line() {
    return line;
  }

  /** Whether the latest row is the last and has no line end. */
  public boolean isCutOff() {
    return text.isExhausted() && !text.endsInLineBreak();
  }
}
