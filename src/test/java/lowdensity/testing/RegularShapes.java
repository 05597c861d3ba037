package lowdensity.testing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lowdensity.geometry.Segments;

/** Synthetic shapes that people measure, on which the best value is almost reached everywhere. */
public final class RegularShapes {
  private static final int POINTS_IN_A_TURN = 250;

  private RegularShapes() {}

  /** Through the 4^order cells of a square, in steps of 1. */
  public static Segments hilbert(int order) {
    double[] x = new double[1 << (2 * order)];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int side = 1, rest = i; side < (1 << order); side *= 2, rest /= 4) {
        int right = (rest >> 1) & 1;
        int up = (rest ^ right) & 1;
        double oldX = x[i];
        x[i] = side * right + (up == 1 ? oldX : right == 1 ? side - 1 - y[i] : y[i]);
        y[i] = side * up + (up == 1 ? y[i] : right == 1 ? side - 1 - oldX : oldX);
      }
    }
    return Segments.polyline(x, y);
  }

  /** Its turns are 1 apart. */
  public static Segments spiral(int turns) {
    return around(turns, 2 * Math.PI / POINTS_IN_A_TURN, angle -> angle / (2 * Math.PI));
  }

  /** One ellipse, whose points are at other places in each turn. */
  public static Segments orbit(int turns) {
    return around(turns, 6.28 / POINTS_IN_A_TURN, angle -> 1000 / (1 + 0.1 * Math.cos(angle)));
  }

  private static Segments around(int turns, double step, DoubleUnaryOperator radius) {
    double[] x = new double[turns * POINTS_IN_A_TURN + 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> radius.applyAsDouble(i * step) * Math.cos(i * step));
    Arrays.setAll(y, i -> radius.applyAsDouble(i * step) * Math.sin(i * step));
    return Segments.polyline(x, y);
  }

  /** A strip mown crosswise: to and fro in passes of 100, which are 1 apart. */
  public static Segments passes(int count) {
    double[] x = new double[2 * count];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> (i + 1) / 2 % 2 * 100);
    Arrays.setAll(y, i -> i >> 1);
    return Segments.polyline(x, y);
  }

  /** Longitudes and latitudes of streets every 0.001°, around so many blocks a side. */
  public static Segments streets(int blocks, int latitude) {
    double[] ends = Shapes.ends(Shapes.grid(blocks));
    Arrays.setAll(ends, i -> ((i % 2 == 0 ? 8_000 : 1000 * latitude) + ends[i]) / 1000);
    return Segments.of(ends);
  }
}
