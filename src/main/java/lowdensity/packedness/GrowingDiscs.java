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
  private GrowingDiscs() {}

  static boolean fill(DiscBox box, RunTree tree, int[] runs) {
    if (box.inside > 0) {
      return false;
    }
    Segments segments = tree.segments;
    boolean found = false;
    double x = 0;
    double y = 0;
    for (int k = box.from; k < box.to; k++) {
      if (!tree.isSegment(runs[k])) {
        return false;
      }
      int i = tree.segment(runs[k]);
      for (int end = 0; end < 2; end++) {
        double endX = end == 0 ? segments.x1(i) : segments.x2(i);
        double endY = end == 0 ? segments.y1(i) : segments.y2(i);
        if (!box.mayHold(endX, endY)) {
          continue;
        }
        if (!found) {
          found = true;
          x = endX;
          y = endY;
        } else if (Math.abs(endX - x) + Math.abs(endY - y)
            > CountingRule.absoluteTolerance(segments, i)) {
          return false;
        }
      }
    }
    for (int k = box.from; found && k < box.to; k++) {
      if (!passesThrough(tree, runs[k], x, y)) {
        return false;
      }
    }
    return true;
  }

  /** A segment so short that it ties with the vertex at both ends passes through nothing. */
  private static boolean passesThrough(RunTree tree, int run, double x, double y) {
    double tolerance = CountingRule.absoluteTolerance(tree.segments, tree.segment(run));
    return tree.length(run) > 4 * tolerance && Math.abs(tree.across(run, x, y)) <= tolerance;
  }
}
