package lowdensity.density;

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
    double[] keys = new double[size];
    workers.forRanges(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            keys[i] = segments.length(i);
          }
        });
    int[] order = KeyOrder.descending(keys, size);
    SegmentTable table = SegmentTable.blank(segments, lengthRatio);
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
            table.lowerLimit(row, greatestWithin(keys, row, table.limit(row)));
          }
        });
    boolean sorted = true;
    for (int row = 0; row < size; row++) {
      keys[row] = table.limit(row);
      sorted &= row == 0 || keys[row] <= keys[row - 1];
    }
    if (!sorted) {
      // Tolerances differ between segments, so a shorter one can have the higher limit.
      int[] again = KeyOrder.descending(keys, size);
      for (int row = 0; row < size; row++) {
        table.fill(row, order[again[row]]);
        table.lowerLimit(row, keys[again[row]]);
      }
    }
    for (int row = 0; lengthRatio != 1 && row < size; row++) {
      table.lowerLimit(row, CountingRule.radiusAt(lengthRatio, table.limit(row)));
    }
    return table;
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
