package lowdensity.io.format.delimited;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.io.table.Table;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text through Commons CSV, the authority on quoting. */
final class QuotedRows {
  /** Spark puts a backslash before a quote. What follows it here could not in standard CSV. */
  private static final Pattern BACKSLASH =
      Pattern.compile("(?m).*?\\\\\"([^\",;|\\t\\r\\n]|\"([,;|\\t]|$))");

  private final char delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** Where the delimiter is {@link Table#SPACE}, the text must have no tabs. */
  QuotedRows(Reader text, char delimiter, String firstRow) throws IOException {
    this.delimiter = delimiter;
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setEscape(BACKSLASH.matcher(firstRow).lookingAt() ? '\\' : null)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(text);
    records = parser.iterator();
  }

  /**
   * The fields of the next record, none if it is blank; null at the end.
   *
   * @throws IOException if the text cannot be read, or its quotes are broken
   */
  @Nullable List<String> next() throws IOException {
    try {
      return records.hasNext() ? fields(records.next()) : null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new IOException("a quoted field is not closed properly, or the file is cut short", e);
      }
      throw requireNonNull(e.getCause());
    }
  }

  /** How many lines have been read. */
  long lines() {
    return parser.getCurrentLineNumber();
  }

  private List<String> fields(CSVRecord record) {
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

  /** Also no-break spaces, stray byte-order marks, zero padding and the end-of-file mark of DOS. */
  static boolean isPadding(char c) {
    return c == ' '
        || c == '\t'
        || c == '\u00a0'
        || c == '\u200b'
        || c == '\uFEFF'
        || c == 0x1a
        || c == 0;
  }
}
