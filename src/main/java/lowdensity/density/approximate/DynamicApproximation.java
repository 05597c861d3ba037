package lowdensity.density.approximate;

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
import lowdensity.search.BestBall;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 3, corrected, and with deletion added: keeps the best ball of a family
 * while segments come and go. Not thread-safe.
 */
public final class DynamicApproximation {
  private final ProvedFamily family;
  private final SegmentTable table = SegmentTable.growable();
  private final DynamicQuadtree tree;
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
  private int tooShort;
  private int best = Approximation.NO_BALL;
  private int bestRow = BoundQueue.NONE;
  private Ball witness = BestBall.NONE.witness();

  public DynamicApproximation(ProvedFamily family) {
    this.family = family;
    this.tree = new DynamicQuadtree(table, family.balls().reach);
    this.search = new FamilySearch(table, tree, family.balls());
  }

  /** Returns the handle by which to delete the segment. */
  public long insert(double x1, double y1, double x2, double y2) {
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
    table.put(row, x1, y1, x2, y2);
    tooShort += family.isTooShort(table, row);
    tree.insert(row, other -> raise(other, row));
    bounds.add(row, tree.bound(row));
    if (witnessCounts(row)) {
      best++;
    }
    restore();
    return handle;
  }

  public void delete(long handle) {
    Integer row = rowOfHandle.remove(handle);
    if (row == null) {
      throw new IllegalArgumentException("no segment has the handle " + handle);
    }
    if (row == BoundQueue.NONE) {
      return;
    }
    if (row == bestRow) {
      best = Approximation.NO_BALL;
      bestRow = BoundQueue.NONE;
    } else if (witnessCounts(row)) {
      best--;
    }
    tree.delete(row);
    bounds.remove(row);
    frontiers[row] = null;
    freeRows.push(row);
    tooShort -= family.isTooShort(table, row);
    restore();
  }

  public int size() {
    return rows - freeRows.size();
  }

  public BestBall best() {
    return size() == 0
        ? BestBall.NONE
        : new BestBall(best, family.upperBound(best, tooShort, size()), witness);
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
