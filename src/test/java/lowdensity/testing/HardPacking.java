package lowdensity.testing;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lowdensity.geometry.Segments;

/** Synthetic inputs on which countless discs are nearly the best, each with c bracketed by hand. */
public enum HardPacking {
  /** 50,000 evenly spaced points on a slanted line, up to their rounding. */
  LINE(2, 2.000001) {
    @Override
    public Segments segments() {
      return HardInput.SLANTED_LINE.segments();
    }
  },
  /** 50,000 passes over one segment. */
  PASSES(100_000, 100_000) {
    @Override
    public Segments segments() {
      return HardInput.PASSES.segments();
    }
  },
  /**
   * 10,000 segments of lengths from 0.001 to 1,000 from one vertex, evenly spread. Opposite ones
   * make 5,000 lines through it.
   */
  STAR(10_000, 10_000.001) {
    @Override
    public Segments segments() {
      SplittableRandom random = new SplittableRandom(2);
      DoubleStream.Builder ends = DoubleStream.builder();
      for (int i = 0; i < 10_000; i++) {
        double length = Math.pow(10, random.nextDouble(-3, 3));
        double angle = 2 * Math.PI * i / 10_000;
        ends.add(0.3)
            .add(0.7)
            .add(0.3 + length * Math.cos(angle))
            .add(0.7 + length * Math.sin(angle));
      }
      return Segments.of(ends.build().toArray());
    }
  },
  /** A circle of 50,000 segments. */
  CIRCLE(2 * Math.PI - 1e-8, 2 * Math.PI) {
    @Override
    public Segments segments() {
      return Shapes.polygon(50_000);
    }
  },
  /**
   * A slanted grid of 200 × 200 unit blocks, whose streets are 2 long for each unit of area.
   * Against the area inside the square, a central disc of radius 109.3 does best, with 646.4.
   * Separate streets change that by less than 1%.
   */
  STREET_GRID(640, 653) {
    @Override
    public Segments segments() {
      return Shapes.moved(Shapes.grid(200), 0.3, 1, 0, 0);
    }
  };

  public final double least;
  public final double most;

  HardPacking(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public abstract Segments segments();
}
