package lowdensity.testing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Slow, plain answers that share no code with the product. */
public final class Oracle {
  private Oracle() {}

  /** The definition, with the distance from JTS. */
  public static int count(Segments set, double x, double y, double r) {
    return count(set, x, y, r, 1);
  }

  /** The same for segments of at least this many radii. */
  public static int count(Segments set, double x, double y, double r, double ratio) {
    int count = 0;
    // Relative to the centre, where JTS keeps its precision.
    Coordinate centre = new Coordinate(0, 0);
    Coordinate a = new Coordinate();
    Coordinate b = new Coordinate();
    for (int i = 0; i < set.size(); i++) {
      a.x = set.x1(i) - x;
      a.y = set.y1(i) - y;
      b.x = set.x2(i) - x;
      b.y = set.y2(i) - y;
      double largest =
          Math.max(
              Math.max(Math.abs(set.x1(i)), Math.abs(set.y1(i))),
              Math.max(Math.abs(set.x2(i)), Math.abs(set.y2(i))));
      double tolerance = Math.max(1e-9 * r, 4 * Math.ulp(largest));
      if (length(set, i) >= ratio * r - Math.max(1e-9 * ratio * r, 4 * Math.ulp(largest))
          && Distance.pointToSegment(centre, a, b) <= r + tolerance) {
        count++;
      }
    }
    return count;
  }

  public static int count(Segments set, Ball ball) {
    return count(set, ball.x(), ball.y(), ball.radius());
  }

  private static double length(Segments set, int i) {
    return Point2D.distance(set.x1(i), set.y1(i), set.x2(i), set.y2(i));
  }

  /**
   * λ by enumeration. The centres that count a segment form a stadium, and the deepest point of
   * stadiums is a crossing of two boundaries, or else any point of one stadium. The boundaries are
   * drawn half a tolerance out, so that a tangency becomes a crossing.
   */
  public static int lambda(Segments set) {
    return lambda(set, 1);
  }

  /** The same for segments of at least this many radii. */
  public static int lambda(Segments set, double ratio) {
    return lambda(set, ratio, set);
  }

  /** The same for {@code counted}, which repeats segments of the set and so has its boundaries. */
  public static int lambda(Segments set, double ratio, Segments counted) {
    int best = 0;
    List<Double> tried = new ArrayList<>();
    for (int s = 0; s < set.size(); s++) {
      double r = length(set, s) / ratio;
      // Radii that differ by rounding alone have the same crossings, far within the tolerance.
      if (tried.stream().anyMatch(other -> Math.abs(other - r) <= 1e-14 * r)) {
        continue;
      }
      tried.add(r);
      double drawn = r * (1 + 5e-10);
      List<double[]> circles = new ArrayList<>();
      List<double[]> lines = new ArrayList<>();
      for (int t = 0; t < set.size(); t++) {
        if (length(set, t) >= ratio * r * (1 - 1e-9)) {
          double ux = (set.x2(t) - set.x1(t)) / length(set, t);
          double uy = (set.y2(t) - set.y1(t)) / length(set, t);
          circles.add(new double[] {set.x1(t), set.y1(t)});
          circles.add(new double[] {set.x2(t), set.y2(t)});
          lines.add(new double[] {set.x1(t) - drawn * uy, set.y1(t) + drawn * ux, ux, uy});
          lines.add(new double[] {set.x1(t) + drawn * uy, set.y1(t) - drawn * ux, ux, uy});
        }
      }
      for (double[] centre : crossings(circles, lines, drawn)) {
        best = Math.max(best, count(counted, centre[0], centre[1], r, ratio));
      }
    }
    return best;
  }

