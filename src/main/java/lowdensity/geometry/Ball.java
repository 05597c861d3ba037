package lowdensity.geometry;

/**
 * A closed disc in the plane.
 *
 * @param x the centre's first coordinate
 * @param y the centre's second coordinate
 * @param radius the radius, which is 0 only in the witness of an empty set
 */
public record Ball(double x, double y, double radius) {
  /**
   * Checks the ball.
   *
   * @throws IllegalArgumentException if a value is NaN or infinite, or the radius is negative
   */
  public Ball {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(radius) || radius < 0) {
      throw new IllegalArgumentException(
          "a ball needs a finite centre and a finite radius of 0 or more, not centre (%s, %s) and radius %s"
              .formatted(x, y, radius));
    }
  }
}
