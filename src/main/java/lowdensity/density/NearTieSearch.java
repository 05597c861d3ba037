package lowdensity.density;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * Settles a box in which segments tie, or miss a tie by a hair.
 *
 * <p>Two parallel segments that are 2r + ε apart leave a strip of width ε undecided, and squares
 * would need length ÷ ε steps to clear it. Here the cells are convex polygons, each cut parallel to
 * the boundary that is least decided, so the strip goes in log(1/ε) cuts however many segments
 * share it, or in one cut if they are few. The cuts stop at the resolution of doubles, where the
 * rule itself decides.
 */
final class NearTieSearch {
  /** Cells are not refined below this share of the radius, a thousandth of the tie tolerance. */
  private static final double RESOLUTION = 1e-12;

  /** With no more undecided segments than this, a cut goes along a straight boundary itself. */
  private static final int FEW = 16;

  private final SearchState state;
  private final SegmentTable table;
  private final RowStack stack;
  private final Box whole;
  private final DistanceSpan span;
  private final double rounding;

  /** A cell with its own list, and the widest span among its segments that is worth narrowing. */
  private static final class Part {
    final ConvexCell cell;
    final Box box;
    double widest;
    double cutX;
    double cutY;
    double cutAt;

    Part(ConvexCell cell, Box box) {
      this.cell = cell;
      this.box = box;
    }
  }

  NearTieSearch(SearchState state, Box box) {
    this.state = state;
    this.table = state.table;
    this.stack = state.stack;
    this.whole = box;
    this.span = new DistanceSpan(table, box.x, box.y);
    this.rounding = box.centreError() + RESOLUTION * box.lo;
  }

  void search() {
    int mark = stack.top();
    search(sift(ConvexCell.square(whole.half), whole.copy()));
    stack.popTo(mark);
  }

  private void search(Part part) {
    Box box = part.box;
    if (!state.tighten(box) || state.givesUp(box)) {
      return;
    }
    int mark = stack.top();
    Part first;
    Part second;
    if (box.hi - box.lo > part.widest) {
      first = sift(part.cell, halved(box, true));
      second = sift(part.cell, halved(box, false));
    } else if (part.widest > 0) {
      first = sift(part.cell.part(-part.cutX, -part.cutY, -part.cutAt), box.copy());
      second = sift(part.cell.part(part.cutX, part.cutY, part.cutAt), box.copy());
    } else {
      offer(part.cell.x, part.cell.y, box.lo);
      return;
    }
    boolean swap = second.box.bound() > first.box.bound();
    search(swap ? second : first);
    search(swap ? first : second);
    stack.popTo(mark);
  }

  private Box halved(Box box, boolean upper) {
    Box half = new Box();
    if (!state.halveRadii(box, upper, half)) {
      half.to = half.from;
      half.inside = 0;
    }
    return half;
  }

  /** Gives the box its own list for the cell, and tries the ball at the cell's middle. */
  private Part sift(ConvexCell cell, Box box) {
    Part part = new Part(cell, box);
    int from = stack.top();
    int atMiddle = box.inside;
    double insideLimit = box.insideLimit();
    state.work -= 4L * cell.xs.length * box.undecided();
    for (int k = box.from; k < box.to; k++) {
      int row = stack.get(k);
      span.measure(row, cell);
      double absolute = table.absoluteTolerance(row);
      double out = CountingRule.reach(Math.min(box.hi, table.limit(row)), absolute) + span.error;
      if (span.least > out) {
        continue;
      }
      double margin = rounding + span.error;
      double sure = CountingRule.reach(box.lo, absolute) - margin;
      atMiddle += span.atMiddle <= sure ? 1 : 0;
      if (span.greatest <= sure && table.limit(row) >= insideLimit) {
        box.inside++;
        continue;
      }
      stack.push(row);
      double width = span.greatest - span.least;
      if (span.greatest > sure && width > margin / 2 && width > part.widest) {
        part.widest = width;
        part.cutX = span.cutX;
        part.cutY = span.cutY;
        boolean onBoundary =
            box.undecided() <= FEW
                && span.bulge <= margin
                && span.least + margin < out
                && out + 2 * margin < span.greatest;
        part.cutAt = onBoundary ? out + margin / 4 - span.atMiddle : Double.NaN;
      }
    }
    box.from = from;
    box.to = stack.top();
    if (atMiddle > state.best) {
      offer(cell.x, cell.y, box.lo);
    }
    return part;
  }

  /** Rounding may take the centre out of its cell, so the count uses the whole box's list. */
  private void offer(double x, double y, double radius) {
    state.offer(whole, whole.x + x, whole.y + y, radius);
  }
}
