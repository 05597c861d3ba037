package lowdensity.results;

import lowdensity.density.Method;

/**
 * A row of {@code curves.csv}: one method on one curve. It holds no coordinate, so results may be
 * shared even where the data may not.
 */
public record CurveRow(
    String dataset,
    String curve,
    int points,
    int segments,
    Method method,
    int lambda,
    int upperBound,
    String variant) {
  /** The paper's n: points − 1, repeats included. */
  public int size() {
    return points - 1;
  }
}
