package lowdensity.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;

/**
 * The fields of one row, as ranges of a buffer. A source may reuse both for its next row, so that
 * reading millions of rows makes no object for each field.
 */
public final class Row {
  private char[] chars = new char[0];
  private int[] bounds = new int[16];
  private int size;
  private long line;
  private boolean cutOff;

  /**
   * Its position and time, once {@link RowPositions} has prepared it; NaN where that needs more.
   */
  double x;

  double y;
  double time;

  /** The second end of a segment. */
  double x2;

  double y2;

  /** A row of its own with these fields. */
  public static Row of(List<String> fields, long line) {
    Row row = new Row();
    row.start(String.join("", fields).toCharArray(), line);
    int at = 0;
    for (String field : fields) {
      row.add(at, at + field.length());
      at += field.length();
    }
    return row;
  }

  /** Empties the row, for fields from this buffer. */
  public void start(char[] buffer, long lineNumber) {
    // Storing a reference costs the collector more than comparing it.
    if (chars != buffer) {
      chars = buffer;
    }
    line = lineNumber;
    size = 0;
    cutOff = false;
  }

  public void add(int from, int to) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = from;
    bounds[2 * size++ + 1] = to;
  }

  /** The same row, with this many more lines above it. */
  public Row below(long lines) {
    line += lines;
    return this;
  }

  /** Marks the last row of a text that has no final line end. */
  public void markCutOff() {
    cutOff = true;
  }

  public boolean isCutOff() {
    return cutOff;
  }

  /** A copy that outlives the next row. */
  public Row copy() {
    Row copy = of(fields(), line);
    copy.cutOff = cutOff;
    return copy;
  }

  public int size() {
    return size;
  }

  /** The line on which the row ends, or its number where there are no lines. */
  public long line() {
    return line;
  }

  /** How many stand within its quoted fields. */
  int lineEnds() {
    int count = 0;
    for (int at = from(0); at < to(size - 1); at++) {
      boolean second = chars[at] == '\n' && at > from(0) && chars[at - 1] == '\r';
      count += chars[at] == '\r' || (chars[at] == '\n' && !second) ? 1 : 0;
    }
    return count;
  }

  public char[] chars() {
    return chars;
  }

  /** Where a field starts in {@link #chars}. Fields beyond the end of the row are empty. */
  public int from(int column) {
    return column < size ? bounds[2 * column] : 0;
  }

  public int to(int column) {
    return column < size ? bounds[2 * column + 1] : 0;
  }

  /** The field as a number of the usual spelling, or NaN. */
  double decimal(int column) {
    return Numbers.usual(chars, from(column), to(column));
  }

  public boolean isEmpty(int column) {
    return from(column) == to(column);
  }

  public String text(int column) {
    return new String(chars, from(column), to(column) - from(column));
  }

  public boolean is(int column, String value) {
    int from = from(column);
    if (to(column) - from != value.length()) {
      return false;
    }
    for (int i = value.length() - 1; i >= 0; i--) {
      if (chars[from + i] != value.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the row has exactly these fields. */
  public boolean is(List<String> fields) {
    boolean same = size == fields.size();
    for (int i = 0; same && i < size; i++) {
      same = is(i, fields.get(i));
    }
    return same;
  }

  public List<String> fields() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }
}
