package lowdensity.density;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;
import lowdensity.density.approximate.Approximation;
import lowdensity.density.approximate.ProvedFamily;
import lowdensity.density.exact.ExactSearch;
import lowdensity.density.exact.TiledSearch;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.search.BestBall;
import lowdensity.search.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Computes the low-density value λ of a set of segments: the most segments that any ball meets,
 * counting only those at least as long as its radius.
 *
 * <pre>{@code
 * Density exact = LowDensity.exact(Segments.polyline(x, y));
 * Density estimate = LowDensity.using(Method.APPROX4).compute(segments);
 * }</pre>
 *
 * <p>"Exact" means exact under the tie rule of {@link Segments#isCountedBy(int,
 * lowdensity.geometry.Ball)}, over balls whose radius is the length of a segment. An empty set has
 * λ = 0. Instances are immutable and thread-safe, and the result, witness included, does not depend
 * on the number of threads.
 */
public final class LowDensity {
  /** Null for the exact search. */
  private final @Nullable ProvedFamily family;

  private final Index index;
  private final double lengthRatio;
  private final Settings settings;

  private LowDensity(
      @Nullable ProvedFamily family, Index index, double lengthRatio, Settings settings) {
    this.family = family;
    this.index = requireNonNull(index, "index");
    this.lengthRatio = lengthRatio;
    this.settings = settings;
  }

  /** Returns λ and a witness, computed on the calling thread. */
  public static Density exact(Segments segments) {
    return using(Method.EXACT).compute(segments);
  }

  /** Returns a calculator for the method, with the quadtree and one thread. */
  public static LowDensity using(Method method) {
    requireNonNull(method, "method");
    return using(method == Method.EXACT ? null : method.family());
  }

  static LowDensity using(@Nullable ProvedFamily family) {
    return new LowDensity(family, Index.QUADTREE, 1, Settings.DEFAULT);
  }

  /** Returns a copy whose approximations go through this index. */
  public LowDensity withIndex(Index index) {
    return new LowDensity(family, index, lengthRatio, settings);
  }

  /**
   * Returns a copy whose exact search of a large set uses this many threads.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LowDensity withThreads(int threads) {
    return new LowDensity(family, index, lengthRatio, settings.withThreads(threads));
  }

  /**
   * Returns a copy whose exact search gives up after about this many distance tests, and then
   * returns a value below its upper bound. The default, 5e10, takes from a few minutes to half an
   * hour to reach.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LowDensity withWorkLimit(long distanceTests) {
    return new LowDensity(family, index, lengthRatio, settings.withWorkLimit(distanceTests));
  }

  /**
   * Returns a copy that counts the segments at least {@code lengthRatio} times as long as the
   * radius. The paper's definition is 1; low density by the diameter is 2. {@link
   * Segments#count(lowdensity.geometry.Ball, double)} recounts the witness.
   *
   * @throws IllegalArgumentException if the ratio is not positive and finite, or is not 1 and the
   *     method is an approximation
   */
  public LowDensity withLengthRatio(double lengthRatio) {
    if (CountingRule.checkLengthRatio(lengthRatio) != 1 && family != null) {
      throw new IllegalArgumentException(
          "a length ratio other than 1 needs the exact method: the factor of an approximation is"
              + " proved for 1 only");
    }
    return new LowDensity(family, index, lengthRatio, settings);
  }

  /**
   * Returns a copy that tells the listener roughly what share of a long computation is done. The
   * shares never fall, the last is 1, and all come on the thread that called {@link #compute}.
   */
  public LowDensity withProgress(DoubleConsumer listener) {
    return new LowDensity(family, index, lengthRatio, settings.withProgress(listener));
  }

  /** Returns the value, its upper bound and its witness. */
  public Density compute(Segments segments) {
    BestBall found = segments.size() == 0 ? BestBall.NONE : search(segments);
    settings.progress().accept(1);
    return Density.of(found);
  }

  private BestBall search(Segments segments) {
    if (family == null) {
      return segments.size() > TiledSearch.HUGE
          ? TiledSearch.compute(segments, lengthRatio, settings, TiledSearch.TILE)
          : ExactSearch.compute(segments, lengthRatio, settings);
    }
    return index == Index.DYNAMIC
        ? Approximation.byInsertion(segments, family, settings.progress())
        : Approximation.compute(segments, family, index == Index.SCAN, settings.progress());
  }
}
