package lowdensity.density;

import lowdensity.geometry.Ball;
import lowdensity.search.BestBall;

/**
 * What is known about λ: {@code value ≤ λ ≤ upperBound}.
 *
 * @param value how many segments the witness counts
 * @param upperBound what no ball can exceed: for an approximation, its factor, if it has one, times
 *     the value, plus one for each segment that is too few ulp long for the proof; or the number of
 *     segments, if that is less; for the exact method, the value itself unless the work limit was
 *     reached
 * @param witness a ball that counts {@code value} segments; of radius 0 for an empty set
 */
public record Density(int value, int upperBound, Ball witness) {
  static Density of(BestBall found) {
    return new Density(found.value(), found.upperBound(), found.witness());
  }

  /** Returns whether the value is proven to be λ. */
  public boolean isExact() {
    return value == upperBound;
  }
}
