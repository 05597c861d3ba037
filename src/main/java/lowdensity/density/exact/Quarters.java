package lowdensity.density.exact;

import static lowdensity.geometry.SegmentTable.isBelow;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * Sorts the list of a box among its four quarters in one pass. Much of the exact search's time is
 * spent here, so each row is loaded once, no loop has a branch, and a quarter's list is a set of
 * bits until the quarter is known to need it.
 *
 * <p>Quarter k is to the right if bit 0 is set, and above if bit 1 is.
 */
final class Quarters {
  private static final double DIAGONAL = Math.sqrt(2);

  /** Against a quarter's half side, a segment below this is placed by its bounding box alone. */
  private static final double SHORT = 1;

  private final SearchState state;
  private final SegmentTable table;

  /** The same for its limit, which a length ratio makes less than its length. */
  private final double shortLimit;

  /** Bit b of {@code kept[4 * w + k]} says that quarter k keeps row 64w + b of the list. */
  private long[] kept = new long[4];

  private int words;
  private final int[] undecided = new int[4];
  private final int[] inside = new int[4];

  Quarters(SearchState state) {
    this.state = state;
    this.table = state.table;
    this.shortLimit = SHORT / Math.max(1, table.lengthRatio());
  }

  void sort(Box box, double rounding) {
    words = (box.undecided() + Long.SIZE - 1) / Long.SIZE;
    if (4 * words > kept.length) {
      kept = new long[4 * words];
    }
    for (int k = 0; k < 4; k++) {
      undecided[k] = 0;
      inside[k] = 0;
    }
    state.work -= 4L * box.undecided();
    double quarter = box.half / 2;
    double spread = DIAGONAL * quarter + rounding;
    double inner = CountingRule.narrow(box.lo) - CountingRule.widen(spread);
    int firstShort =
        box.lo < shortLimit * quarter && state.extents.resolve(box)
            ? state.firstBelow(shortLimit * quarter, box.from, box.to)
            : box.to;
    for (int word = 0; word < words; word++) {
      int from = box.from + Long.SIZE * word;
      int to = Math.min(box.to, from + Long.SIZE);
      int middle = Math.max(from, Math.min(to, firstShort));
      byExtent(box, middle, to, 4 * word);
      if (inner > 0) {
        byRing(box, from, middle, spread, inner, 4 * word);
      } else {
        byDistance(box, from, middle, spread, 4 * word);
      }
      for (int k = 0; k < 4; k++) {
        undecided[k] += Long.bitCount(kept[4 * word + k]);
      }
    }
  }

  /** How many segments all balls of quarter k count, of those that the box left undecided. */
  int inside(int k) {
    return inside[k];
  }

  int undecided(int k) {
    return undecided[k];
  }

  /** Pushes the list of quarter k. */
  void push(int k, Box box, RowStack stack) {
    for (int word = 0; word < words; word++) {
      stack.pushChosen(stack.array(), box.from + Long.SIZE * word, kept[4 * word + k]);
    }
  }

  /** A short segment goes to each side of the middle that its reach extends to. */
  private void byExtent(Box box, int from, int to, int at) {
    long left = 0;
    long right = 0;
    long below = 0;
    long above = 0;
    if (from < to) {
      int[] list = state.stack.array();
      long column = state.extents.point(box.x, true);
      long line = state.extents.point(box.y, false);
      for (int k = to - 1; k >= from; k--) {
        long sideways = state.extents.reachesColumn(list[k], column);
        long upwards = state.extents.reachesLine(list[k], line);
        left = 2 * left + (sideways >>> 31 & 1);
        right = 2 * right + (sideways >>> 63);
        below = 2 * below + (upwards >>> 31 & 1);
        above = 2 * above + (upwards >>> 63);
      }
    }
    keep(at, left & below, right & below, left & above, right & above);
  }

