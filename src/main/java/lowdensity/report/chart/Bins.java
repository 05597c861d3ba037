package lowdensity.report.chart;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import lowdensity.storage.Decimals;

/**
 * Equal bins for a histogram, each open below and closed above. A long tail goes into one overflow
 * bin, since it would push most values into the first bins, and wider bins would make false peaks.
 *
 * @param first how many widths lie below the first bin
 * @param size the number of equal bins; the overflow bin has this index
 * @param whole whether all values are whole numbers, and so the width too
 */
record Bins(BigDecimal width, long first, int size, boolean overflows, boolean whole) {
  private static final int MOST = 17;

  /** Tukey's far fence: the tail starts this many interquartile ranges above the upper quartile. */
  private static final int FENCE = 3;

  /** Bins that cover one or more finite values, none negative. */
  static Bins of(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int n = sorted.length;
    boolean whole = DoubleStream.of(sorted).allMatch(value -> value == Math.rint(value));
    double upperQuartile = sorted[3 * n / 4];
    double fence = upperQuartile + FENCE * (upperQuartile - sorted[n / 4]);
    double bulk = Math.min(sorted[n - 1], Math.max(fence, sorted[(int) (0.9 * n)]));
    BigDecimal width = width(sorted[0], bulk, whole);
    long first = index(sorted[0], width);
    long last = index(sorted[n - 1], width);
    if (first == last) {
      // An empty bin on each side keeps a lone bar from filling the chart.
      long start = first > 0 ? first - 1 : first;
      return new Bins(width, start, (int) (last + 2 - start), false, whole);
    }
    long needed = last - first + 1;
    return needed <= MOST + 1
        ? new Bins(width, first, (int) needed, false, whole)
        : new Bins(width, first, MOST, true, whole);
  }

  /** The least of 1, 2 or 5 times a power of ten that covers the range with few enough bins. */
  private static BigDecimal width(double least, double greatest, boolean whole) {
    // Differences of under 1% are noise in a value that is known to within 1%.
    int power = whole ? 0 : (int) Math.floor(Math.log10(Math.max(greatest, 1e-9))) - 2;
    for (; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal width = BigDecimal.valueOf(digit, -power);
        if (index(greatest, width) - index(least, width) < MOST) {
          return width;
        }
      }
    }
  }

  /** In decimal, so that 0.3 ends the bin that is labelled 0.3. */
  private static long index(double value, BigDecimal width) {
    return BigDecimal.valueOf(value).divide(width, 0, java.math.RoundingMode.CEILING).longValue()
        - 1;
  }

  /** The value just below a bin, which is the greatest of the bin before. */
  double edge(int bin) {
    return width.multiply(BigDecimal.valueOf(first + bin)).doubleValue();
  }

  /** Where a value lies on the axis, in bins. A whole number is at the middle of its unit. */
  double position(double value) {
    return (value - (whole ? 0.5 : 0) - edge(0)) / width.doubleValue();
  }

  String overflowLabel() {
    return "> " + Decimals.exact(edge(size));
  }

  /** How many values are in each bin, with the overflow bin last if there is one. */
  int[] counts(double[] values) {
    int[] counts = new int[size + (overflows ? 1 : 0)];
    // Most values repeat, and decimal division is slow.
    Map<Double, Long> indices = new HashMap<>();
    for (double value : values) {
      counts[(int) Math.min(size, indices.computeIfAbsent(value, v -> index(v, width)) - first)]++;
    }
    return counts;
  }
}
