package lowdensity.density.exact;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.SegmentTable;

/**
 * The range of the distance to one segment over a convex cell. One instance is reused for each
 * segment in turn.
 *
 * <p>That distance is a convex function. So it is greatest at a corner, and never below its tangent
 * plane at the cell's middle. Beside a segment the plane is the function, and the span is exact.
 */
final class DistanceSpan {
  private final SegmentTable table;
  private final double originX;
  private final double originY;

  double least;
  double greatest;
  double atMiddle;

  /** How far the distance rises above its tangent plane: 0 where the boundary is straight. */
  double bulge;

  /** The error of these distances. */
  double error;

  /** The direction in which halving the cell narrows the span most. */
  double cutX;

  double cutY;

  /** From the segment's nearest point to the point last measured. */
  private double awayX;

  private double awayY;

  DistanceSpan(SegmentTable table, double originX, double originY) {
    this.table = table;
    this.originX = originX;
    this.originY = originY;
  }

  void measure(int row, ConvexCell cell) {
    double ax = table.x1(row) - originX;
    double ay = table.y1(row) - originY;
    double bx = table.x2(row) - originX;
    double by = table.y2(row) - originY;
    double ux = table.ux(row);
    double uy = table.uy(row);
    error =
        CountingRule.distanceError(
            Math.min(Math.abs(ax) + Math.abs(ay), Math.abs(bx) + Math.abs(by)));
    atMiddle = distance(cell.x - ax, cell.y - ay, cell.x - bx, cell.y - by, ux, uy);
    double nx = atMiddle > 0 ? awayX / atMiddle : -uy;
    double ny = atMiddle > 0 ? awayY / atMiddle : ux;
    double low = 0;
    double high = 0;
    bulge = 0;
    double sideways = 0;
    greatest = 0;
    for (int i = 0; i < cell.xs.length; i++) {
      double x = cell.xs[i];
      double y = cell.ys[i];
      double height = (x - cell.x) * nx + (y - cell.y) * ny;
      double distance = distance(x - ax, y - ay, x - bx, y - by, ux, uy);
      low = Math.min(low, height);
      high = Math.max(high, height);
      bulge = Math.max(bulge, distance - atMiddle - height);
      sideways = Math.max(sideways, Math.abs((x - cell.x) * ny - (y - cell.y) * nx));
      greatest = Math.max(greatest, distance);
    }
    least = atMiddle + low;
    boolean curved = bulge > high - low && sideways > high - low;
    cutX = curved ? -ny : nx;
    cutY = curved ? nx : ny;
  }

  /** The distance of a point that is (px, py) from the start and (qx, qy) from the end. */
  private double distance(double px, double py, double qx, double qy, double ux, double uy) {
    double pastStart = px * ux + py * uy;
    double beforeEnd = -(qx * ux + qy * uy);
    awayX = pastStart <= beforeEnd ? px : qx;
    awayY = pastStart <= beforeEnd ? py : qy;
    if (pastStart <= 0 || beforeEnd <= 0) {
      return Math.sqrt(awayX * awayX + awayY * awayY);
    }
    double across = awayX * uy - awayY * ux;
    awayX = across * uy;
    awayY = -across * ux;
    return Math.abs(across);
  }
}
