package lowdensity.density;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * Sorts the list of a box into the lists of its four quarters in one pass. Most of the exact
 * search's time is spent here, so each row is loaded once and no loop has a branch.
 */
final class Quarters {
  private static final double DIAGONAL = Math.sqrt(2);

  /** Against a quarter's half side, a segment below this is placed by its bounding box alone. */
  private static final double SHORT = 0.25;

  private final SearchState state;
  private final SegmentTable table;

  /** Quarter k's rows are {@code rows[k * stride..ends[k])}. */
  private int[] rows = new int[0];

  private int stride;
  private final int[] ends = new int[4];
  private final int[] inside = new int[4];

  Quarters(SearchState state) {
    this.state = state;
    this.table = state.table;
  }

  /** Quarter k is to the right if bit 0 is set, and above if bit 1 is. */
  void sort(Box box, double rounding) {
    stride = box.undecided();
    if (4L * stride > rows.length) {
      rows = new int[Math.multiplyExact(4, stride + Math.min(stride, 1024))];
    }
    for (int k = 0; k < 4; k++) {
      ends[k] = k * stride;
      inside[k] = 0;
    }
    state.work -= 4L * stride;
    double quarter = box.half / 2;
    double spread = DIAGONAL * quarter + rounding;
    double inner = CountingRule.narrow(box.lo) - CountingRule.widen(spread);
    if (inner > 0) {
      int longEnough = state.firstBelow(box.insideLimit(), box.from, box.to);
      byRing(box, longEnough, inner, CountingRule.widen(box.hi + spread));
      byDistance(box, longEnough, box.to, spread);
    } else if (box.lo < SHORT * quarter) {
      int firstShort = state.firstBelow(SHORT * quarter, box.from, box.to);
      byDistance(box, box.from, firstShort, spread);
      byExtent(box, firstShort);
    } else {
      byDistance(box, box.from, box.to, spread);
    }
  }

  int inside(int k) {
    return inside[k];
  }

  int undecided(int k) {
    return ends[k] - k * stride;
  }

  void push(int k, RowStack stack) {
    stack.pushAll(rows, k * stride, ends[k]);
  }

  /** A short segment goes to each side of the middle that its reach extends to. */
  private void byExtent(Box box, int from) {
    int[] list = state.stack.array();
    int[] out = rows;
    int end0 = ends[0];
    int end1 = ends[1];
    int end2 = ends[2];
    int end3 = ends[3];
    for (int k = from; k < box.to; k++) {
      int row = list[k];
      double reach = CountingRule.widen(table.limit(row)) + table.slack(row);
      double dx = table.ux(row) * table.halfLength(row);
      double dy = table.uy(row) * table.halfLength(row);
      double x = table.x1(row) - box.x + dx;
      double y = table.y1(row) - box.y + dy;
      int left = SegmentTable.isBelow(x, reach + Math.abs(dx));
      int right = SegmentTable.isBelow(-x, reach + Math.abs(dx));
      int below = SegmentTable.isBelow(y, reach + Math.abs(dy));
      int above = SegmentTable.isBelow(-y, reach + Math.abs(dy));
      out[end0] = row;
      out[end1] = row;
      out[end2] = row;
      out[end3] = row;
      end0 += left & below;
      end1 += right & below;
      end2 += left & above;
      end3 += right & above;
    }
    setEnds(end0, end1, end2, end3);
  }

  /** A segment goes to each quarter whose disc it may be within reach of. */
  private void byDistance(Box box, int from, int to, double spread) {
    int[] list = state.stack.array();
    int[] out = rows;
    double left = box.x - box.half / 2;
    double right = box.x + box.half / 2;
    double below = box.y - box.half / 2;
    double above = box.y + box.half / 2;
    int end0 = ends[0];
    int end1 = ends[1];
    int end2 = ends[2];
    int end3 = ends[3];
    for (int k = from; k < to; k++) {
      int row = list[k];
      double reach = CountingRule.widen(Math.min(table.limit(row), box.hi) + spread);
      out[end0] = row;
      out[end1] = row;
      out[end2] = row;
      out[end3] = row;
      end0 += table.near(row, left, below, reach);
      end1 += table.near(row, right, below, reach);
      end2 += table.near(row, left, above, reach);
      end3 += table.near(row, right, above, reach);
    }
    setEnds(end0, end1, end2, end3);
  }

  /** A segment that is long enough for every radius may also be inside for a whole quarter. */
  private void byRing(Box box, int to, double inner, double outer) {
    int[] list = state.stack.array();
    int[] out = rows;
    for (int k = 0; k < 4; k += 2) {
      double y = box.y + (k - 1) * box.half / 2;
      double left = box.x - box.half / 2;
      double right = box.x + box.half / 2;
      int endLeft = ends[k];
      int endRight = ends[k + 1];
      int insideLeft = 0;
      int insideRight = 0;
      for (int at = box.from; at < to; at++) {
        int row = list[at];
        double far = outer + table.slack(row);
        double close = inner - table.slack(row);
        double fromLeft = table.squaredDistance(row, left, y);
        double fromRight = table.squaredDistance(row, right, y);
        int inLeft = SegmentTable.isBelow(fromLeft, close * Math.abs(close));
        int inRight = SegmentTable.isBelow(fromRight, close * Math.abs(close));
        out[endLeft] = row;
        out[endRight] = row;
        endLeft += SegmentTable.isBelow(fromLeft, far * far) - inLeft;
        endRight += SegmentTable.isBelow(fromRight, far * far) - inRight;
        insideLeft += inLeft;
        insideRight += inRight;
      }
      ends[k] = endLeft;
      ends[k + 1] = endRight;
      inside[k] = insideLeft;
      inside[k + 1] = insideRight;
    }
  }

  private void setEnds(int end0, int end1, int end2, int end3) {
    ends[0] = end0;
    ends[1] = end1;
    ends[2] = end2;
    ends[3] = end3;
  }
}