  private static List<double[]> crossings(List<double[]> circles, List<double[]> lines, double r) {
    List<double[]> points = new ArrayList<>(circles);
    for (double[] p : circles) {
      for (double[] q : circles) {
        double d = Math.hypot(q[0] - p[0], q[1] - p[1]);
        if (d > 0 && d <= 2 * r) {
          double h = Math.sqrt(r * r - d * d / 4) / d;
          points.add(
              new double[] {
                (p[0] + q[0]) / 2 - h * (q[1] - p[1]), (p[1] + q[1]) / 2 + h * (q[0] - p[0])
              });
        }
      }
      for (double[] l : lines) {
        double along = (p[0] - l[0]) * l[2] + (p[1] - l[1]) * l[3];
        double off = (p[0] - l[0]) * l[3] - (p[1] - l[1]) * l[2];
        for (int side = -1; side <= 1 && Math.abs(off) <= r; side += 2) {
          double t = along + side * Math.sqrt(r * r - off * off);
          points.add(new double[] {l[0] + t * l[2], l[1] + t * l[3]});
        }
      }
    }
    for (double[] l : lines) {
      for (double[] m : lines) {
        double sine = l[2] * m[3] - l[3] * m[2];
        if (sine > 1e-14) {
          double t = ((m[0] - l[0]) * m[3] - (m[1] - l[1]) * m[2]) / sine;
          points.add(new double[] {l[0] + t * l[2], l[1] + t * l[3]});
        }
      }
    }
    return points;
  }

  /** An approximation's value: every ball of its family, counted against every segment. */
  public static int approximation(Segments set, Method method) {
    int best = 0;
    for (int s = 0; s < set.size(); s++) {
      double r = length(set, s);
      double dx = (set.x2(s) - set.x1(s)) / r;
      double dy = (set.y2(s) - set.y1(s)) / r;
      List<double[]> offsets =
          method == Method.APPROX3
              ? triangleBalls(dx, dy)
              : method == Method.APPROX4 ? lattice(7, 2.0 / 3) : lattice(5, 1);
      for (double[] offset : offsets) {
        double x = (set.x1(s) + set.x2(s)) / 2 + offset[0] * r;
        double y = (set.y1(s) + set.y2(s)) / 2 + offset[1] * r;
        best = Math.max(best, count(set, x, y, r));
      }
    }
    return best;
  }

  /** The same for any centres, whose x axis may run along each segment. */
  public static int family(Segments set, double[] centres, boolean turning) {
    int best = 0;
    for (int s = 0; s < set.size(); s++) {
      double r = length(set, s);
      double angle = turning ? Math.atan2(set.y2(s) - set.y1(s), set.x2(s) - set.x1(s)) : 0;
      for (int k = 0; k < centres.length; k += 2) {
        double dx = centres[k] * Math.cos(angle) - centres[k + 1] * Math.sin(angle);
        double dy = centres[k] * Math.sin(angle) + centres[k + 1] * Math.cos(angle);
        double x = (set.x1(s) + set.x2(s)) / 2 + dx * r;
        double y = (set.y1(s) + set.y2(s)) / 2 + dy * r;
        best = Math.max(best, count(set, x, y, r));
      }
    }
    return best;
  }

  private static List<double[]> lattice(int side, double pitch) {
    List<double[]> offsets = new ArrayList<>();
    for (int k = 0; k < side * side; k++) {
      int column = k % side - side / 2;
      int row = k / side - side / 2;
      offsets.add(new double[] {column * pitch, row * pitch});
    }
    return offsets;
  }

  /** From the triangles' corners: each ball lies beyond the middle of a side. */
  public static List<double[]> triangleBalls(double dx, double dy) {
    List<double[]> offsets = new ArrayList<>();
    for (int row = -20; row <= 20; row++) {
      for (int column = -30; column <= 30; column++) {
        for (int flip = -1; flip <= 1; flip += 2) {
          Coordinate[] corners = {
            vertex(column, row), vertex(column + flip, row), vertex(column, row + flip)
          };
          Coordinate centroid =
              new Coordinate(
                  (corners[0].x + corners[1].x + corners[2].x) / 3,
                  (corners[0].y + corners[1].y + corners[2].y) / 3);
          double circumradius = centroid.distance(corners[0]);
          if (Distance.pointToSegment(
                  centroid, new Coordinate(-dx / 2, -dy / 2), new Coordinate(dx / 2, dy / 2))
              <= 1 + circumradius) {
            double out = (1 + circumradius) / 2 / circumradius;
            for (Coordinate corner : corners) {
              offsets.add(
                  new double[] {
                    centroid.x + out * (centroid.x - corner.x),
                    centroid.y + out * (centroid.y - corner.y)
                  });
            }
          }
        }
      }
    }
    return offsets;
  }

  private static Coordinate vertex(int column, int row) {
    return new Coordinate((column + row / 2.0) / 9, row * Math.sqrt(3) / 18);
  }
}
