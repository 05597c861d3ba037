package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.Arrays;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The lines of DIMACS and TNTP files, split at white space and semicolons, without the blank ones.
 * These formats have no quoting, and their comments may hold any quotes.
 */
final class Words {
  private final Text text;
  private final Reading reading;
  private final Row row = new Row();
  private char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private long line;
  private boolean afterReturn;

  Words(Text text, Reading reading) {
    this.text = text;
    this.reading = reading;
  }

  /** The next line, which is valid until this is called again; null at the end. */
  @Nullable Row next() throws IOException {
    while (position < end || fill()) {
      int length = 0;
      while ((position + length < end || fill()) && !isLineEnd(buffer[position + length])) {
        length++;
      }
      int stop = position + length;
      boolean restOfBreak = afterReturn && length == 0 && buffer[stop] == '\n';
      afterReturn = stop < end && buffer[stop] == '\r';
      line += restOfBreak ? 0 : 1;
      split(position, stop);
      position = Math.min(end, stop + 1);
      text.progress();
      if (row.size() > 0) {
        return row;
      }
    }
    return null;
  }

  double number(Row words, int column) {
    try {
      return Numbers.plain(words.chars(), words.from(column), words.to(column));
    } catch (NumberFormatException e) {
      throw reading.fault(
          words.line(), String.valueOf(column + 1), words.text(column), "is not a number");
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private void split(int from, int to) {
    row.start(buffer, line);
    int start = from;
    for (int i = from; i <= to; i++) {
      if (i == to || buffer[i] <= ' ' || buffer[i] == ';') {
        if (i > start) {
          row.add(start, i);
        }
        start = i + 1;
      }
    }
  }

  /** Reads more, after moving what is unread to the front. */
  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, end - position);
    end -= position;
    position = 0;
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int count = text.read(buffer, end, buffer.length - end);
    end += Math.max(0, count);
    return count > 0;
  }
}
