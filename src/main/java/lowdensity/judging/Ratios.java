package lowdensity.judging;

import java.util.List;
import java.util.stream.DoubleStream;
import lowdensity.measure.Totals;
import lowdensity.results.CurveRow;
import lowdensity.results.CurveValue;

/**
 * One value divided by another, curve by curve: an estimate by the exact value, or a variant by the
 * baseline. Curves whose reference value is 0, and those that only one side has, are left out.
 *
 * @param equal the share of curves with the ratio 1
 */
public record Ratios(
    int curves, double least, double median, double mean, double greatest, double equal) {
  public static Ratios of(List<? extends CurveValue> rows, List<? extends CurveValue> reference) {
    return atLeast(Double.MIN_VALUE, rows, reference);
  }

  /** Only the densest tenth of the curves by their reference λ, with those that tie with it. */
  public static Ratios ofDensestTenth(List<CurveRow> rows, List<CurveRow> reference) {
    int[] sorted =
        reference.stream()
            .mapToInt(CurveRow::lambda)
            .filter(lambda -> lambda > 0)
            .sorted()
            .toArray();
    return atLeast(sorted.length == 0 ? 1 : sorted[sorted.length * 9 / 10], rows, reference);
  }

  private static Ratios atLeast(
      double least, List<? extends CurveValue> rows, List<? extends CurveValue> reference) {
    double[] ratios =
        Pair.of(rows, reference).stream()
            .filter(pair -> pair.second() >= least)
            .mapToDouble(pair -> pair.first() / pair.second())
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return new Ratios(0, 1, 1, 1, 1, 1);
    }
    double equal =
        (double) DoubleStream.of(ratios).filter(ratio -> ratio == 1).count() / ratios.length;
    return new Ratios(
        ratios.length,
        ratios[0],
        Totals.of(DoubleStream.of(ratios)).median(),
        DoubleStream.of(ratios).sum() / ratios.length,
        ratios[ratios.length - 1],
        equal);
  }
}
