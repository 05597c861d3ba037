package lowdensity.upper;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;

/**
 * Checks λ ≤ k from the segments and k alone. Each segment in turn is taken as the shortest that a
 * ball counts, which fixes the radius. The proof is in {@code docs/methods.md}.
 */
public final class UpperBound {
  /** Distance tests for one segment. */
  public static final long WORK_LIMIT = 200_000_000;

  public sealed interface Verdict {}

  public record Proved() implements Verdict {}

  /** This ball counts more than k segments. */
  public record Refuted(Ball ball) implements Verdict {}

  /** The work or the precision ran out among the balls that count this segment. */
  public record Undecided(int segment) implements Verdict {}

  record Claim(Segments set, int k, double lengthRatio) {}

  private UpperBound() {}

  /** Uses all cores. The verdict is always that of the first segment that is not proved. */
  public static Verdict check(Segments set, int k, double lengthRatio, long workLimit) {
    CountingRule.checkLengthRatio(lengthRatio);
    Nearby nearby = new Nearby(set);
    double[] radii = new double[set.size()];
    Arrays.setAll(radii, i -> CountingRule.radiusAt(lengthRatio, set.length(i)));
    Arrays.sort(radii);
    Claim claim = new Claim(set, k, lengthRatio);
    IntFunction<Verdict> asShortest =
        s -> {
          // The largest radius for which it is long enough: its own, or one that ties with that.
          int at = Arrays.binarySearch(radii, CountingRule.longestRadius(set, s) / lengthRatio);
          double radius = radii[at >= 0 ? at : -at - 2];
          int[] near = nearby.noShorterThan(s, radius);
          return near.length < k
              ? new Proved()
              : new Centres(claim, s, radius, near, workLimit).check();
        };
    Stream<Verdict> all = IntStream.range(0, set.size()).parallel().mapToObj(asShortest);
    return all.filter(verdict -> !(verdict instanceof Proved)).findFirst().orElse(new Proved());
  }
}
