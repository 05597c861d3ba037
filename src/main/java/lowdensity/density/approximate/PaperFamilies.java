package lowdensity.density.approximate;

import java.util.ArrayList;
import java.util.List;

/** The families of the paper's three approximations. */
public final class PaperFamilies {
  /** The side of a triangle of the 3-approximation's grid. */
  static final double SIDE = 1.0 / 9;

  /** No point is further than this from a vertex of the grid, or from its triangle's centroid. */
  static final double TO_CORNER = SIDE / Math.sqrt(3);

  /** An optimal centre is within 1 of s, so its triangle's centroid is within this. */
  static final double CENTROID_RANGE = 1 + TO_CORNER;

  public static final Family APPROX25 = new Family(lattice(2, 1), false);
  public static final Family APPROX4 = new Family(lattice(3, 2.0 / 3), false);

  /** Thousands of balls, so built only when first asked for. */
  private static final class Triangles {
    static final Family ALL = new Family(triangles(), false);
  }

  private PaperFamilies() {}

  public static Family approx3() {
    return Triangles.ALL;
  }

  private static List<Centre> lattice(int steps, double pitch) {
    List<Centre> centres = new ArrayList<>();
    for (int j = -steps; j <= steps; j++) {
      for (int i = -steps; i <= steps; i++) {
        centres.add(new Centre(i * pitch, j * pitch));
      }
    }
    return centres;
  }

  /** The balls of every triangle that a segment of some direction needs. */
  private static List<Centre> triangles() {
    double height = SIDE * Math.sqrt(3) / 2;
    double range = CENTROID_RANGE + 0.5;
    int steps = (int) (2 * range / SIDE);
    List<Centre> centres = new ArrayList<>();
    for (int j = -steps; j <= steps; j++) {
      for (int i = -steps; i <= steps; i++) {
        for (int third = 1; third <= 2; third++) {
          double x = (i + j / 2.0 + third / 2.0) * SIDE;
          double y = (j + third / 3.0) * height;
          if (Math.hypot(x, y) <= range) {
            centres.addAll(aroundTriangle(x, y, third == 1));
          }
        }
      }
    }
    return centres;
  }

  /**
   * The paper's three-ball lemma: these cover every unit ball centred in the triangle. The paper
   * prints the first as (−u, −v), which leaves a gap.
   */
  static List<Centre> aroundTriangle(double x, double y, boolean upward) {
    double u = Math.sqrt(3) / 4 + 1.0 / 36;
    double v = (upward ? 1 : -1) * (0.25 + 1 / (36 * Math.sqrt(3)));
    return List.of(
        new Centre(x - u, y + v, x, y),
        new Centre(x, y - 2 * v, x, y),
        new Centre(x + u, y + v, x, y));
  }
}
