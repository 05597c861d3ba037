package lowdensity.io.format.delimited;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text, without the blank ones.
 *
 * <p>A plain row, whose quotes if any just enclose a field, is cut in place in the buffer. From the
 * first row that is not plain, {@link QuotedRows} reads the rest. Both give the same fields.
 */
public final class DelimitedRows implements Rows {
  private enum Cut {
    WHOLE,
    UNFINISHED,
    NOT_PLAIN
  }

  private final Text text;
  private final Reading reading;
  private final char delimiter;
  private final Row row = new Row();
  private char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private boolean ended;

  /** Whether the last line ended in a return, so that a line feed next belongs to it. */
  private boolean afterReturn;

  private long line;
  private boolean blank;
  private @Nullable QuotedRows quoted;
  private long linesBeforeQuoted;

  /** Starts after the first {@code skip} lines. */
  public DelimitedRows(Text text, Reading reading, char delimiter, int skip) throws IOException {
    this.text = text;
    this.reading = reading;
    this.delimiter = delimiter;
    text.skipLines(skip);
    line = skip;
    if (delimiter == Table.SPACE) {
      text.readTabsAsSpaces();
    }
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
    try {
      QuotedRows source =
          new QuotedRows(
              new StringReader(delimiter == Table.SPACE ? text.replace('\t', Table.SPACE) : text),
              delimiter);
      for (List<String> row = source.next();
          row != null;
          row = rows.size() < most ? source.next() : null) {
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
      return rows;
    } catch (IOException brokenFromHere) {
      return rows;
    }
  }

  @Override
  public @Nullable Row next() {
    try {
      while (quoted == null) {
        if (afterReturn && position < limit) {
          position += buffer[position] == '\n' ? 1 : 0;
          afterReturn = false;
        }
        if (ended && position == limit) {
          return null;
        }
        switch (cut()) {
          case WHOLE -> {
            line++;
            text.progress();
            if (!blank) {
              return row;
            }
          }
          case UNFINISHED -> readToLineEnd();
          case NOT_PLAIN -> {
            text.unread(new String(buffer, position, limit - position));
            linesBeforeQuoted = line;
            quoted = new QuotedRows(text, delimiter);
          }
        }
      }
      return nextQuoted(quoted);
    } catch (IOException e) {
      throw reading.fault(line + 1, e);
    }
  }

  /** Cuts the line at the position into the row, and moves past it if it is whole. */
  private Cut cut() {
    char[] chars = buffer;
    int end = limit;
    row.start(chars, line + 1);
    blank = true;
    for (int at = position; ; at++) {
      int from = at;
      boolean inQuotes = at < end && chars[at] == '"';
      if (inQuotes) {
        do {
          at++;
        } while (at < end && chars[at] != '"' && chars[at] != '\n' && chars[at] != '\r');
        if (at == end || chars[at++] != '"') {
          return at == end && !ended && chars[at - 1] != '\n' && chars[at - 1] != '\r'
              ? Cut.UNFINISHED
              : Cut.NOT_PLAIN;
        }
      } else {
        at = endOfField(chars, at, end, delimiter);
      }
      if (at == end && !ended) {
        return Cut.UNFINISHED;
      }
      char after = at == end ? '\n' : chars[at];
      if (after != delimiter && after != '\n' && after != '\r') {
        return Cut.NOT_PLAIN;
      }
      addField(inQuotes ? from + 1 : from, inQuotes ? at - 1 : at, inQuotes);
      if (after != delimiter) {
        afterReturn = after == '\r';
        position = Math.min(end, at + 1);
        if (at == end) {
          row.markCutOff();
        }
        return Cut.WHOLE;
      }
    }
  }

  private static int endOfField(char[] chars, int from, int end, char delimiter) {
    int at = from;
    for (; at < end; at++) {
      char c = chars[at];
      if (c == delimiter || (c <= '"' && (c == '\n' || c == '\r' || c == '"'))) {
        break;
      }
    }
    return at;
  }

  private void addField(int start, int end, boolean inQuotes) {
    int from = start;
    int to = end;
    if (from < to && (mayBeTrimmed(buffer[from]) || mayBeTrimmed(buffer[to - 1]))) {
      // First as Commons CSV trims, and then as its fields are trimmed.
      for (int pass = inQuotes ? 1 : 0; pass < 2; pass++) {
        while (from < to && isTrimmed(buffer[from], pass)) {
          from++;
        }
        while (from < to && isTrimmed(buffer[to - 1], pass)) {
          to--;
        }
      }
    }
    checkLength(to - from, line + 1);
    blank &= from == to;
    if (from < to || delimiter != Table.SPACE) {
      row.add(from, to);
    }
  }

  private static boolean mayBeTrimmed(char c) {
    return c <= ' ' || c >= 0x80;
  }

  private static boolean isTrimmed(char c, int pass) {
    return pass == 0 ? Character.isWhitespace(c) : QuotedRows.isPadding(c);
  }

  private void checkLength(int length, long where) {
    if (length > reading.limits().field()) {
      throw reading.fault(where, reading.limits().fieldExceeded());
    }
  }

  /** Reads no further than it must, so that a live stream is not held up. */
  private void readToLineEnd() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    for (int at = limit; !ended; at++) {
      if (at == limit) {
        buffer = limit == buffer.length ? Arrays.copyOf(buffer, 2 * limit) : buffer;
        int count = text.read(buffer, limit, buffer.length - limit);
        ended = count < 0;
        limit += Math.max(0, count);
      }
      if (at < limit && (buffer[at] == '\n' || buffer[at] == '\r')) {
        return;
      }
    }
  }

  private @Nullable Row nextQuoted(QuotedRows source) throws IOException {
    for (List<String> fields = source.next(); fields != null; fields = source.next()) {
      line = linesBeforeQuoted + source.lines();
      text.progress();
      fields.forEach(field -> checkLength(field.length(), line));
      if (!fields.isEmpty()) {
        Row next = Row.of(fields, line);
        if (text.isExhausted() && !text.endsInLineBreak()) {
          next.markCutOff();
        }
        return next;
      }
    }
    return null;
  }
}
