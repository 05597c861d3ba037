package lowdensity.density;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.SegmentTable;
import lowdensity.index.DynamicQuadtree;
import org.jspecify.annotations.Nullable;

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
  private final Method method;
  private final SegmentTable table = SegmentTable.growable();
  private final DynamicQuadtree tree = new DynamicQuadtree(table);
  private final FamilySearch search;

  /** For each segment, a count that none of its balls exceeds. */
  private final BoundQueue bounds = new BoundQueue();

  /** The same block by block, for the segments that needed more than a count of candidates. */
  private @Nullable Frontier[] frontiers = new Frontier[0];

  private final Map<Long, Integer> rowOfHandle = new HashMap<>();
  private final Deque<Integer> freeRows = new ArrayDeque<>();

  /** The handle of the last insertion that was tested against each row. */
  private long[] testedAgainst = new long[0];

  private long lastHandle;
  private int rows;
  private int size;
  private int best;
  private int bestRow = BoundQueue.NONE;
  private Ball witness = Density.EMPTY.witness();

  /** Starts with an empty set. */
  public DynamicDensity() {
    this(Method.APPROX3);
  }

  DynamicDensity(Method method) {
    this.method = method;
    this.search = new FamilySearch(table, tree, BallFamily.of(method));
  }

  /**
   * Inserts a segment. One of length zero gets a handle too, but is no part of the set.
   *
   * @return the handle by which to {@link #delete} it, never given out twice
   * @throws IllegalArgumentException if a coordinate is NaN, infinite or out of the range that
   *     {@link lowdensity.geometry.Segments} allows; the set is then unchanged
   */
  public synchronized long insert(double x1, double y1, double x2, double y2) {
    CountingRule.checkPoint(x1, y1, "segment", lastHandle);
    CountingRule.checkPoint(x2, y2, "segment", lastHandle);
    boolean real = CountingRule.isSegment(x1, y1, x2, y2);
    long handle = ++lastHandle;
    if (!real) {
      rowOfHandle.put(handle, BoundQueue.NONE);
      return handle;
    }
    int row = freeRows.isEmpty() ? rows++ : freeRows.pop();
    if (row >= testedAgainst.length) {
      testedAgainst = Arrays.copyOf(testedAgainst, 2 * row + 16);
      frontiers = Arrays.copyOf(frontiers, testedAgainst.length);
    }
    rowOfHandle.put(handle, row);
    size++;
    table.put(row, x1, y1, x2, y2);
    tree.insert(row, other -> raise(other, row));
    bounds.add(row, tree.bound(row));
    if (witnessCounts(row)) {
      best++;
    }
    restore();
    return handle;
  }

  /**
   * Deletes a segment.
   *
   * @throws IllegalArgumentException if the handle is unknown or was deleted before
   */
  public synchronized void delete(long handle) {
    Integer row = rowOfHandle.remove(handle);
    if (row == null) {
      throw new IllegalArgumentException("no segment has the handle " + handle);
    }
    if (row == BoundQueue.NONE) {
      return;
    }
    if (row == bestRow) {
      best = 0;
      bestRow = BoundQueue.NONE;
    } else if (witnessCounts(row)) {
      best--;
    }
    tree.delete(row);
    bounds.remove(row);
    frontiers[row] = null;
    freeRows.push(row);
    size--;
    restore();
  }

  /** Returns the number of segments in the set. */
  public synchronized int size() {
    return size;
  }

  /** Returns the current value, its upper bound and its witness, in constant time. */
  public synchronized Density density() {
    return size == 0 ? Density.EMPTY : Density.approximate(method, best, witness, size);
  }

  /** A new segment adds at most one to each ball of a shorter segment that it comes near. */
  private void raise(int row, int inserted) {
    if (testedAgainst[row] != lastHandle) {
      testedAgainst[row] = lastHandle;
      if (search.reaches(row, inserted)) {
        Frontier frontier = frontiers[row];
        if (frontier == null) {
          bounds.change(row, bounds.bound(row) + 1);
        } else {
          search.raise(row, frontier, inserted);
          bounds.change(row, frontier.highest());
        }
      }
    }
  }

  private boolean witnessCounts(int row) {
    return bestRow != BoundQueue.NONE
        && table.counts(row, witness.x(), witness.y(), witness.radius());
  }

  /** Evaluates just the segments whose bound is above the best count, until none is. */
  private void restore() {
    for (int row = bounds.above(best); row != BoundQueue.NONE; row = bounds.above(best)) {
      Frontier frontier = Objects.requireNonNullElseGet(frontiers[row], Frontier::new);
      int count = search.resume(row, best, frontier);
      bounds.change(row, frontier.highest());
      frontiers[row] = frontier.size > 1 ? frontier : null;
      if (count > best) {
        best = count;
        bestRow = row;
        witness = search.ball();
      }
    }
  }
}
