package lowdensity.density.approximate;

import java.util.ArrayList;
import java.util.List;

/**
 * The balls that an approximation tries around a segment s. Each has radius |s|; its centre is
 * given in units of |s| from the midpoint of s.
 */
public final class PaperFamilies {
  /** The side of a triangle of the 3-approximation's grid. */
  static final double SIDE = 1.0 / 9;

  /** An optimal centre is within 1 of s, so its triangle's centroid is within this. */
  private static final double CENTROID_RANGE = 1 + SIDE / Math.sqrt(3);

  /**
   * A ball's centre, and the centroid of the triangle that it serves. A lattice ball serves the
   * midpoint, and so belongs to every segment.
   */
  record Centre(double x, double y, double centroidX, double centroidY) {
    /** Whether this ball belongs to a segment that has this unit direction. */
    boolean belongsTo(double ux, double uy) {
      double beyond = Math.max(0, Math.abs(centroidX * ux + centroidY * uy) - 0.5);
      double across = centroidX * uy - centroidY * ux;
      return beyond * beyond + across * across <= CENTROID_RANGE * CENTROID_RANGE;
    }
  }

  private static final BallBlock LATTICE_5 = BallBlock.of(lattice(2, 1));
  private static final BallBlock LATTICE_7 = BallBlock.of(lattice(3, 2.0 / 3));

  /** Thousands of balls, so built only when first asked for. */
  private static final class Triangles {
    static final BallBlock ALL = BallBlock.of(triangles());
  }

  private PaperFamilies() {}

  public static BallBlock approx25() {
    return LATTICE_5;
  }

  public static BallBlock approx4() {
    return LATTICE_7;
  }

  public static BallBlock approx3() {
    return Triangles.ALL;
  }

  private static List<Centre> lattice(int steps, double pitch) {
    List<Centre> centres = new ArrayList<>();
    for (int j = -steps; j <= steps; j++) {
      for (int i = -steps; i <= steps; i++) {
        centres.add(new Centre(i * pitch, j * pitch, 0, 0));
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
