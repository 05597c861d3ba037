package lowdensity.io.format.delimited;

import java.io.IOException;
import java.util.Arrays;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import lowdensity.io.table.Table;

/** Cuts lines into rows in place, as long as their quotes, if any, just enclose a field. */
final class PlainLines {
  enum Cut {
    ROW,
    BLANK,
    /** More text is needed. */
    UNFINISHED,
    /** The line is for {@link QuotedRows}, or has a field beyond the limit. */
    NOT_PLAIN
  }

  private final char delimiter;
  private final int longestField;
  private char[] buffer;
  private int position;
  private int limit;
  private boolean ended;

  /** Whether the last line ended in a return, so that a line feed next belongs to it. */
  private boolean afterReturn;

  private boolean blank;

  PlainLines(char delimiter, int longestField, char[] buffer) {
    this.delimiter = delimiter;
    this.longestField = longestField;
    this.buffer = buffer;
  }

  /** Cuts the next line into the row, and moves past it if it is whole. */
  Cut cut(Row row, long line) {
    skipLineFeed();
    char[] chars = buffer;
    int end = limit;
    row.start(chars, line);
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
      if ((after != delimiter && after != '\n' && after != '\r') || at - from > longestField) {
        return Cut.NOT_PLAIN;
      }
      addField(row, inQuotes ? from + 1 : from, inQuotes ? at - 1 : at, inQuotes);
      if (after != delimiter) {
        afterReturn = after == '\r';
        position = Math.min(end, at + 1);
        if (at == end) {
          row.markCutOff();
        }
        return blank ? Cut.BLANK : Cut.ROW;
      }
    }
  }

  private void skipLineFeed() {
    if (afterReturn && position < limit) {
      position += buffer[position] == '\n' ? 1 : 0;
      afterReturn = false;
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

  private void addField(Row row, int start, int end, boolean inQuotes) {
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

  boolean isAtEnd() {
    skipLineFeed();
    return ended && position == limit;
  }

  /** Whether the next character of the text may be the second half of a line break. */
  boolean isWithinABreak() {
    skipLineFeed();
    return afterReturn;
  }

  void rewind() {
    position = 0;
  }

  /** Gives up the characters that have not been cut. */
  String takeRest() {
    String rest = new String(buffer, position, limit - position);
    position = limit;
    ended = false;
    return rest;
  }

  /** Reads no further than it must, so that a live stream is not held up. */
  void readToLineEnd(Text text) throws IOException {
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

  /** Reads as many whole lines as there is room for, and returns whether it got any. */
  boolean readBlock(Text text) {
    int filled = text.fill(buffer);
    for (limit = filled; limit > 0 && buffer[limit - 1] != '\n'; ) {
      limit--;
    }
    text.unread(new String(buffer, limit, filled - limit));
    return limit > 0;
  }
}