  /** A segment goes to each quarter whose disc it may be within reach of. */
  private void byDistance(Box box, int from, int to, double spread, int at) {
    int[] list = state.stack.array();
    long kept0 = kept[at];
    long kept1 = kept[at + 1];
    long kept2 = kept[at + 2];
    long kept3 = kept[at + 3];
    double step = box.half / 2;
    for (int k = to - 1; k >= from; k--) {
      int row = list[k];
      double along = table.along(row, box.x, box.y);
      double across = table.across(row, box.x, box.y);
      double rising = step * (table.ux(row) + table.uy(row));
      double falling = step * (table.ux(row) - table.uy(row));
      double half = table.halfLength(row);
      double far = farSquared(row, box.hi, spread);
      kept0 =
          2 * kept0 + isBelow(SegmentTable.squared(along - rising, across + falling, half), far);
      kept1 =
          2 * kept1 + isBelow(SegmentTable.squared(along + falling, across + rising, half), far);
      kept2 =
          2 * kept2 + isBelow(SegmentTable.squared(along - falling, across - rising, half), far);
      kept3 =
          2 * kept3 + isBelow(SegmentTable.squared(along + rising, across - falling, half), far);
    }
    keep(at, kept0, kept1, kept2, kept3);
  }

  /** A segment that is long enough for every radius may also be inside for a whole quarter. */
  private void byRing(Box box, int from, int to, double spread, double inner, int at) {
    int[] list = state.stack.array();
    long kept0 = kept[at];
    long kept1 = kept[at + 1];
    long kept2 = kept[at + 2];
    long kept3 = kept[at + 3];
    // Two counts in each, for want of registers.
    long insideBelow = 0;
    long insideAbove = 0;
    double step = box.half / 2;
    double insideLimit = box.insideLimit();
    for (int k = to - 1; k >= from; k--) {
      int row = list[k];
      double along = table.along(row, box.x, box.y);
      double across = table.across(row, box.x, box.y);
      double rising = step * (table.ux(row) + table.uy(row));
      double falling = step * (table.ux(row) - table.uy(row));
      double half = table.halfLength(row);
      double far = farSquared(row, box.hi, spread);
      double sure = inner - table.slack(row);
      double close = sure * Math.abs(sure);
      long longEnough = table.longEnough(row, insideLimit);
      double from0 = SegmentTable.squared(along - rising, across + falling, half);
      double from1 = SegmentTable.squared(along + falling, across + rising, half);
      double from2 = SegmentTable.squared(along - falling, across - rising, half);
      double from3 = SegmentTable.squared(along + rising, across - falling, half);
      long in0 = isBelow(from0, close) & longEnough;
      long in1 = isBelow(from1, close) & longEnough;
      long in2 = isBelow(from2, close) & longEnough;
      long in3 = isBelow(from3, close) & longEnough;
      kept0 = 2 * kept0 + isBelow(from0, far) - in0;
      kept1 = 2 * kept1 + isBelow(from1, far) - in1;
      kept2 = 2 * kept2 + isBelow(from2, far) - in2;
      kept3 = 2 * kept3 + isBelow(from3, far) - in3;
      insideBelow += (in0 | in1 << Integer.SIZE) * table.weight(row);
      insideAbove += (in2 | in3 << Integer.SIZE) * table.weight(row);
    }
    keep(at, kept0, kept1, kept2, kept3);
    inside[0] += (int) insideBelow;
    inside[1] += (int) (insideBelow >>> Integer.SIZE);
    inside[2] += (int) insideAbove;
    inside[3] += (int) (insideAbove >>> Integer.SIZE);
  }

  /** No radius of the box counts the row from further away than the root of this. */
  private double farSquared(int row, double hi, double spread) {
    double radius = hi - SegmentTable.positive(hi - table.limit(row));
    double far = CountingRule.widen(radius + spread) + table.slack(row);
    return far * far;
  }

  private void keep(int at, long kept0, long kept1, long kept2, long kept3) {
    kept[at] = kept0;
    kept[at + 1] = kept1;
    kept[at + 2] = kept2;
    kept[at + 3] = kept3;
  }
}
