package lowdensity.synthetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.measure.Progress;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Times the algorithms against n and against λ on synthetic input, to see the paper's bounds. */
public final class Scaling {
  /** A scan of more segments would take longer than everything else together. */
  private static final int LONGEST_SCAN = 16_000;

  private static final int REPEATS = 3;

  /** What is varied. */
  public enum Axis {
    N,
    LAMBDA
  }

  /** The 3-approximation through each index, and the exact search. */
  public enum Algorithm {
    SCAN,
    QUADTREE,
    DYNAMIC,
    EXACT;

    LowDensity calculator() {
      return this == EXACT
          ? LowDensity.using(Method.EXACT)
          : LowDensity.using(Method.APPROX3).withIndex(Index.valueOf(name()));
    }
  }

  /** One measurement: the fastest of three runs, on one thread. */
  public record Point(Axis axis, Algorithm algorithm, int segments, int lambda, double seconds) {
    public double varied() {
      return axis == Axis.N ? segments : lambda;
    }
  }

  private Scaling() {}

  /** Measures with n from 1,000 to 128,000 at one λ, then with 2 to 128 laps at n = 8,000. */
  public static List<Point> measure(Progress progress) {
    return measure(1_000, progress);
  }

  static List<Point> measure(int smallest, Progress progress) {
    List<Segments> inputs = new ArrayList<>();
    for (int size = smallest; size <= 128 * smallest; size *= 2) {
      inputs.add(Workloads.repeated(size));
    }
    int sizes = inputs.size();
    for (int laps = 2; laps <= 128; laps *= 2) {
      inputs.add(Workloads.laps(8 * smallest, laps));
    }
    Map<List<Object>, Point> fastest = new LinkedHashMap<>();
    // Whole rounds are repeated, so that neither the compiler's warm-up nor a busy moment favours a
    // size.
    for (int step = 0; step < REPEATS * inputs.size(); step++) {
      progress.update("Scaling", step, (long) REPEATS * inputs.size());
      int k = step % inputs.size();
      Segments input = inputs.get(k);
      int lambda = LowDensity.exact(input).value();
      for (Algorithm algorithm : Algorithm.values()) {
        if (algorithm != Algorithm.SCAN || input.size() <= LONGEST_SCAN) {
          Point point =
              new Point(
                  k < sizes ? Axis.N : Axis.LAMBDA,
                  algorithm,
                  input.size(),
                  lambda,
                  time(algorithm, input));
          fastest.merge(List.of(k, algorithm), point, (a, b) -> a.seconds <= b.seconds ? a : b);
        }
      }
    }
    return List.copyOf(fastest.values());
  }

  private static double time(Algorithm algorithm, Segments input) {
    long start = System.nanoTime();
    algorithm.calculator().compute(input);
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** The least-squares slope of log time against the log of what is varied. */
  public static double slope(List<Point> points) {
    SimpleRegression line = new SimpleRegression();
    points.forEach(point -> line.addData(Math.log(point.varied()), Math.log(point.seconds)));
    return line.getSlope();
  }
}
