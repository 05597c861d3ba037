package lowdensity.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.geometry.Segments;

/** Seeded, synthetic sets of segments. */
public final class Shapes {
  private Shapes() {}

  /** One of several kinds of small set: generic, full of ties, or of near-ties. */
  public static Segments any(long seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(most);
    return switch (random.nextInt(5)) {
      case 0 -> scattered(random, size);
      case 1 -> latticeWalk(random, size, 0);
      case 2 -> latticeWalk(random, size, 1e-5);
      case 3 -> latticeSticks(random, size);
      default -> walk(random.nextLong(), size, 2.5);
    };
  }

  /** Sticks of very different lengths. */
  public static Segments scattered(SplittableRandom random, int size) {
    double[] ends = new double[4 * size];
    for (int i = 0; i < ends.length; i += 4) {
      double length = Math.exp(random.nextDouble(-2, 2));
      double angle = random.nextDouble(7);
      ends[i] = random.nextDouble(-3, 3);
      ends[i + 1] = random.nextDouble(-3, 3);
      ends[i + 2] = ends[i] + length * Math.cos(angle);
      ends[i + 3] = ends[i + 1] + length * Math.sin(angle);
    }
    return Segments.of(ends);
  }

  /** A walk on the whole numbers, each point moved by up to {@code noise}. */
  public static Segments latticeWalk(SplittableRandom random, int size, double noise) {
    double[] x = new double[size + 1];
    double[] y = new double[size + 1];
    int column = 0;
    int row = 0;
    for (int i = 0; i <= size; i++) {
      int step = 1 + random.nextInt(8);
      column += (step + 4) % 3 - 1;
      row += (step + 4) / 3 % 3 - 1;
      x[i] = column + noise * random.nextInt(-1, 2);
      y[i] = row + noise * random.nextInt(-1, 2);
    }
    return Segments.polyline(x, y);
  }

  /** Separate sticks along the axes, on the whole numbers. */
  public static Segments latticeSticks(SplittableRandom random, int size) {
    double[] ends = new double[4 * size];
    for (int i = 0; i < ends.length; i += 4) {
      ends[i] = random.nextInt(-3, 4);
      ends[i + 1] = random.nextInt(-3, 4);
      ends[i + 2] = ends[i];
      ends[i + 3] = ends[i + 1];
      ends[i + 2 + random.nextInt(2)] += 1 + random.nextInt(3);
    }
    return Segments.of(ends);
  }

  /** A walk that turns by up to {@code turn} radians at each step. */
  public static Segments walk(long seed, int size, double turn) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[size + 1];
    double[] y = new double[size + 1];
    double heading = 0;
    for (int i = 1; i <= size; i++) {
      heading += random.nextDouble(-turn, turn);
      double step = Math.exp(random.nextDouble(-1, 1));
      x[i] = x[i - 1] + step * Math.cos(heading);
      y[i] = y[i - 1] + step * Math.sin(heading);
    }
    return Segments.polyline(x, y);
  }

  /** Equally spaced points on a straight line. */
  public static Segments line(int points, double startX, double startY, double step, double angle) {
    double[] x = new double[points];
    double[] y = new double[points];
    Arrays.setAll(x, i -> startX + i * (step * Math.cos(angle)));
    Arrays.setAll(y, i -> startY + i * (step * Math.sin(angle)));
    return Segments.polyline(x, y);
  }

  /** The streets around a square of unit blocks, as separate segments. */
  public static Segments grid(int blocks) {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int street = 0; street <= blocks; street++) {
      for (int block = 0; block < blocks; block++) {
        ends.add(block).add(street).add(block + 1).add(street);
        ends.add(street).add(block).add(street).add(block + 1);
      }
    }
    return Segments.of(ends.build().toArray());
  }

  /** The regular polygon in the unit circle. */
  public static Segments polygon(int sides) {
    double[] x = new double[sides + 1];
    double[] y = new double[sides + 1];
    Arrays.setAll(x, i -> Math.cos(2 * Math.PI * (i % sides) / sides));
    Arrays.setAll(y, i -> Math.sin(2 * Math.PI * (i % sides) / sides));
    return Segments.polyline(x, y);
  }

  /** Unit segments that leave the unit circle evenly, each at this angle to its radius. */
  public static Segments pinwheel(int size, double tilt) {
    Segments.Builder set = Segments.builder(size);
    for (int i = 0; i < size; i++) {
      double angle = 2 * Math.PI * i / size;
      double x = Math.cos(angle);
      double y = Math.sin(angle);
      set.add(x, y, x + Math.cos(angle + tilt), y + Math.sin(angle + tilt));
    }
    return set.build();
  }

  /** The set with each segment cut into one to five pieces. */
  public static Segments cut(Segments set, SplittableRandom random) {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int i = 0; i < set.size(); i++) {
      ends.add(set.x1(i)).add(set.y1(i));
      for (double share : random.doubles(random.nextInt(5)).sorted().toArray()) {
        double x = set.x1(i) + share * (set.x2(i) - set.x1(i));
        double y = set.y1(i) + share * (set.y2(i) - set.y1(i));
        ends.add(x).add(y).add(x).add(y);
      }
      ends.add(set.x2(i)).add(set.y2(i));
    }
    return Segments.of(ends.build().toArray());
  }

  /** The set turned about the origin, then scaled, then shifted. */
  public static Segments moved(Segments set, double angle, double scale, double dx, double dy) {
    double[] ends = ends(set);
    for (int i = 0; i < ends.length; i += 2) {
      double x = ends[i];
      ends[i] = dx + scale * (x * Math.cos(angle) - ends[i + 1] * Math.sin(angle));
      ends[i + 1] = dy + scale * (x * Math.sin(angle) + ends[i + 1] * Math.cos(angle));
    }
    return Segments.of(ends);
  }

  public static double[] ends(Segments set) {
    return IntStream.range(0, set.size())
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(set.x1(i), set.y1(i), set.x2(i), set.y2(i)))
        .toArray();
  }
}
