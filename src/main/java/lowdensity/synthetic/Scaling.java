package lowdensity.synthetic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.measure.Progress;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Times the algorithms against n and against λ on synthetic input, to see the paper's bounds. */
public final class Scaling {
  /** A run of more seconds is not repeated, and no larger input follows it. */
  private static final double SLOW = 1;

  private static final int REPEATS = 3;

  /** What is varied. */
  public enum Axis {
    N,
    LAMBDA
  }

  /**
   * One measurement: the fastest of three runs, on one thread.
   *
   * @param algorithm a key of {@link #ofThePaper}, or the name of a method of the experiment
   */
  public record Point(Axis axis, String algorithm, int segments, int lambda, double seconds) {
    public double varied() {
      return axis == Axis.N ? segments : lambda;
    }
  }

  private Scaling() {}

  /** The timers of the 3-approximation through each index, and of the exact search. */
  public static Map<String, ToDoubleFunction<Segments>> ofThePaper() {
    Map<String, ToDoubleFunction<Segments>> timers = new LinkedHashMap<>();
    for (Index index : List.of(Index.SCAN, Index.QUADTREE, Index.DYNAMIC)) {
      timers.put(index.name(), timer(LowDensity.using(Method.APPROX3).withIndex(index)));
    }
    timers.put(Method.EXACT.name(), timer(LowDensity.using(Method.EXACT)));
    return timers;
  }

  /**
   * Measures with n from the smallest to 128 times that, at one λ. Then n is 8 times the smallest,
   * in 2 to 128 laps. A timer gives its seconds on an input, or 0 if it fails.
   */
  public static List<Point> measure(
      int smallest, Map<String, ToDoubleFunction<Segments>> timers, Progress progress) {
    List<Segments> inputs = new ArrayList<>();
    for (int size = smallest; size <= 128 * smallest; size *= 2) {
      inputs.add(Workloads.repeated(size));
    }
    int sizes = inputs.size();
    for (int laps = 2; laps <= 128; laps *= 2) {
      inputs.add(Workloads.laps(8 * smallest, laps));
    }
    Map<List<Object>, Point> fastest = new LinkedHashMap<>();
    Map<List<Object>, Integer> firstSlow = new HashMap<>();
    // Whole rounds are repeated, so that neither the compiler's warm-up nor a busy moment favours a
    // size.
    for (int step = 0; step < REPEATS * inputs.size(); step++) {
      progress.update("Scaling", step, (long) REPEATS * inputs.size());
      int k = step % inputs.size();
      Segments input = inputs.get(k);
      int lambda = LowDensity.exact(input).value();
      Axis axis = k < sizes ? Axis.N : Axis.LAMBDA;
      timers.forEach(
          (name, timer) -> {
            if (k < firstSlow.getOrDefault(List.of(axis, name), inputs.size())) {
              Point point = new Point(axis, name, input.size(), lambda, timer.applyAsDouble(input));
              fastest.merge(List.of(k, name), point, (a, b) -> b.seconds < a.seconds ? b : a);
              if (point.seconds > SLOW) {
                firstSlow.put(List.of(axis, name), k);
              }
            }
          });
    }
    return fastest.values().stream().filter(point -> point.seconds > 0).toList();
  }

  public static ToDoubleFunction<Segments> timer(LowDensity calculator) {
    return input -> {
      long start = System.nanoTime();
      calculator.compute(input);
      return (double) (System.nanoTime() - start) / 1e9;
    };
  }

  /** The least-squares slope of log time against the log of what is varied. */
  public static double slope(List<Point> points) {
    SimpleRegression line = new SimpleRegression();
    points.forEach(point -> line.addData(Math.log(point.varied()), Math.log(point.seconds)));
    return line.getSlope();
  }
}
