package lowdensity.density.approximate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A square of the plane, for the proofs that halve their way to an answer. */
record Cell(double x, double y, double half) {
  static Cell around(Stadium region) {
    return new Cell(region.x(), region.y(), region.dx() + region.radius());
  }

  /** Half its diagonal, rounded up by far more than its corners can have been rounded. */
  double radius() {
    return 1.41422 * half;
  }

  /** The point of the region that is nearest to its middle, or null if the two do not meet. */
  @Nullable Centre pointOf(Stadium region) {
    Centre nearest = region.nearest(x, y);
    return nearest.distance(x, y) <= radius() ? nearest : null;
  }

  List<Cell> quarters() {
    double h = half / 2;
    return List.of(
        new Cell(x - h, y - h, h),
        new Cell(x + h, y - h, h),
        new Cell(x - h, y + h, h),
        new Cell(x + h, y + h, h));
  }
}
