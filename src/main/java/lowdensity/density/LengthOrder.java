package lowdensity.density;

import java.util.Arrays;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;

/** Prepares the table of the exact search: longest segment first, limits snapped to lengths. */
final class LengthOrder {
  private LengthOrder() {}

  /**
   * The search tries only radii that are lengths. So each row's limit is lowered to the greatest
   * length for which it is long enough: its own, or one that ties with it. Limits never rise from
   * one row to the next.
   */
  static SegmentTable table(Segments segments, Workers workers) {
    int size = segments.size();
    double[] keys = new double[size];
    workers.forRanges(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            keys[i] = segments.length(i);
          }
        });
    int[] order = descending(keys);
    SegmentTable table = SegmentTable.blank(segments);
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
      int[] again = descending(keys);
      for (int row = 0; row < size; row++) {
        table.fill(row, order[again[row]]);
        table.lowerLimit(row, keys[again[row]]);
      }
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

  /**
   * The indices of positive keys from the greatest key to the least; equal keys keep their order.
   */
  static int[] descending(double[] keys) {
    int size = keys.length;
    long[] packed = new long[size];
    for (int i = 0; i < size; i++) {
      packed[i] = ((inverted(keys[i]) >>> 32) << 32) | i;
    }
    packed = byUpperHalf(packed);
    // Keys that agree in their upper half are ordered by their lower half.
    for (int from = 0, to; from < size; from = to) {
      for (to = from + 1; to < size && packed[to] >>> 32 == packed[from] >>> 32; ) {
        to++;
      }
      if (to - from > 1) {
        for (int k = from; k < to; k++) {
          int i = (int) packed[k];
          packed[k] = ((inverted(keys[i]) << 32) ^ Long.MIN_VALUE) | i;
        }
        Arrays.sort(packed, from, to);
      }
    }
    int[] order = new int[size];
    for (int k = 0; k < size; k++) {
      order[k] = (int) packed[k];
    }
    return order;
  }

  /** Radix sort on the upper 32 bits, which is several times faster once there are enough keys. */
  private static long[] byUpperHalf(long[] packed) {
    if (packed.length < 100) {
      Arrays.sort(packed);
      return packed;
    }
    long[] from = packed;
    long[] to = new long[packed.length];
    int[] starts = new int[257];
    for (int shift = 32; shift < Long.SIZE; shift += 8) {
      Arrays.fill(starts, 0);
      for (long key : from) {
        starts[(int) (key >>> shift & 255) + 1]++;
      }
      for (int digit = 0; digit < 256; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (long key : from) {
        to[starts[(int) (key >>> shift & 255)]++] = key;
      }
      long[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }

  private static long inverted(double key) {
    return Long.MAX_VALUE - Double.doubleToRawLongBits(key);
  }
}
