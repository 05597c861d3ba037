package lowdensity.measure;

import lowdensity.density.Density;
import lowdensity.geometry.Ball;

/**
 * What a meter found: the witness has the value, and no ball exceeds the upper bound.
 *
 * @param finished false if the search stopped at its work limit
 */
public record Bounds(double value, double upperBound, Ball witness, boolean finished) {
  /** These bounds as those of λ, which are whole numbers. */
  public Density asDensity() {
    return new Density((int) value, (int) upperBound, witness);
  }
}
