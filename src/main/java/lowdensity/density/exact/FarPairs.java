package lowdensity.density.exact;

import java.util.Arrays;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.SegmentTable;

/**
 * Rules out a box by pairs of its segments that are over a diameter apart, since no ball counts
 * both of a pair. In a street grid such pairs just miss a tie at every junction, and squares would
 * have to shrink to the size of that miss.
 */
final class FarPairs {
  /** The pairs of a longer list cost more than they save. */
  private static final int LONGEST = 24;

  private final SearchState state;
  private final SegmentTable table;
  private final int[] rows = new int[LONGEST];

  /** From the middle of the box to each segment's nearest point. */
  private final double[] towardsX = new double[LONGEST];

  private final double[] towardsY = new double[LONGEST];

  /** For two places in the list, a distance that their segments surely keep; NaN until needed. */
  private final double[] gaps = new double[LONGEST * LONGEST];

  FarPairs(SearchState state) {
    this.state = state;
    this.table = state.table;
  }

  /** Takes a box that has been tightened. */
  boolean rulesOut(Box box) {
    int size = box.undecided();
    int spare = state.best - box.inside;
    if (size > LONGEST || size > 2 * spare || box.weight != size) {
      return false;
    }
    double absolute = 0;
    for (int k = 0; k < size; k++) {
      int row = state.stack.get(box.from + k);
      double along = table.along(row, box.x, box.y);
      double beyond =
          Math.copySign(SegmentTable.positive(Math.abs(along) - table.halfLength(row)), along);
      double across = table.across(row, box.x, box.y);
      rows[k] = row;
      absolute = Math.max(absolute, table.absoluteTolerance(row));
      towardsX[k] = -beyond * table.ux(row) - across * table.uy(row);
      towardsY[k] = across * table.ux(row) - beyond * table.uy(row);
    }
    Arrays.fill(gaps, 0, size * size, Double.NaN);
    state.work -= 2L * size;
    // A ball whose shortest undecided segment is the last of these has at most that one's limit.
    for (int count = size; count > spare; count--) {
      double radius = Math.min(box.hi, table.limit(rows[count - 1]));
      if (!hasPairs(count, count - spare, 2 * CountingRule.reach(radius, absolute), size)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a greedy matching among the first segments finds so many that are so far apart. */
  private boolean hasPairs(int count, int wanted, double diameter, int size) {
    int taken = 0;
    int missing = wanted;
    for (int a = 0; missing > 0 && a + 2 * missing <= count; a++) {
      for (int b = a + 1; b < count && (taken >> a & 1) == 0; b++) {
        double dx = towardsX[a] - towardsX[b];
        double dy = towardsY[a] - towardsY[b];
        if (dx * dx + dy * dy > diameter * diameter
            && (taken >> b & 1) == 0
            && gap(a, b, size) > diameter) {
          taken |= 1 << a | 1 << b;
          missing--;
        }
      }
    }
    return missing == 0;
  }

  /**
   * Segments that do not cross are nearest at an end. If rounding hides a crossing, an end is near.
   */
  private double gap(int a, int b, int size) {
    if (Double.isNaN(gaps[size * a + b])) {
      int s = rows[a];
      int t = rows[b];
      state.work -= 4;
      double least =
          straddles(s, t) && straddles(t, s)
              ? 0
              : Math.sqrt(Math.min(fromEnds(s, t), fromEnds(t, s)));
      // 64 roundoffs cover this distance, the rule's two, and a crossing that was hidden.
      gaps[size * a + b] =
          least - 16 * CountingRule.distanceError(least + table.length(s) + table.length(t));
    }
    return gaps[size * a + b];
  }

  private double fromEnds(int row, int to) {
    return Math.min(
        table.squaredDistance(to, table.x1(row), table.y1(row)),
        table.squaredDistance(to, table.x2(row), table.y2(row)));
  }

  private boolean straddles(int row, int line) {
    return (table.across(line, table.x1(row), table.y1(row)) < 0)
        != (table.across(line, table.x2(row), table.y2(row)) < 0);
  }
}
