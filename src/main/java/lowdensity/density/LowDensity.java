package lowdensity.density;

import static java.util.Objects.requireNonNull;

import lowdensity.geometry.Segments;

/**
 * Computes the low-density value λ of a set of segments: the most segments that any ball meets,
 * counting only those at least as long as its radius.
 *
 * <pre>{@code
 * Density exact = LowDensity.exact(Segments.polyline(x, y));
 * Density estimate = LowDensity.using(Method.APPROX4).compute(segments);
 * }</pre>
 *
 * <p>"Exact" means exact under the tie rule of {@link Segments#isCountedBy}, over balls whose
 * radius is the length of a segment. An empty set has λ = 0. Instances are immutable and
 * thread-safe, and the result, witness included, does not depend on the number of threads.
 */
public final class LowDensity {
  private static final long DEFAULT_WORK_LIMIT = 50_000_000_000L;

  private final Method method;
  private final Index index;
  private final int threads;
  private final long workLimit;

  private LowDensity(Method method, Index index, int threads, long workLimit) {
    this.method = requireNonNull(method, "method");
    this.index = requireNonNull(index, "index");
    this.threads = threads;
    this.workLimit = workLimit;
  }

  /** Returns λ and a witness, computed on the calling thread. */
  public static Density exact(Segments segments) {
    return using(Method.EXACT).compute(segments);
  }

  /** Returns a calculator for the method, with the quadtree and one thread. */
  public static LowDensity using(Method method) {
    return new LowDensity(method, Index.QUADTREE, 1, DEFAULT_WORK_LIMIT);
  }

  /** Returns a copy whose approximations go through this index. */
  public LowDensity withIndex(Index index) {
    return new LowDensity(method, index, threads, workLimit);
  }

  /**
   * Returns a copy whose exact search of a large set uses this many threads.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LowDensity withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return new LowDensity(method, index, threads, workLimit);
  }

  /**
   * Returns a copy whose exact search gives up after about this many distance tests, and then
   * returns a value below its upper bound. The default, 5e10, takes from a few minutes to half an
   * hour to reach.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LowDensity withWorkLimit(long distanceTests) {
    if (distanceTests < 1) {
      throw new IllegalArgumentException("the work limit must be 1 or more, not " + distanceTests);
    }
    return new LowDensity(method, index, threads, distanceTests);
  }

  /** Returns the value, its upper bound and its witness. */
  public Density compute(Segments segments) {
    if (segments.size() == 0) {
      return Density.EMPTY;
    }
    return method == Method.EXACT
        ? ExactSearch.compute(segments, threads, workLimit)
        : Approximation.compute(segments, method, index);
  }
}
