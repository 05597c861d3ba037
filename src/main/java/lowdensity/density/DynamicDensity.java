package lowdensity.density;

import lowdensity.density.approximate.DynamicApproximation;

/**
 * Keeps the 3-approximation of λ while segments are inserted and deleted (the paper's Algorithm 3,
 * corrected, and with deletion added). Segments may lie anywhere: no bounding box is needed.
 *
 * <p>After every operation the value equals that of {@link Method#APPROX3} on the current set. An
 * insertion takes amortised O(log n + λ²) time. So does a deletion, except in a run that keeps
 * deleting and inserting one long segment across many short ones, which visits them all each time.
 * Memory follows the largest size that the set has had. All methods are thread-safe.
 */
public final class DynamicDensity {
  private final DynamicApproximation set = new DynamicApproximation(Method.APPROX3.family());

  /** Starts with an empty set. */
  public DynamicDensity() {}

  /**
   * Inserts a segment. One of length zero gets a handle too, but is no part of the set.
   *
   * @return the handle by which to {@link #delete} it, never given out twice
   * @throws IllegalArgumentException if a coordinate is NaN, infinite or out of the range that
   *     {@link lowdensity.geometry.Segments} allows; the set is then unchanged
   */
  public synchronized long insert(double x1, double y1, double x2, double y2) {
    return set.insert(x1, y1, x2, y2);
  }

  /**
   * Deletes a segment.
   *
   * @throws IllegalArgumentException if the handle is unknown or was deleted before
   */
  public synchronized void delete(long handle) {
    set.delete(handle);
  }

  /** Returns the number of segments in the set. */
  public synchronized int size() {
    return set.size();
  }

  /** Returns the current value, its upper bound and its witness, in constant time. */
  public synchronized Density density() {
    return Density.of(set.best());
  }
}
