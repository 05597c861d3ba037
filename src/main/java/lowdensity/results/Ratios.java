package lowdensity.results;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One λ divided by another, curve by curve: an estimate by the exact value, or a variant by the
 * baseline. Curves whose reference λ is 0 are left out.
 *
 * @param equal the share of curves with the ratio 1
 */
public record Ratios(int curves, double least, double median, double greatest, double equal) {
  /** The two lists hold the same curves in the same order. */
  public static Ratios of(List<CurveRow> rows, List<CurveRow> reference) {
    return atLeast(1, rows, reference);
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

  private static Ratios atLeast(int lambda, List<CurveRow> rows, List<CurveRow> reference) {
    double[] ratios =
        IntStream.range(0, rows.size())
            .filter(i -> reference.get(i).lambda() >= lambda)
            .mapToDouble(i -> (double) rows.get(i).lambda() / reference.get(i).lambda())
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return new Ratios(0, 1, 1, 1, 1);
    }
    double equal =
        (double) DoubleStream.of(ratios).filter(ratio -> ratio == 1).count() / ratios.length;
    return new Ratios(
        ratios.length, ratios[0], Summary.median(ratios), ratios[ratios.length - 1], equal);
  }
}
