package lowdensity.results;

import java.util.List;

/**
 * A row of {@code curves.csv}: one method on one curve. It holds no coordinate, so results may be
 * shared even where the data may not.
 */
public record CurveRow(
    String dataset,
    String curve,
    int points,
    int segments,
    String method,
    int lambda,
    int upperBound,
    String variant)
    implements CurveValue {
  @Override
  public double value() {
    return lambda;
  }

  @Override
  public List<?> tallied() {
    return List.of(variant, method, points, segments, lambda, upperBound);
  }

  CurveRow named(String name) {
    return name.equals(curve)
        ? this
        : new CurveRow(dataset, name, points, segments, method, lambda, upperBound, variant);
  }
}
