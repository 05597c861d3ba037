package lowdensity.density.exact;

import java.util.function.Consumer;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * One step of the exact search: splits a box into the parts that may beat the best, or settles it.
 *
 * <p>A part keeps only those segments of its parent that are still undecided, so the search is its
 * own spatial index. Squares are cells of a binary grid, which makes their centres exact. A box
 * whose list has stopped shrinking, or is all parallel, goes to {@link NearTieSearch}.
 */
final class BoxSplitter {
  private static final double DIAGONAL = Math.sqrt(2);

  /** Radii are split before the square when their range exceeds this many half sides. */
  private static final double RADII_FIRST = 1.2;

  /** The ball at the centre is tried once the half side is this small against lo. */
  private static final double PROBE = 0.35;

  /** A list that hardly shrinks suggests a near-tie once the square is this small against lo. */
  private static final double SMALL = 0.06;

  /** Far pairs are tried once the half side is this small against lo, and the radii this alike. */
  private static final double PAIRS = 0.25;

  private static final double ALIKE = 1.02;

  private static final int MANY = 32;

  /** The sine of an angle that is as good as none. */
  private static final double PARALLEL = 1e-4;

  private final SearchState state;
  private final SegmentTable table;
  private final RowStack stack;
  private final Quarters quarters;
  private final Neighbours neighbours;
  private final FarPairs pairs;

  /** In radii. A near-tie runs along segments, which a length ratio makes many radii long. */
  private final double reachOfTies;

  BoxSplitter(SearchState state) {
    this.reachOfTies = Math.max(1, state.table.lengthRatio());
    this.state = state;
    this.table = state.table;
    this.stack = state.stack;
    this.neighbours = new Neighbours(state);
    this.pairs = new FarPairs(state);
    this.quarters = new Quarters(state);
  }

  /** Takes one step on the box, and passes on the parts that may beat the best. */
  void split(Box box, Consumer<Box> parts) {
    if (!state.tighten(box) || state.givesUp(box)) {
      return;
    }
    if (neighbours.mayNarrow(box)) {
      neighbours.narrow(box);
      passOn(box, parts);
      return;
    }
    if (box.half <= PAIRS * box.lo && box.hi <= ALIKE * box.lo && pairs.rulesOut(box)) {
      return;
    }
    double rounding = box.centreError();
    if (box.half < 8 * rounding || (box.half <= reachOfTies * box.lo && isAllParallel(box))) {
      new NearTieSearch(state, pairs, box).search();
      return;
    }
    if (box.half <= PROBE * box.lo) {
      probe(box);
      if (box.bound() <= state.best) {
        return;
      }
    }
    if (box.hi - box.lo > RADII_FIRST * box.half) {
      passOn(halveRadii(box, false, rounding), parts);
      passOn(halveRadii(box, true, rounding), parts);
    } else {
      splitSquare(box, parts, rounding);
    }
  }

  private void passOn(Box part, Consumer<Box> parts) {
    if (part.bound() > state.best) {
      parts.accept(part);
    }
  }

  private void splitSquare(Box box, Consumer<Box> parts, double rounding) {
    quarters.sort(box, rounding);
    int open = 0;
    for (int k = 0; k < 4; k++) {
      // As if every row that weighs more than one were kept.
      int most =
          box.inside + quarters.inside(k) + quarters.undecided(k) + box.weight - box.undecided();
      open |= ((state.best - most) >>> 31) << k;
    }
    // A lone part is cheap to follow. It is the branching along a boundary that has no end.
    if (box.half < SMALL * reachOfTies * box.lo
        && Integer.bitCount(open) > 1
        && hasStalled(box, open)) {
      new NearTieSearch(state, pairs, box).search();
      return;
    }
    for (; open != 0; open &= open - 1) {
      int k = Integer.numberOfTrailingZeros(open);
      Box part = box.copy();
      part.half = box.half / 2;
      part.x += ((k & 1) - 0.5) * box.half;
      part.y += ((k >> 1) - 0.5) * box.half;
      part.inside += quarters.inside(k);
      // Sharing an unchanged list keeps a long descent towards one cluster from filling the heap.
      if (quarters.undecided(k) < box.undecided()) {
        int from = stack.top();
        quarters.push(k, box, stack);
        state.setList(part, from, stack.top());
      }
      passOn(part, parts);
    }
  }

  private boolean hasStalled(Box box, int open) {
    for (int k = 0; k < 4; k++) {
      if (((open >> k) & 1) != 0 && quarters.undecided(k) > 0.9 * box.undecided()) {
        return true;
      }
    }
    return false;
  }

  /** The square is the same, so only segments long enough for all radii can be decided anew. */
  private Box halveRadii(Box box, boolean upper, double rounding) {
    Box part = state.halveRadii(box, upper);
    double spread = DIAGONAL * box.half + rounding;
    double inner = CountingRule.narrow(part.lo) - CountingRule.widen(spread);
    if (part.undecided() > 0 && (inner > 0 || !upper)) {
      int longEnough = state.firstBelow(part.insideLimit(), part.from, part.to);
      double outer = CountingRule.widen(part.hi + spread);
      int mark = stack.top();
      state.work -= part.undecided();
      part.inside +=
          stack.pushRing(stack.array(), part.from, longEnough, part.x, part.y, inner, outer);
      stack.pushAll(stack.array(), longEnough, part.to);
      state.setList(part, mark, stack.top());
    }
    return part;
  }

  /** Squares are the wrong shape for many parallel boundaries, tied or not. */
  private boolean isAllParallel(Box box) {
    if (box.undecided() < MANY) {
      return false;
    }
    double ux = table.ux(stack.get(box.from));
    double uy = table.uy(stack.get(box.from));
    for (int k = box.to - 1; k > box.from; k--) {
      if (Math.abs(table.ux(stack.get(k)) * uy - table.uy(stack.get(k)) * ux) > PARALLEL) {
        return false;
      }
    }
    return true;
  }

  /** Tries the ball at the centre, for which every undecided segment is long enough. */
  private void probe(Box box) {
    int[] rows = stack.array();
    double reach = CountingRule.widen(box.lo);
    int count = box.inside;
    for (int k = box.from; k < box.to; k++) {
      count += table.near(rows[k], box.x, box.y, reach) * table.weight(rows[k]);
    }
    if (count > state.best) {
      state.offer(box, box.x, box.y, box.lo);
    }
  }
}
