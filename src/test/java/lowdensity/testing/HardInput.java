package lowdensity.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lowdensity.geometry.Segments;

/** Synthetic inputs that make a naive exact search run without end, each with λ known by hand. */
public enum HardInput {
  /**
   * Two bundles of 25,000 slanted, nearly parallel unit segments, 2 + 1e-7 apart: a unit ball just
   * fails to reach both.
   */
  NEAR_PARALLEL(25_000) {
    @Override
    public Segments segments() {
      SplittableRandom random = new SplittableRandom(1);
      DoubleStream.Builder ends = DoubleStream.builder();
      for (int i = 0; i < 50_000; i++) {
        double side = i % 2 == 0 ? 1 : -1;
        double start = random.nextDouble(0.1);
        ends.add(start).add(side * (1 + 5e-8 + random.nextDouble(1e-7)));
        ends.add(start + 1 - random.nextDouble(1e-7))
            .add(side * (1 + 5e-8 + random.nextDouble(1e-7)));
      }
      return Shapes.moved(Segments.of(ends.build().toArray()), 0.7, 1, 3, 4);
    }
  },
  /** 20,000 parallel unit segments, 2/3 + 1e-8 apart: a ball just fails to reach a fourth. */
  LADDER(3) {
    @Override
    public Segments segments() {
      return ladder(20_000, 2.0 / 3 + 1e-8);
    }
  },
  /** The same with 200 rungs to a ball, so that each rung is one short of a record. */
  DENSE_LADDER(200) {
    @Override
    public Segments segments() {
      return ladder(20_000, 0.01 * (1 + 1e-8));
    }
  },
  /** A unit segment that misses a tie with one of length 2^47, whose distance is coarse. */
  SHORT_BESIDE_LONG(1) {
    @Override
    public Segments segments() {
      return Segments.of(-0x1p46, 2.07, 0x1p46, 2.07, 0, 0, 1, 0);
    }
  },
  /** 50,000 passes over one segment. */
  PASSES(50_000) {
    @Override
    public Segments segments() {
      double[] x = new double[50_001];
      Arrays.setAll(x, i -> 116.3 + 1e-5 * (i % 2));
      return Segments.polyline(x, x);
    }
  },
  /**
   * 25,000 copies of a long segment, 1 + 1e-4 from a chain of 25,000 unit segments. A unit ball
   * that reaches the copies just fails to reach a fourth of those.
   */
  COPIES_BESIDE_CHAIN(25_003) {
    @Override
    public Segments segments() {
      Segments.Builder set = Segments.builder(50_000);
      for (int i = 0; i < 25_000; i++) {
        set.add(i, 0, i + 1, 0);
        set.add(0, 1 + 1e-4, 25_000, 1 + 1e-4);
      }
      return Shapes.moved(set.build(), 0.5, 1, 0, 0);
    }
  },
  /** 50,000 evenly spaced points on a slanted line. */
  SLANTED_LINE(4) {
    @Override
    public Segments segments() {
      return Shapes.line(50_000, 116.3, 39.9, 1e-5, 0.61);
    }
  },
  /**
   * Collinear segments from 2^k to 2^(k+1), for k from 0 to 50. A ball of radius 2^k covers 2^(k+1)
   * of the line: from the end of segment k to the start of segment k + 2, with length to spare.
   */
  WIDE_SPAN(3) {
    @Override
    public Segments segments() {
      double[] x = new double[52];
      Arrays.setAll(x, k -> Math.scalb(1.0, k));
      return Shapes.moved(Segments.polyline(x, new double[52]), 1.1, 1, 0, 0);
    }
  },
  /** 10,000 segments of lengths from 0.001 to 1,000 through one point. */
  STAR(10_000) {
    @Override
    public Segments segments() {
      SplittableRandom random = new SplittableRandom(2);
      DoubleStream.Builder ends = DoubleStream.builder();
      for (int i = 0; i < 10_000; i++) {
        double length = Math.pow(10, random.nextDouble(-3, 3));
        double dx = length * Math.cos(i);
        double dy = length * Math.sin(i);
        double share = random.nextDouble();
        ends.add(0.3 - share * dx)
            .add(0.7 - share * dy)
            .add(0.3 + (1 - share) * dx)
            .add(0.7 + (1 - share) * dy);
      }
      return Segments.of(ends.build().toArray());
    }
  };

  public final int lambda;

  HardInput(int lambda) {
    this.lambda = lambda;
  }

  public abstract Segments segments();

  private static Segments ladder(int rungs, double spacing) {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int i = 0; i < rungs; i++) {
      ends.add(0).add(i * spacing).add(1).add(i * spacing);
    }
    return Shapes.moved(Segments.of(ends.build().toArray()), 0.4, 1, 0, 0);
  }
}
