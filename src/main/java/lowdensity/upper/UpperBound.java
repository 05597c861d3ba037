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

  /** Uses all cores, and gives the same verdict on any number of them. */
  public static Verdict check(Segments set, int k, double lengthRatio, long workLimit) {
    Claim claim = new Claim(set, k, CountingRule.checkLengthRatio(lengthRatio));
    Stream<Verdict> open = verdicts(claim, workLimit).filter(found -> !(found instanceof Proved));
    Verdict first = open.findFirst().orElse(new Proved());
    // One hard place must not hide a refutation elsewhere, nor a thousand take for ever.
    return first instanceof Undecided
        ? verdicts(claim, workLimit / 1000)
            .filter(Refuted.class::isInstance)
            .findFirst()
            .orElse(first)
        : first;
  }

  /** One for each segment as the shortest. */
  private static Stream<Verdict> verdicts(Claim claim, long work) {
    Segments set = claim.set;
    Nearby nearby = new Nearby(set);
    double[] radii = new double[set.size()];
    Arrays.setAll(radii, i -> CountingRule.radiusAt(claim.lengthRatio, set.length(i)));
    Arrays.sort(radii);
    IntFunction<Verdict> asShortest =
        s -> {
          // The largest radius for which it is long enough: its own, or one that ties with that.
          int at =
              Arrays.binarySearch(radii, CountingRule.longestRadius(set, s) / claim.lengthRatio);
          double radius = radii[at >= 0 ? at : -at - 2];
          int[] near = nearby.noShorterThan(s, radius);
          return near.length < claim.k
              ? new Proved()
              : new Centres(claim, s, radius, near, work).check();
        };
    return IntStream.range(0, set.size()).parallel().mapToObj(asShortest);
  }
}
