package lowdensity.packedness;

import static lowdensity.geometry.SegmentTable.isBelow;
import static lowdensity.geometry.SegmentTable.positive;

/**
 * Bounds the length in the discs of a box by a convex function, with an error of second order in
 * the size of the box.
 *
 * <p>Where it is positive, a segment's length in a disc is concave in the centre and the radius
 * together, so it lies below any tangent plane. Each run's chord adds the positive part of such a
 * plane, or its whole length if that looks less. The sum is convex, so its values at the eight
 * corners bound the box.
 *
 * <p>Half of the search's time is spent here. Three short loops without a branch run twice as fast
 * as one long one, whose steps wait for each other.
 */
final class TangentPlanes {
  /** A line that is not deep in all discs is touched at this share of its greatest depth. */
  private static final double TOUCH = 2.0 / 3;

  /** How far a square reaches in a typical direction, in half sides. */
  private static final double TYPICAL_REACH = 1.3;

  /** Runs are taken this many at a time, so that the loops stay in the cache. */
  private static final int BATCH = 128;

  private static final double[] ZERO_OR_ONE = {0, 1};
  private static final double[] PLUS_OR_MINUS = {1, -1};

  private final RunTree tree;

  /** Four values for each run, passed from one loop to the next. */
  private final double[] passed = new double[4 * BATCH];

  /** The length that is taken to lie in every disc of the box. */
  private double constant;

  TangentPlanes(RunTree tree) {
    this.tree = tree;
  }

  /** The radii of the box must be positive. */
  CornerLengths bound(DiscBox box, int[] runs) {
    double[] corners = new double[CornerLengths.COUNT];
    constant = box.inside;
    for (int from = box.from; from < box.to; from += BATCH) {
      int count = Math.min(BATCH, box.to - from);
      touchLines(box, runs, from, count);
      addPositiveParts(clipToEnds(box, runs, from, count), corners);
    }
    for (int k = 0; k < corners.length; k++) {
      corners[k] += constant;
    }
    return new CornerLengths(corners);
  }

  /**
   * A line at distance d cuts a half chord of at most r·sec θ − d·tan θ, for any θ. Passes on that
   * at the middle of the box, its change to the top radius, its change over a half side across the
   * line, and the position along the line.
   */
  private void touchLines(DiscBox box, int[] runs, int from, int count) {
    double[] out = passed;
    double x = box.x;
    double y = box.y;
    double half = box.half;
    double middle = box.middleRadius() + box.rounding();
    double range = (box.hi - box.lo) / 2;
    double perRadius = 1 / middle;
    double deepening = TOUCH * (range + TYPICAL_REACH * half) * perRadius;
    int shallowest = RimSlopes.key(deepening / 10);
    for (int k = 0; k < count; k++) {
      int run = runs[from + k];
      double across = tree.across(run, x, y);
      double radius = middle + tree.stray(run);
      double depth = (radius - Math.abs(across)) * perRadius;
      int touched = Math.max(RimSlopes.key(depth), RimSlopes.key(TOUCH * depth + deepening));
      int row = RimSlopes.row(Math.max(shallowest, touched));
      double secant = RimSlopes.secant(row);
      double tangent = RimSlopes.tangent(row);
      out[4 * k] = radius * secant - Math.abs(across) * tangent;
      out[4 * k + 1] = range * secant;
      out[4 * k + 2] = -half * tangent * sign(across);
      out[4 * k + 3] = tree.along(run, x, y);
    }
  }

  /**
   * A chord stops at the rim on both sides, or at its nearer end on one. Passes on the planes that
   * are worth using, each as its values at the least and the top radius and its changes along the
   * two diagonals, and returns how many there are.
   */
  private int clipToEnds(DiscBox box, int[] runs, int from, int count) {
    double[] values = passed;
    double half = box.half;
    double sum = 0;
    int planes = 0;
    for (int k = 0; k < count; k++) {
      int run = runs[from + k];
      double toRim = values[4 * k];
      double along = values[4 * k + 3];
      double chord = 2 * tree.halfChord(run);
      double toEnd = tree.halfChord(run) - Math.abs(along);
      double ends = ZERO_OR_ONE[isBelow(toEnd, toRim)];
      double rims = 2 - ends;
      double value = rims * toRim + ends * toEnd;
      double byRadius = rims * values[4 * k + 1];
      double byAcross = rims * values[4 * k + 2];
      double byAlong = -half * sign(along) * ends;
      double byX = byAlong * tree.ux(run) + byAcross * tree.uy(run);
      double byY = byAlong * tree.uy(run) - byAcross * tree.ux(run);
      double change = Math.abs(byX) + Math.abs(byY) + byRadius;
      // Roughly the mean of the positive part over the corners, erring high.
      double typical = positive(value) + positive(change - Math.abs(value)) / 2;
      int useful = isBelow(typical, chord);
      sum += tree.length(run) - ZERO_OR_ONE[useful] * chord;
      values[4 * planes] = value - byRadius;
      values[4 * planes + 1] = value + byRadius;
      values[4 * planes + 2] = byX + byY;
      values[4 * planes + 3] = byX - byY;
      planes += useful;
    }
    constant += sum;
    return planes;
  }

  private void addPositiveParts(int planes, double[] corners) {
    double[] values = passed;
    for (int top = 0; top < 2; top++) {
      double lowerLeft = 0;
      double lowerRight = 0;
      double upperLeft = 0;
      double upperRight = 0;
      for (int k = 0; k < planes; k++) {
        double value = values[4 * k + top];
        double rising = values[4 * k + 2];
        double falling = values[4 * k + 3];
        lowerLeft += positive(value - rising);
        lowerRight += positive(value + falling);
        upperLeft += positive(value - falling);
        upperRight += positive(value + rising);
      }
      corners[4 * top] += lowerLeft;
      corners[4 * top + 1] += lowerRight;
      corners[4 * top + 2] += upperLeft;
      corners[4 * top + 3] += upperRight;
    }
  }

  private static double sign(double value) {
    return PLUS_OR_MINUS[isBelow(value, 0)];
  }
}
