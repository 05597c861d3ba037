package lowdensity.upper;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  private UpperBound() {}

  /**
   * Uses all cores. The verdict is that of the first segment that is not proved, however many there
   * are.
   */
  public static Verdict check(Segments set, int k, double lengthRatio, long workLimit) {
    CountingRule.checkLengthRatio(lengthRatio);
    Nearby nearby = new Nearby(set);
    double[] radii = new double[set.size()];
    Arrays.setAll(radii, i -> CountingRule.radiusAt(lengthRatio, set.length(i)));
    Arrays.sort(radii);
    return IntStream.range(0, set.size())
        .parallel()
        .mapToObj(
            shortest -> {
              // The largest radius for which it is long enough: its own, or one that ties with
              // that.
              int at =
                  Arrays.binarySearch(
                      radii, CountingRule.longestRadius(set, shortest) / lengthRatio);
              double radius = radii[at >= 0 ? at : -at - 2];
              int[] rivals = nearby.noShorterThan(shortest, radius);
              return rivals.length < k
                  ? new Proved()
                  : new Centres(set, shortest, radius, lengthRatio, k, workLimit).check(rivals);
            })
        .filter(verdict -> !(verdict instanceof Proved))
        .findFirst()
        .orElse(new Proved());
  }
}
