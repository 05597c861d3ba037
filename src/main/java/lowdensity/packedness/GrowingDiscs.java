package lowdensity.packedness;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;

/**
 * Recognises a box whose discs lose nothing by growing, so that larger discs stand in for them.
 *
 * <p>A disc without a vertex can grow about its centre. One with a single vertex, which meets only
 * segments through that vertex, can grow about the vertex. The second rule ends the descent at a
 * vertex, where length ÷ radius is the same at every scale.
 */
final class GrowingDiscs {
  private final RunTree tree;
  private final Segments segments;

  /** The first vertex that was found in reach; NaN until then. */
  private double vertexX;

  private double vertexY;

  GrowingDiscs(RunTree tree) {
    this.tree = tree;
    this.segments = tree.segments;
  }

  /** Whether all discs of the box are of these two kinds. */
  boolean fill(DiscBox box, int[] runs) {
    if (box.inside > 0) {
      return false;
    }
    vertexX = Double.NaN;
    // The halves of runs come last, and are the likeliest to have a vertex in reach.
    for (int k = box.to - 1; k >= box.from; k--) {
      if (!addsNoSecondVertex(runs[k], box)) {
        return false;
      }
    }
    for (int k = box.from; k < box.to && !Double.isNaN(vertexX); k++) {
      if (!meetsOnlyThroughVertex(runs[k], box)) {
        return false;
      }
    }
    return true;
  }

  private boolean addsNoSecondVertex(int run, DiscBox box) {
    if (tree.isSegment(run)) {
      int i = tree.segment(run);
      return isNoSecondVertex(segments.x1(i), segments.y1(i), i, box)
          && isNoSecondVertex(segments.x2(i), segments.y2(i), i, box);
    }
    return isOutOfReach(run, box)
        || (addsNoSecondVertex(tree.firstHalf(run), box)
            && addsNoSecondVertex(tree.secondHalf(run), box));
  }

  private boolean isNoSecondVertex(double x, double y, int segment, DiscBox box) {
    if (!box.mayHold(x, y)) {
      return true;
    }
    if (Double.isNaN(vertexX)) {
      vertexX = x;
      vertexY = y;
    }
    return Math.abs(x - vertexX) + Math.abs(y - vertexY)
        <= CountingRule.absoluteTolerance(segments, segment);
  }

  private boolean meetsOnlyThroughVertex(int run, DiscBox box) {
    if (isOutOfReach(run, box)) {
      return true;
    }
    if (!tree.isSegment(run)) {
      return meetsOnlyThroughVertex(tree.firstHalf(run), box)
          && meetsOnlyThroughVertex(tree.secondHalf(run), box);
    }
    // A segment so short that both its ends tie with the vertex passes through nothing.
    double tolerance = CountingRule.absoluteTolerance(segments, tree.segment(run));
    return tree.length(run) > 4 * tolerance
        && Math.abs(tree.across(run, vertexX, vertexY)) <= tolerance;
  }

  private boolean isOutOfReach(int run, DiscBox box) {
    return tree.isBeyond(run, box.x, box.y, box.hi + box.spread());
  }
}
