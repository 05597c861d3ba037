package lowdensity.synthetic;

import java.util.Random;
import lowdensity.geometry.Segments;

/** Synthetic polylines in which n and λ can be varied one at a time, for timing. */
public final class Workloads {
  private static final int MOTIF = 500;

  private Workloads() {}

  /** A wandering path of 500 segments, repeated along a line: λ does not grow with the size. */
  public static Segments repeated(int size) {
    Random random = new Random(1);
    double[] x = new double[size + 1];
    double[] y = new double[size + 1];
    double heading = 0;
    for (int i = 1; i <= size; i++) {
      if (i <= MOTIF) {
        heading = 0.9 * heading + 0.6 * random.nextGaussian();
        double step = StrictMath.exp(0.5 * random.nextGaussian());
        x[i] = x[i - 1] + step * StrictMath.cos(heading);
        y[i] = y[i - 1] + step * StrictMath.sin(heading);
      } else {
        x[i] = x[i - MOTIF] + x[MOTIF];
        y[i] = y[i - MOTIF] + y[MOTIF];
      }
    }
    return Segments.polyline(x, y);
  }

  /** Noisy laps of one circle in steps of about 1: λ grows in proportion to the laps. */
  public static Segments laps(int size, int laps) {
    Random random = new Random(2);
    double radius = size / (2 * Math.PI * laps);
    double[] x = new double[size + 1];
    double[] y = new double[size + 1];
    for (int i = 0; i <= size; i++) {
      x[i] = radius * StrictMath.cos(i / radius) + 0.2 * random.nextGaussian();
      y[i] = radius * StrictMath.sin(i / radius) + 0.2 * random.nextGaussian();
    }
    return Segments.polyline(x, y);
  }
}
