package lowdensity.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lowdensity.density.BallFamily;

/** A lattice that is shaken and thinned, so that some have gaps and most a low factor. */
public record DrawnFamily(List<double[]> centres, boolean turning) {
  public static DrawnFamily from(long seed) {
    return from(seed, 0.5, 1.25);
  }

  public static DrawnFamily from(long seed, double leastPitch, double greatestPitch) {
    SplittableRandom random = new SplittableRandom(seed);
    double pitch = random.nextDouble(leastPitch, greatestPitch);
    double reach = random.nextDouble(1.8, 2.8);
    List<double[]> centres = new ArrayList<>();
    int steps = Math.max(7, (int) (3.4 / pitch));
    for (int j = -steps; j <= steps; j++) {
      for (int i = -steps; i <= steps; i++) {
        double x = pitch * (i + (j & 1) / 2.0 + random.nextDouble(-0.15, 0.15));
        double y = pitch * (0.87 * j + random.nextDouble(-0.15, 0.15));
        if (Math.hypot(x, y) < reach && random.nextInt(25) > 0) {
          centres.add(new double[] {x, y});
        }
      }
    }
    return new DrawnFamily(centres, random.nextBoolean());
  }

  public double[] flat() {
    return centres.stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  public BallFamily family() {
    return turning ? BallFamily.of(flat()).turning() : BallFamily.of(flat());
  }

  /** How far a centre is outside the places where an optimal one can be. */
  public double outside(double x, double y) {
    return turning ? Math.hypot(Math.max(0, Math.abs(x) - 0.5), y) - 1 : Math.hypot(x, y) - 1.5;
  }
}
