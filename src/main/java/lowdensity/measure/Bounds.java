package lowdensity.measure;

import lowdensity.density.Density;
import lowdensity.geometry.Ball;

/** What a meter found: the witness has the value, and no ball exceeds the upper bound. */
public record Bounds(double value, double upperBound, Ball witness, Ending ending) {
  /** Whether the bounds are as close as the method promises, and if not, what stopped it. */
  public enum Ending {
    SETTLED,
    WORK_LIMIT,
    PRECISION
  }

  /** These bounds as those of λ, which are whole numbers. */
  public Density asDensity() {
    return new Density((int) value, (int) upperBound, witness);
  }
}
