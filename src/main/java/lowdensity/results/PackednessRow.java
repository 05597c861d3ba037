package lowdensity.results;

import java.util.List;
import lowdensity.packedness.PackednessMethod;
import lowdensity.storage.Decimals;

/**
 * A row of {@code packedness.csv}: one method on one curve of the baseline.
 *
 * @param upperBound on c for discs, and on the best square anywhere for squares
 */
public record PackednessRow(
    String dataset,
    String curve,
    int points,
    int segments,
    PackednessMethod method,
    double c,
    double upperBound)
    implements CurveValue {
  /** How many significant digits are stored. */
  public static final int DIGITS = 6;

  @Override
  public double value() {
    return c;
  }

  @Override
  public List<?> tallied() {
    return List.of(method, points, segments, Decimals.exact(c), Decimals.exact(upperBound));
  }
}
