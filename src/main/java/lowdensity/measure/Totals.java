package lowdensity.measure;

import java.util.stream.DoubleStream;

/** The number, the least, the greatest and the median of some values; all 0 if there are none. */
public record Totals(int count, double min, double max, double median) {
  public static Totals of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int n = sorted.length;
    return n == 0
        ? new Totals(0, 0, 0, 0)
        : new Totals(n, sorted[0], sorted[n - 1], (sorted[(n - 1) / 2] + sorted[n / 2]) / 2);
  }
}
