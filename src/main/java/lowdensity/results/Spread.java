package lowdensity.results;

import java.util.stream.DoubleStream;

/** A time over one or more rounds. */
public record Spread(double least, double median, double most) {
  public static Spread of(DoubleStream rounds) {
    double[] sorted = rounds.sorted().toArray();
    return new Spread(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
  }

  /** Whether even its slowest round beats the other's fastest. */
  public boolean isBelow(Spread other) {
    return most < other.least;
  }
}
