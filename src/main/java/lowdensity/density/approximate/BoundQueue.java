package lowdensity.density.approximate;

import java.util.Arrays;

/** Rows ordered by a small whole number each, with constant-time changes: a bucket queue. */
final class BoundQueue {
  static final int NONE = -1;

  private int[] bounds = new int[0];
  private int[] next = new int[0];
  private int[] previous = new int[0];
  private int[] heads = new int[0];
  private int highest = NONE;

  int bound(int row) {
    return bounds[row];
  }

  void add(int row, int bound) {
    if (row >= bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * row + 16);
      next = Arrays.copyOf(next, bounds.length);
      previous = Arrays.copyOf(previous, bounds.length);
    }
    if (bound >= heads.length) {
      int old = heads.length;
      heads = Arrays.copyOf(heads, 2 * bound + 16);
      Arrays.fill(heads, old, heads.length, NONE);
    }
    bounds[row] = bound;
    previous[row] = NONE;
    next[row] = heads[bound];
    if (next[row] != NONE) {
      previous[next[row]] = row;
    }
    heads[bound] = row;
    highest = Math.max(highest, bound);
  }

  void remove(int row) {
    if (previous[row] == NONE) {
      heads[bounds[row]] = next[row];
    } else {
      next[previous[row]] = next[row];
    }
    if (next[row] != NONE) {
      previous[next[row]] = previous[row];
    }
  }

  void change(int row, int bound) {
    remove(row);
    add(row, bound);
  }

  /** A row with the highest bound if that is above {@code value}; else {@link #NONE}. */
  int above(int value) {
    while (highest > value && heads[highest] == NONE) {
      highest--;
    }
    return highest > value ? heads[highest] : NONE;
  }
}
