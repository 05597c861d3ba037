package lowdensity.density.exact;

import lowdensity.geometry.Ball;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * One thread's part of an exact search: its lists, its best ball so far and the work it has left.
 */
final class SearchState {
  final SegmentTable table;
  final Extents extents;
  final RowStack stack;
  int best;
  Ball witness;

  /** The highest bound of any box that was given up for lack of work. */
  int unresolved;

  /** Distance tests left. */
  long work;

  SearchState(SegmentTable table, Extents extents, int best, Ball witness, long work) {
    this.table = table;
    this.extents = extents;
    this.stack = new RowStack(table);
    this.best = best;
    this.witness = witness;
    this.work = work;
  }

  /** Makes these positions of the stack the list of the box. */
  void setList(Box box, int from, int to) {
    box.from = from;
    box.to = to;
    box.weight = table.weigh(stack.array(), from, to);
  }

  /** Counts a ball of the box by the rule itself, and keeps it if it is the best. */
  void offer(Box box, double x, double y, double radius) {
    work -= box.undecided();
    int count = box.inside + table.count(stack.array(), box.from, box.to, x, y, radius);
    if (count > best) {
      best = count;
      witness = new Ball(x, y, radius);
    }
  }

  /** Gives the box up if the work is spent. */
  boolean givesUp(Box box) {
    if (work < 0) {
      unresolved = Math.max(unresolved, box.bound());
    }
    return work < 0;
  }

  /**
   * Shrinks the radii of a box to those with which a ball could beat the best.
   *
   * <p>A ball can grow to the least limit among the segments that it counts and lose none, so only
   * the limits in the list are worth trying. And it needs so many undecided segments that its
   * radius is at most the limit of the last one needed.
   *
   * @return whether any radius is left
   */
  boolean tighten(Box box) {
    if (box.bound() <= best) {
      return false;
    }
    if (box.lo == box.hi && box.inside > 0) {
      return true;
    }
    int at = firstBelow(Math.nextUp(box.hi), lastNeeded(box), box.to);
    if (at == box.to) {
      return false;
    }
    box.hi = table.limit(stack.get(at));
    box.lo = table.limit(stack.get(box.to - 1));
    return true;
  }

  /** The position of the first row with which the box would beat the best. */
  private int lastNeeded(Box box) {
    int missing = Math.max(0, best - box.inside);
    if (box.weight == box.undecided()) {
      return box.from + missing;
    }
    int at = box.from;
    for (int sum = table.weight(stack.get(at));
        sum <= missing;
        sum += table.weight(stack.get(at))) {
      at++;
    }
    return at;
  }

  /**
   * The box with the upper or lower half of its radii, tightened; its bound is 0 if none is left.
   */
  Box halveRadii(Box box, boolean upper) {
    Box half = box.copy();
    double middle = Math.min(box.lo + (box.hi - box.lo) / 2, Math.nextDown(box.hi));
    if (upper) {
      half.lo = Math.nextUp(middle);
      setList(half, box.from, firstBelow(half.lo, box.from, box.to));
    } else {
      half.hi = middle;
    }
    if (!tighten(half)) {
      setList(half, half.from, half.from);
      half.inside = 0;
    }
    return half;
  }

  /** The first position in a list whose limit is below the radius, or {@code to}. */
  int firstBelow(double radius, int from, int to) {
    if (from == to || table.limit(stack.get(from)) < radius) {
      return from;
    }
    // The answer is mostly near the start, so the steps begin short.
    int low = from + 1;
    int high = to;
    for (int step = 1; low < high; step *= 2) {
      int middle = low + Math.min(step, high - low) / 2;
      if (table.limit(stack.get(middle)) < radius) {
        high = middle;
      } else {
        low = middle + 1;
      }
      step = Math.min(step, high - low);
    }
    return low;
  }
}
