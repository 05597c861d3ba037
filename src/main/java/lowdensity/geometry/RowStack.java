package lowdensity.geometry;

import java.util.Arrays;

/**
 * Lists of table rows, one after another in one array, and the loops that derive a shorter list
 * from a longer one. A depth-first search pushes a list for each step down. Internal.
 */
public final class RowStack {
  private final SegmentTable table;
  private int[] rows = new int[256];
  private int top;

  public RowStack(SegmentTable table) {
    this.table = table;
  }

  /** The backing array. A push may replace it. */
  public int[] array() {
    return rows;
  }

  public int get(int position) {
    return rows[position];
  }

  /** The position after the last list. */
  public int top() {
    return top;
  }

  /** Forgets everything from this position on. */
  public void popTo(int position) {
    top = position;
  }

  public void push(int row) {
    reserve(1);
    rows[top++] = row;
  }

  public void pushAll(int[] list, int from, int to) {
    System.arraycopy(list, from, reserve(to - from), top, to - from);
    top += to - from;
  }

  /**
   * Pushes {@code list[from + b]} for each bit b that is set. Testing 64 rows first is faster than
   * pushing as one goes, where each store waits for a distance.
   */
  public void pushChosen(int[] list, int from, long bits) {
    int[] out = reserve(Long.SIZE);
    int end = top;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      out[end++] = list[from + Long.numberOfTrailingZeros(rest)];
    }
    top = end;
  }

  /** Pushes the rows of {@code list[from..to)} that may be within a distance of the point. */
  public void pushNear(int[] list, int from, int to, double x, double y, double distance) {
    for (int first = from; first < to; first += Long.SIZE) {
      long bits = 0;
      for (int b = 0; b < Math.min(Long.SIZE, to - first); b++) {
        bits |= (long) table.near(list[first + b], x, y, distance) << b;
      }
      pushChosen(list, first, bits);
    }
  }

  /**
   * Like {@link #pushNear}, but a row's distance is its own limit plus {@code extra}: the rows that
   * some ball centred within {@code extra} of the point may count.
   */
  public void pushWithinLimit(int[] list, int from, int to, double x, double y, double extra) {
    int[] out = reserve(to - from);
    int end = top;
    for (int k = from; k < to; k++) {
      int row = list[k];
      out[end] = row;
      end += table.near(row, x, y, CountingRule.widen(table.limit(row) + extra));
    }
    top = end;
  }

  /**
   * Pushes the rows of {@code list[from..to)} that may lie in a ring around the point.
   *
   * @return how many segments are surely within {@code inner}, and were left out for that reason
   */
  public int pushRing(
      int[] list, int from, int to, double x, double y, double inner, double outer) {
    if (inner <= 0) {
      pushNear(list, from, to, x, y, outer);
      return 0;
    }
    int inside = 0;
    for (int first = from; first < to; first += Long.SIZE) {
      long bits = 0;
      for (int b = 0; b < Math.min(Long.SIZE, to - first); b++) {
        int row = list[first + b];
        double squared = table.squaredDistance(row, x, y);
        double far = outer + table.slack(row);
        double close = inner - table.slack(row);
        int in = SegmentTable.isBelow(squared, close * Math.abs(close));
        bits |= (long) (SegmentTable.isBelow(squared, far * far) - in) << b;
        inside += in * table.weight(row);
      }
      pushChosen(list, first, bits);
    }
    return inside;
  }

  private int[] reserve(int more) {
    long needed = (long) top + more;
    if (needed > rows.length) {
      rows = withRoom(rows, needed);
    }
    return rows;
  }

  /** The array if it is that long, or else a longer copy. */
  public static int[] withRoom(int[] array, long needed) {
    if (needed > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("the lists of nearby segments exceed the largest Java array");
    }
    return needed <= array.length
        ? array
        : Arrays.copyOf(array, (int) Math.min(Integer.MAX_VALUE - 8, needed + needed / 2));
  }
}
