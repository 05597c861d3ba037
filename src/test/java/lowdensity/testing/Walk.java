package lowdensity.testing;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lowdensity.storage.Decimals;

/** A synthetic track: a seeded walk with a drifting heading, in whole thousandths of a unit. */
public final class Walk {
  private final double[] x;
  private final double[] y;

  private Walk(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Starts at this point, in steps of about 10. */
  public static Walk from(double x0, double y0, int points, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[] x = new double[points];
    double[] y = new double[points];
    double heading = 2 * Math.PI * random.nextDouble();
    for (int i = 0; i < points; i++) {
      heading += 0.7 * random.nextGaussian();
      double step = 4 + 12 * random.nextDouble();
      x[i] = Math.rint(1000 * (i == 0 ? x0 + 0.125 : x[i - 1] + step * Math.cos(heading))) / 1000;
      y[i] = Math.rint(1000 * (i == 0 ? y0 + 0.375 : y[i - 1] + step * Math.sin(heading))) / 1000;
    }
    return new Walk(x, y);
  }

  public double x(int i) {
    return x[i];
  }

  public double y(int i) {
    return y[i];
  }

  public int size() {
    return x.length;
  }

  /** A point as {@code x,y}. */
  public String at(int i) {
    return x[i] + "," + y[i];
  }

  /** The longitude of a point, if a unit is a hundred-thousandth of a degree from 15° E, 65° N. */
  public String lon(int i) {
    return Decimals.fixed(15 + x[i] / 1e5, 8);
  }

  public String lat(int i) {
    return Decimals.fixed(65 + y[i] / 1e5, 8);
  }

  /** A minute for each point. */
  public static String time(int i) {
    return Instant.ofEpochSecond(1_900_000_000L + 60L * i).toString();
  }

  /** One row for each point. */
  public List<String> rows(IntFunction<String> row) {
    return IntStream.range(0, size()).mapToObj(row).toList();
  }

  /** The plainest table of these walks, to compare other forms with. */
  public static String plainTable(boolean degrees, Walk... walks) {
    StringBuilder table = new StringBuilder(degrees ? "id,lon,lat\n" : "id,x,y\n");
    for (int k = 0; k < walks.length; k++) {
      for (int i = 0; i < walks[k].size(); i++) {
        table
            .append(k)
            .append(',')
            .append(degrees ? walks[k].lon(i) + "," + walks[k].lat(i) : walks[k].at(i))
            .append('\n');
      }
    }
    return table.toString();
  }
}
