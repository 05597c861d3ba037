package lowdensity.packedness;

import static lowdensity.geometry.RowStack.withRoom;
import static lowdensity.geometry.SegmentTable.isBelow;
import static lowdensity.geometry.SegmentTable.positive;

/**
 * For each box, the runs that may cross the rim of one of its discs. The lists lie one after
 * another in one array, and each is derived from its parent's, so the search is its own spatial
 * index.
 */
final class RimLists {
  /** A run is halved when its bend exceeds this many half sides. */
  private static final double BENT = 0.5;

  private final RunTree tree;
  private int[] runs = new int[256];
  private int top;

  /** The runs that are too bent for the current box, and then their halves. */
  private int[] bent = new int[256];

  private int[] halves = new int[256];

  RimLists(RunTree tree) {
    this.tree = tree;
  }

  /** The backing array. A new list may replace it. */
  int[] array() {
    return runs;
  }

  int top() {
    return top;
  }

  /** Forgets the lists from this position on. */
  void popTo(int position) {
    top = position;
  }

  /** Gives the box a copy of {@code list[from..to)}. */
  void copy(int[] list, int from, int to, DiscBox box) {
    runs = withRoom(runs, (long) top + to - from);
    System.arraycopy(list, from, runs, top, to - from);
    box.from = top;
    top += to - from;
    box.to = top;
  }

  /** Gives a part of a box its list and the length inside it. Returns how many runs were tested. */
  int derive(DiscBox parent, DiscBox box) {
    box.inside = parent.inside;
    box.from = top;
    int tests = parent.runs();
    int count = sort(box, runs, parent.from, parent.to);
    while (count > 0) {
      halves = withRoom(halves, 2L * count);
      for (int k = 0; k < count; k++) {
        halves[2 * k] = tree.firstHalf(bent[k]);
        halves[2 * k + 1] = tree.secondHalf(bent[k]);
      }
      tests += 2 * count;
      count = sort(box, halves, 0, 2 * count);
    }
    box.to = top;
    // Sharing an unchanged list keeps a long descent towards one cluster from filling the heap.
    if (tests == parent.runs() && box.runs() == tests) {
      top = box.from;
      box.from = parent.from;
      box.to = parent.to;
    }
    return tests;
  }

  /**
   * Finds each run outside, inside, on the rim, or on the rim and too bent; and returns the number
   * of the last kind. These are coin tosses, so the loop has no branch.
   */
  private int sort(DiscBox box, int[] list, int from, int to) {
    runs = withRoom(runs, (long) top + to - from);
    bent = withRoom(bent, to - from);
    int[] kept = runs;
    int[] toHalve = bent;
    double reach = box.hi + box.spread();
    double core = box.lo - box.spread();
    double tolerated = BENT * box.half;
    double x = box.x;
    double y = box.y;
    double inside = 0;
    int end = top;
    int count = 0;
    for (int k = from; k < to; k++) {
      int run = list[k];
      double along = Math.abs(tree.along(run, x, y));
      double across = tree.across(run, x, y);
      double beyond = positive(along - tree.halfChord(run));
      double far = along + tree.halfChord(run);
      double outer = reach + tree.stray(run);
      double inner = core - tree.stray(run);
      int within = isBelow(far * far + across * across, inner * Math.abs(inner));
      int onRim = isBelow(beyond * beyond + across * across, outer * outer) - within;
      int halved = onRim & isBelow(tolerated, tree.bend(run));
      inside += Double.longBitsToDouble(Double.doubleToRawLongBits(tree.length(run)) & -within);
      kept[end] = run;
      end += onRim - halved;
      toHalve[count] = run;
      count += halved;
    }
    box.inside += inside;
    top = end;
    return count;
  }

  /** Bounds the box by the caps of its runs, which hold for discs of any size. */
  double boundByCaps(DiscBox box) {
    double caps = box.lo == 0 ? 0 : box.inside / box.lo;
    for (int k = box.from; k < box.to; k++) {
      caps += tree.cap(runs[k]);
    }
    return caps;
  }
}
