package lowdensity.density;

import java.util.ArrayList;
import java.util.List;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * Branch and bound over boxes of balls, depth first and the most promising part first.
 *
 * <p>A part keeps only those segments of its parent that are still undecided, so the search is its
 * own spatial index. Squares are cells of a binary grid, which makes their centres exact. A box
 * whose list has stopped shrinking, or is all parallel, goes to {@link NearTieSearch}.
 */
final class BoxSearch {
  private static final double DIAGONAL = Math.sqrt(2);

  /** Radii are split before the square when their range exceeds this many half sides. */
  private static final double RADII_FIRST = 1.5;

  /** The ball at the centre is tried once the half side is this small against lo. */
  private static final double PROBE = 0.25;

  /** A list that hardly shrinks suggests a near-tie once the square is this small against lo. */
  private static final double SMALL = 0.25;

  private static final int MANY = 16;

  /** The sine of an angle that is as good as none. */
  private static final double PARALLEL = 1e-4;

  private final SearchState state;
  private final SegmentTable table;
  private final RowStack stack;
  private final Quarters quarters;
  private final List<Box[]> partsAtDepth = new ArrayList<>();

  /** In radii. A near-tie runs along segments, which a length ratio makes many radii long. */
  private final double reachOfTies;

  BoxSearch(SearchState state) {
    this.reachOfTies = Math.max(1, state.table.lengthRatio());
    this.state = state;
    this.table = state.table;
    this.stack = state.stack;
    this.quarters = new Quarters(state);
  }

  /** Searches the whole box. */
  void search(Box box) {
    search(box, 0);
  }

  /** Splits the box once, and returns the parts that may beat the best. */
  List<Box> split(Box box) {
    Box[] parts = partsAt(0);
    return List.of(parts).subList(0, split(box, parts));
  }

  private void search(Box box, int depth) {
    int mark = stack.top();
    Box[] parts = partsAt(depth);
    int count = split(box, parts);
    for (int k = 0; k < count; k++) {
      search(parts[k], depth + 1);
    }
    stack.popTo(mark);
  }

  /** Fills {@code parts}, highest bound first, and returns how many there are. */
  private int split(Box box, Box[] parts) {
    if (!state.tighten(box) || state.givesUp(box)) {
      return 0;
    }
    double rounding = box.centreError();
    if (box.half < 8 * rounding || (box.half <= reachOfTies * box.lo && isAllParallel(box))) {
      new NearTieSearch(state, box).search();
      return 0;
    }
    if (box.half <= PROBE * box.lo) {
      probe(box);
      if (box.bound() <= state.best) {
        return 0;
      }
    }
    return box.hi - box.lo > RADII_FIRST * box.half
        ? splitRadii(box, parts, rounding)
        : splitSquare(box, parts, rounding);
  }

  private int splitSquare(Box box, Box[] parts, double rounding) {
    quarters.sort(box, rounding);
    int count = 0;
    int longest = 0;
    for (int k = 0; k < 4; k++) {
      if (box.inside + quarters.inside(k) + quarters.undecided(k) > state.best) {
        Box part = parts[count];
        part.copyFrom(box);
        part.half = box.half / 2;
        part.x += (k & 1) == 0 ? -part.half : part.half;
        part.y += (k & 2) == 0 ? -part.half : part.half;
        part.inside += quarters.inside(k);
        // Sharing an unchanged list keeps a long descent towards one cluster from filling the heap.
        if (quarters.undecided(k) < box.undecided()) {
          part.from = stack.top();
          quarters.push(k, stack);
          part.to = stack.top();
        }
        longest = Math.max(longest, part.undecided());
        count = rank(parts, count);
      }
    }
    // A lone part is cheap to follow. It is the branching along a boundary that has no end.
    if (count > 1 && box.half < SMALL * reachOfTies * box.lo && longest > 0.9 * box.undecided()) {
      new NearTieSearch(state, box).search();
      return 0;
    }
    return count;
  }

  private int splitRadii(Box box, Box[] parts, double rounding) {
    double spread = DIAGONAL * box.half + rounding;
    int count = 0;
    for (int k = 0; k < 2; k++) {
      Box part = parts[count];
      if (state.halveRadii(box, k == 0, part)) {
        int longEnough = state.firstBelow(part.insideLimit(), part.from, part.to);
        double inner = CountingRule.narrow(part.lo) - CountingRule.widen(spread);
        double outer = CountingRule.widen(part.hi + spread);
        int mark = stack.top();
        state.work -= part.undecided();
        part.inside +=
            stack.pushRing(stack.array(), part.from, longEnough, part.x, part.y, inner, outer);
        stack.pushWithinLimit(stack.array(), longEnough, part.to, part.x, part.y, spread);
        part.from = mark;
        part.to = stack.top();
        count = part.bound() > state.best ? rank(parts, count) : count;
      }
    }
    return count;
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
      count += table.near(rows[k], box.x, box.y, reach);
    }
    if (count > state.best) {
      state.offer(box, box.x, box.y, box.lo);
    }
  }

  /** Moves {@code parts[count]} into place by its bound, and returns the new number of parts. */
  private static int rank(Box[] parts, int count) {
    Box part = parts[count];
    int at = count;
    for (; at > 0 && parts[at - 1].bound() < part.bound(); at--) {
      parts[at] = parts[at - 1];
    }
    parts[at] = part;
    return count + 1;
  }

  private Box[] partsAt(int depth) {
    if (depth == partsAtDepth.size()) {
      partsAtDepth.add(new Box[] {new Box(), new Box(), new Box(), new Box()});
    }
    return partsAtDepth.get(depth);
  }
}
