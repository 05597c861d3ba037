package lowdensity.density.exact;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * Settles a box in which segments tie, or miss a tie by a hair.
 *
 * <p>Two parallel segments that are 2r + ε apart leave a strip of width ε undecided, and squares
 * would need length ÷ ε steps to clear it. Here the cells are convex polygons. Each is cut along a
 * straight boundary, or else halved parallel to the boundary that is least decided. So the strip
 * leaves a box in one cut, or in O(log 1/ε) if many segments share it. The cuts stop at the
 * resolution of doubles, where the rule itself decides.
 */
final class NearTieSearch {
  /** Cells are not refined below this share of the radius, a thousandth of the tie tolerance. */
  private static final double RESOLUTION = 1e-12;

  private final SearchState state;
  private final SegmentTable table;
  private final RowStack stack;
  private final FarPairs pairs;
  private final Box whole;
  private final DistanceSpan span;
  private final double rounding;

  /** A line across a cell, chosen for a segment whose span is this wide. */
  private static final class Cut {
    double width;
    double nx;
    double ny;

    /** From the cell's middle; NaN for half way across the cell. */
    double offset = Double.NaN;

    void offer(double wider, DistanceSpan span, double at) {
      if (wider > width) {
        width = wider;
        nx = span.cutX;
        ny = span.cutY;
        offset = at;
      }
    }
  }

  /**
   * A cell with its own list.
   *
   * @param widest the widest span among its segments that is worth narrowing; 0 if there is none
   */
  private record Part(ConvexCell cell, Box box, double widest, Cut cut) {}

  NearTieSearch(SearchState state, FarPairs pairs, Box box) {
    this.pairs = pairs;
    this.state = state;
    this.table = state.table;
    this.stack = state.stack;
    this.whole = box;
    this.span = new DistanceSpan(table, box.x, box.y);
    this.rounding = box.centreError() + RESOLUTION * box.lo;
  }

  void search() {
    int mark = stack.top();
    search(sift(ConvexCell.square(whole.half), whole.copy(), true));
    stack.popTo(mark);
  }

  private void search(Part part) {
    Box box = part.box;
    if (!state.tighten(box) || state.givesUp(box) || pairs.rulesOut(box)) {
      return;
    }
    int mark = stack.top();
    Part first;
    Part second;
    if (box.hi - box.lo > part.widest) {
      first = sift(part.cell, state.halveRadii(box, true), true);
      second = sift(part.cell, state.halveRadii(box, false), true);
    } else if (part.widest > 0) {
      Cut cut = part.cut;
      first =
          sift(part.cell.part(-cut.nx, -cut.ny, -cut.offset), box.copy(), Double.isNaN(cut.offset));
      second =
          sift(part.cell.part(cut.nx, cut.ny, cut.offset), box.copy(), Double.isNaN(cut.offset));
    } else {
      offer(part.cell.x, part.cell.y, box.lo);
      return;
    }
    boolean swap = second.box.bound() > first.box.bound();
    search(swap ? second : first);
    search(swap ? first : second);
    stack.popTo(mark);
  }

  /**
   * Gives the box its own list for the cell, plans its cut, and tries the ball at its middle.
   *
   * @param afterHalving false if the cell came from a cut along a boundary. It may then get another
   *     only if that cut shortened the list by a quarter, which keeps the depth logarithmic.
   */
  private Part sift(ConvexCell cell, Box box, boolean afterHalving) {
    Cut halving = new Cut();
    Cut alongBoundary = new Cut();
    int before = box.undecided();
    int from = stack.top();
    int atMiddle = box.inside;
    double insideLimit = box.insideLimit();
    state.work -= 4L * cell.xs.length * before;
    for (int k = box.from; k < box.to; k++) {
      int row = stack.get(k);
      span.measure(row, cell);
      double absolute = table.absoluteTolerance(row);
      double largest = Math.min(box.hi, table.limit(row));
      double out = CountingRule.reach(largest, absolute) + span.error;
      if (span.least > out) {
        continue;
      }
      double margin = rounding + span.error;
      double sure = CountingRule.reach(box.lo, absolute) - margin;
      double width = span.greatest - span.least;
      boolean counted = span.atMiddle <= sure;
      if (span.greatest <= sure) {
        if (table.limit(row) >= insideLimit) {
          box.inside += table.weight(row);
          atMiddle += table.weight(row);
          continue;
        }
      } else if (width <= margin / 2) {
        // No cut can tell more of this segment, so the rule decides it for the whole cell. Left
        // open, one long segment with a wide margin would keep countless tiny cells alive.
        if (!table.counts(row, whole.x + cell.x, whole.y + cell.y, largest)) {
          continue;
        }
        counted = table.counts(row, whole.x + cell.x, whole.y + cell.y, box.lo);
      } else {
        halving.offer(width, span, Double.NaN);
        if (span.bulge <= margin && span.least + margin < out && out + 2 * margin < span.greatest) {
          alongBoundary.offer(width, span, out + margin / 4 - span.atMiddle);
        }
      }
      atMiddle += counted ? table.weight(row) : 0;
      stack.push(row);
    }
    state.setList(box, from, stack.top());
    if (atMiddle > state.best) {
      offer(cell.x, cell.y, box.lo);
    }
    boolean mayFollow = afterHalving || 4L * box.undecided() <= 3L * before;
    return new Part(
        cell, box, halving.width, mayFollow && alongBoundary.width > 0 ? alongBoundary : halving);
  }

  /** Rounding may take the centre out of its cell, so the count uses the whole box's list. */
  private void offer(double x, double y, double radius) {
    state.offer(whole, whole.x + x, whole.y + y, radius);
  }
}
