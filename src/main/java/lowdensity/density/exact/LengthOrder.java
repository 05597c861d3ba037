package lowdensity.density.exact;

import java.util.Arrays;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.search.KeyOrder;
import lowdensity.search.Workers;

/** Prepares the table of the exact search: longest segment first, limits snapped to lengths. */
final class LengthOrder {
  private LengthOrder() {}

  /**
   * The search tries only radii that are lengths. So each row's limit is lowered to the greatest
   * length for which it is long enough: its own, or one that ties with it. Limits never rise from
   * one row to the next.
   */
  static SegmentTable table(Segments segments, double lengthRatio, Workers workers) {
    int size = segments.size();
    double[] keys = lengths(segments, workers);
    int[] order = KeyOrder.descending(keys, size);
    SegmentTable table = SegmentTable.blank(segments, size, lengthRatio);
    workers.forRanges(
        size,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            table.fill(row, order[row]);
            keys[row] = table.length(row);
          }
        });
    workers.forRanges(
        size,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            table.lowerLimit(row, snapped(keys, row, table.limit(row), lengthRatio));
          }
        });
    for (int row = 1; row < size; row++) {
      // Tolerances differ between segments, so a shorter one can have the higher limit.
      if (table.limit(row) > table.limit(row - 1)) {
        Arrays.setAll(keys, table::limit);
        fillInOrder(table, order, keys, workers);
        break;
      }
    }
    return table;
  }

  /** The limit of each segment, as in {@link #table} but in the order of the set. */
  static double[] limits(Segments segments, double lengthRatio, Workers workers) {
    double[] limits = lengths(segments, workers);
    int[] order = KeyOrder.descending(limits, limits.length);
    double[] descending = new double[order.length];
    Arrays.setAll(descending, row -> limits[order[row]]);
    workers.forRanges(
        order.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double limit = CountingRule.longestRadius(segments, order[row]);
            limits[order[row]] = snapped(descending, row, limit, lengthRatio);
          }
        });
    return limits;
  }

  /** The table of some of the segments, given the {@link #limits} of all. */
  static SegmentTable tableOf(
      int[] members, Segments segments, double[] limits, double lengthRatio, Workers workers) {
    double[] keys = new double[members.length];
    Arrays.setAll(keys, k -> limits[members[k]]);
    SegmentTable table = SegmentTable.blank(segments, members.length, lengthRatio);
    fillInOrder(table, members, keys, workers);
    return table;
  }

  private static void fillInOrder(
      SegmentTable table, int[] members, double[] limits, Workers workers) {
    int[] order = KeyOrder.descending(limits, members.length);
    workers.forRanges(
        order.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            table.fill(row, members[order[row]]);
            table.lowerLimit(row, limits[order[row]]);
          }
        });
  }

  private static double[] lengths(Segments segments, Workers workers) {
    double[] lengths = new double[segments.size()];
    workers.forRanges(
        lengths.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            lengths[i] = segments.length(i);
          }
        });
    return lengths;
  }

  private static double snapped(double[] descending, int row, double limit, double lengthRatio) {
    double length = greatestWithin(descending, row, limit);
    return lengthRatio == 1 ? length : CountingRule.radiusAt(lengthRatio, length);
  }

  /** Gallops up from {@code row}, since a tie is rare but may be thousands of rows long. */
  private static double greatestWithin(double[] descending, int row, double limit) {
    int at = row;
    int step = 1;
    while (step > 0) {
      if (at >= step && descending[at - step] <= limit) {
        at -= step;
        step *= 2;
      } else {
        step /= 2;
      }
    }
    return descending[at];
  }
}
