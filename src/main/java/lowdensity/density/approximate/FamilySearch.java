package lowdensity.density.approximate;

import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;
import lowdensity.index.CandidateIndex;
import lowdensity.search.BestBall;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best ball of a family around one segment, if it beats a given count.
 *
 * <p>A block of balls is skipped only when all its balls together reach no more than that count, so
 * the pruning never changes a value.
 */
final class FamilySearch {
  private final SegmentTable table;
  private final CandidateIndex index;
  private final BallBlock family;
  private final boolean turns;
  private final double range;
  private final RowStack stack;

  private int owner;
  private double midX;
  private double midY;
  private double length;

  /** Where the family's point (1, 0) is, from the midpoint. */
  private double axisX;

  private double axisY;

  /** Covers the rounding of a block's centre and of a ball's centre. */
  private double rounding;

  private @Nullable Frontier frontier;
  private int best;
  private Ball ball = BestBall.NONE.witness();

  FamilySearch(SegmentTable table, CandidateIndex index, Family balls) {
    this.table = table;
    this.index = index;
    this.family = balls.root;
    this.turns = balls.turns;
    this.range = CountingRule.widen(1 + Math.hypot(family.x, family.y) + family.radius);
    this.stack = new RowStack(table);
  }

  /** Returns the count of the segment's best ball, or {@code floor} if none is above it. */
  int run(int row, int floor) {
    start(row, floor, null);
    visitAll();
    return best;
  }

  /**
   * Like {@link #run}, but reopens only the frontier's blocks whose bound is above the floor, or
   * all if it is empty. Afterwards no bound is above the result.
   */
  int resume(int row, int floor, Frontier stopped) {
    start(row, floor, stopped);
    if (stopped.size == 0 || stack.top() <= floor) {
      stopped.size = 0;
      visitAll();
      return best;
    }
    for (int i = stopped.size - 1; i >= 0; i--) {
      if (stopped.bounds[i] > best) {
        BallBlock block = stopped.blocks[i];
        stopped.remove(i);
        visit(block, 0, stack.top(), 0);
      }
    }
    return best;
  }

  /** The ball that the last search found, if it beat its floor. */
  Ball ball() {
    return ball;
  }

  /** Whether any ball of the segment in {@code row} may count the other segment. */
  boolean reaches(int row, int other) {
    double length = table.length(row);
    return table.longEnough(other, length) != 0
        && table.near(other, table.midX(row), table.midY(row), range * length + table.slack(row))
            != 0;
  }

  /** Adds one to the bound of each block that may count a new segment. */
  void raise(int row, Frontier stopped, int inserted) {
    aimAt(row);
    for (int i = 0; i < stopped.size; i++) {
      BallBlock block = stopped.blocks[i];
      stopped.bounds[i] +=
          table.near(inserted, x(block), y(block), CountingRule.widen(length + spread(block)));
    }
  }

  private void aimAt(int row) {
    owner = row;
    midX = table.midX(row);
    midY = table.midY(row);
    length = table.length(row);
    rounding = table.slack(row);
    axisX = turns ? table.ux(row) * length : length;
    axisY = turns ? table.uy(row) * length : 0;
  }

  private double x(BallBlock block) {
    return midX + (block.x * axisX - block.y * axisY);
  }

  private double y(BallBlock block) {
    return midY + (block.x * axisY + block.y * axisX);
  }

  private void start(int row, int floor, @Nullable Frontier stopped) {
    aimAt(row);
    best = floor;
    frontier = stopped;
    stack.popTo(0);
    index.gather(row, range * length + rounding, stack);
  }

  private double spread(BallBlock block) {
    return block.radius * length + rounding;
  }

  private void visitAll() {
    int candidates = stack.top();
    if (candidates <= best) {
      stop(family, candidates);
      return;
    }
    if (family.parts.length == 0) {
      visit(family, 0, candidates, 0);
    }
    for (BallBlock part : family.parts) {
      visit(part, 0, candidates, 0);
    }
  }

  private void visit(BallBlock block, int from, int to, int inside) {
    boolean single = block.parts.length == 0;
    if (single && !block.first.belongsTo(table.ux(owner), table.uy(owner), 0)) {
      return;
    }
    int mark = stack.top();
    double x = x(block);
    double y = y(block);
    double inner = CountingRule.narrow(length) - CountingRule.widen(spread(block));
    double outer = CountingRule.widen(length + spread(block));
    // On a dense curve a few misses rule a block out, and the short segments at the end of the list
    // miss most often. A frontier keeps its bounds, so it needs them tight.
    int enough = frontier == null ? best : Approximation.NO_BALL;
    int in = inside;
    int untested = to;
    while (untested > from && in + stack.top() - mark + untested - from > enough) {
      int first = Math.max(from, untested - Long.SIZE);
      in += stack.pushRing(stack.array(), first, untested, x, y, inner, outer);
      untested = first;
    }
    int end = stack.top();
    int bound = in + end - mark + untested - from;
    if (bound <= best) {
      stop(block, bound);
    } else if (single) {
      int count = in + table.count(stack.array(), mark, end, x, y, length);
      if (count > best) {
        best = count;
        ball = new Ball(x, y, length);
      }
      stop(block, count);
    } else {
      for (BallBlock part : block.parts) {
        visit(part, mark, end, in);
      }
    }
    stack.popTo(mark);
  }

  private void stop(BallBlock block, int bound) {
    if (frontier != null) {
      frontier.add(block, bound);
    }
  }
}
