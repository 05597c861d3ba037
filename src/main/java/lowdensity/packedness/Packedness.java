package lowdensity.packedness;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;
import lowdensity.geometry.Segments;
import lowdensity.search.Settings;

/**
 * Computes the packedness c of a set of segments: the least number such that their length inside
 * any disc of radius r is at most c·r.
 *
 * <pre>{@code
 * PackednessBounds c = Packedness.discs(Segments.polyline(x, y));
 * PackednessBounds closer = Packedness.using(PackednessMethod.DISCS).withEpsilon(0.001).compute(segments);
 * }</pre>
 *
 * <p>A straight line has c = 2, a stretch travelled k times at least 2k, and an empty set 0. The
 * bounds allow for all rounding in the arithmetic. As with λ, the rounding of the input decides no
 * tie: a segment that passes within 4 ulp of a vertex is taken to pass through it. Instances are
 * immutable and thread-safe, and the result, witness included, does not depend on the number of
 * threads.
 */
public final class Packedness {
  /** The ε of {@link #discs} and {@link #using}. */
  public static final double DEFAULT_EPSILON = 0.01;

  /** The least ε that {@link #withEpsilon} takes. */
  public static final double MIN_EPSILON = 0.0001;

  private final PackednessMethod method;
  private final double epsilon;
  private final Settings settings;
  private final Runnable atTheLimit;

  private Packedness(
      PackednessMethod method, double epsilon, Settings settings, Runnable atTheLimit) {
    this.method = requireNonNull(method, "method");
    this.epsilon = epsilon;
    this.settings = settings;
    this.atTheLimit = atTheLimit;
  }

  /** Returns c to within 1%, and a witness, computed on the calling thread. */
  public static PackednessBounds discs(Segments segments) {
    return using(PackednessMethod.DISCS).compute(segments);
  }

  /** Returns a calculator for the method, with ε = 0.01 and one thread. */
  public static Packedness using(PackednessMethod method) {
    return new Packedness(method, DEFAULT_EPSILON, Settings.DEFAULT, () -> {});
  }

  /**
   * Returns a copy whose upper bound for discs is at most 1 + ε times the value. Squares ignore it.
   *
   * @throws IllegalArgumentException if ε is not finite, or is below 0.0001
   */
  public Packedness withEpsilon(double epsilon) {
    if (!(epsilon >= MIN_EPSILON && Double.isFinite(epsilon))) {
      throw new IllegalArgumentException(
          "epsilon must be a finite number of 0.0001 or more, not " + epsilon);
    }
    return new Packedness(method, epsilon, settings, atTheLimit);
  }

  /**
   * Returns a copy whose long searches use this many threads.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public Packedness withThreads(int threads) {
    return new Packedness(method, epsilon, settings.withThreads(threads), atTheLimit);
  }

  /**
   * Returns a copy that gives up after about this many tests of a segment, and then returns wider
   * bounds that are not {@link PackednessBounds#converged}. The default, 5e10, takes a quarter to
   * half an hour to reach.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public Packedness withWorkLimit(long tests) {
    return new Packedness(method, epsilon, settings.withWorkLimit(tests), atTheLimit);
  }

  /**
   * Returns a copy that tells the listener roughly what share of a long search is done. The shares
   * never fall, the last is 1, and all come on the thread that called {@link #compute}.
   */
  public Packedness withProgress(DoubleConsumer listener) {
    return new Packedness(method, epsilon, settings.withProgress(listener), atTheLimit);
  }

  /**
   * Returns a copy that runs the listener, on the thread that called {@link #compute}, if the work
   * limit is why the bounds have not converged. Otherwise that is the precision of the coordinates.
   */
  public Packedness withWorkLimitListener(Runnable listener) {
    return new Packedness(method, epsilon, settings, requireNonNull(listener, "listener"));
  }

  /** Returns the value, its upper bound and its witness. */
  public PackednessBounds compute(Segments segments) {
    PackednessBounds bounds = PackednessBounds.EMPTY;
    if (segments.size() > 0) {
      bounds =
          method == PackednessMethod.DISCS
              ? Discs.compute(segments, epsilon, settings, atTheLimit)
              : Squares.compute(segments, settings, atTheLimit);
    }
    settings.progress().accept(1);
    return bounds;
  }
}
