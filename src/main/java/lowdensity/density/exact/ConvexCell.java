package lowdensity.density.exact;

import java.util.Arrays;

/** A convex polygon of centres, in coordinates relative to the middle of a box. Immutable. */
final class ConvexCell {
  final double[] xs;
  final double[] ys;

  /** The mean of the corners. */
  final double x;

  final double y;

  private ConvexCell(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    double sumX = 0;
    double sumY = 0;
    for (int i = 0; i < xs.length; i++) {
      sumX += xs[i];
      sumY += ys[i];
    }
    x = sumX / xs.length;
    y = sumY / xs.length;
  }

  static ConvexCell square(double half) {
    return new ConvexCell(
        new double[] {-half, half, half, -half}, new double[] {-half, -half, half, half});
  }

  /**
   * The cell's part in the direction (nx, ny). It is cut across that direction, this far from its
   * middle, or half way along if {@code offset} is NaN.
   */
  ConvexCell part(double nx, double ny, double offset) {
    int corners = xs.length;
    double[] heights = new double[corners];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners; i++) {
      heights[i] = (xs[i] - x) * nx + (ys[i] - y) * ny;
      low = Math.min(low, heights[i]);
      high = Math.max(high, heights[i]);
    }
    double cut = Double.isNaN(offset) ? (low + high) / 2 : offset;
    double[] keptX = new double[2 * corners];
    double[] keptY = new double[2 * corners];
    int kept = 0;
    for (int i = 0; i < corners; i++) {
      int j = (i + 1) % corners;
      double here = heights[i] - cut;
      double there = heights[j] - cut;
      if (here >= 0) {
        keptX[kept] = xs[i];
        keptY[kept++] = ys[i];
      }
      if ((here > 0 && there < 0) || (here < 0 && there > 0)) {
        double share = here / (here - there);
        keptX[kept] = xs[i] + share * (xs[j] - xs[i]);
        keptY[kept++] = ys[i] + share * (ys[j] - ys[i]);
      }
    }
    return new ConvexCell(Arrays.copyOf(keptX, kept), Arrays.copyOf(keptY, kept));
  }
}
