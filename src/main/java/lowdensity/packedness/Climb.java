package lowdensity.packedness;

import lowdensity.geometry.Ball;

/**
 * Looks for a good large disc by trial and error. On a shape that fills an area the boxes of small
 * discs have the highest bounds, so the search would exhaust them before it met the best disc.
 */
final class Climb {
  private static final int STARTS = 8;
  private static final int MOST_STEPS = 60;

  /** The least step, against the radius. */
  private static final double FINEST = 1.0 / 1024;

  /** Changes of x, y and the radius. The slanted ones keep one point of the rim in place. */
  private static final int[][] MOVES = {
    {0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {1, 0, 1}, {-1, 0, 1}, {0, 1, 1}, {0, -1, 1}
  };

  private final RunTree tree;
  private final BestDisc findings;
  private long spent;

  Climb(RunTree tree, BestDisc findings) {
    this.tree = tree;
    this.findings = findings;
  }

  /** Tries discs around the middle, moves the best while that gains, and returns the work done. */
  long run(Outline outline, long work) {
    for (int k = 1; k <= STARTS; k++) {
      improves(outline.x(), outline.y(), outline.radius() * k / STARTS);
    }
    double share = 1.0 / STARTS;
    for (int steps = 0; steps < MOST_STEPS && share >= FINEST && spent < work; steps++) {
      Ball from = findings.witness();
      boolean moved = false;
      for (int k = 0; k < 2 * MOVES.length; k++) {
        int[] move = MOVES[k / 2];
        double step = (k % 2 == 0 ? share : -share) * from.radius();
        moved |=
            improves(
                from.x() + move[0] * step,
                from.y() + move[1] * step,
                from.radius() + move[2] * step);
      }
      share /= moved ? 1 : 2;
    }
    return spent;
  }

  private boolean improves(double x, double y, double radius) {
    double length = 0;
    for (int root : tree.roots) {
      length += tree.lengthInside(root, x, y, radius);
    }
    spent += tree.roots.length;
    boolean better = findings.isImprovedBy(length / radius);
    findings.offer(length / radius, x, y, radius);
    return better;
  }
}
