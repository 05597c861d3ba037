package lowdensity.density;

import java.util.Locale;

/**
 * How an approximation finds the segments near a segment. The index changes the time, and which of
 * several equally good witnesses is returned, but never the value. The exact search needs none.
 */
public enum Index {
  /** The compressed quadtree of the paper's Algorithm 2: O(n log n + λn) time. */
  QUADTREE,
  /** The plain scan of the paper's Algorithm 1: O(n²) time. */
  SCAN,
  /** A {@link DynamicDensity} that is given the segments one by one: O(n log n + λ²n) time. */
  DYNAMIC;

  /** Returns the name used on the command line and in result files, such as {@code scan}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
