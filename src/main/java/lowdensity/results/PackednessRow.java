package lowdensity.results;

import lowdensity.packedness.PackednessMethod;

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
}
