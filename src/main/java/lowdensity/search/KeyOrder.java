package lowdensity.search;

import java.util.Arrays;

/** Sorts indices by their keys, without boxing either. */
public final class KeyOrder {
  private KeyOrder() {}

  /**
   * The indices of the first {@code size} keys, none negative, from the greatest key to the least.
   * Equal keys keep their order.
   */
  public static int[] descending(double[] keys, int size) {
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
