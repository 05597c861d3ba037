package lowdensity.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What sorting by an unused column does to the curves. Sorting by one that has nothing to do with
 * the order shuffles a curve, so any gain is a sign.
 *
 * @param ratio the mean step after sorting, divided by that before
 */
record OrderTrial(OrderValues order, double ratio) {
  private static final int FEWEST_ROWS = 6;
  private static final int MOST_ROWS = 100_000;

  /** The column that makes the steps shortest, among those that may give the order. */
  static Optional<OrderTrial> best(FixTable fixes, Arrangement curves, List<Integer> possibleIds) {
    List<OrderTrial> trials = new ArrayList<>();
    for (OrderValues order : fixes.orders) {
      int known = Math.min(order.values().size(), MOST_ROWS);
      Arrangement before = curves.keeping(row -> row < known);
      Arrangement after = before.sortedBy(order.values()::get);
      if (known >= FEWEST_ROWS && after != before) {
        trials.add(
            new OrderTrial(
                order,
                leastStep(fixes, after, possibleIds) / leastStep(fixes, before, possibleIds)));
      }
    }
    return trials.stream()
        .filter(OrderTrial::isSuspect)
        .min(Comparator.comparingDouble(OrderTrial::ratio));
  }

  private boolean isSuspect() {
    return switch (order.content()) {
      // A counter out of order is odd in itself, unless sorting by it is plainly worse or only
      // reverses the curves.
      case COUNTER -> ratio < 1.3 && Math.abs(ratio - 1) > 1e-6;
      // A height or a second easting sorts a trip there and back into a shorter one.
      case MEASURE -> ratio < 0.6;
      default -> ratio < 0.98;
    };
  }

  /**
   * The id may be unknown too, and a clock that all curves share helps only once they are apart.
   */
  private static double leastStep(FixTable fixes, Arrangement curves, List<Integer> possibleIds) {
    return possibleIds.stream()
        .mapToDouble(column -> new IdTrial(fixes, curves, column).meanStep())
        .reduce(curves.meanStep(fixes), Math::min);
  }

  /** Whether the gain is so large that no other reading is likely. */
  boolean isConvincing() {
    return ratio < 0.6
        && switch (order.content()) {
          case COUNTER, TIME -> true;
          case WHOLE -> isScrambled(order.values());
          default -> false;
        };
  }

  /**
   * Shuffled numbers step by a third of their range. Heights in whole metres change little from row
   * to row.
   */
  private static boolean isScrambled(Doubles values) {
    int count = Math.min(values.size(), MOST_ROWS);
    DoubleSummaryStatistics range =
        IntStream.range(0, count).mapToDouble(values::get).summaryStatistics();
    double steps =
        IntStream.range(1, count)
            .mapToDouble(i -> Math.abs(values.get(i) - values.get(i - 1)))
            .sum();
    return count >= 20 && steps / count > (range.getMax() - range.getMin()) / 5;
  }
}
