package lowdensity.density.exact;

import lowdensity.geometry.CountingRule;
import org.jspecify.annotations.Nullable;

/**
 * A set of balls in the exact search: the centres in a square, with the radii from lo to hi.
 *
 * <p>{@code inside} segments are counted by all these balls. The undecided ones, counted by some of
 * them perhaps, are the positions {@code from} to {@code to − 1} of the search's stack, longest
 * first.
 */
final class Box {
  double x;
  double y;
  double half;
  double lo;
  double hi;
  int inside;
  int from;
  int to;

  /** How many segments the undecided rows stand for. */
  int weight;

  /** A further bound on the count, from {@link Neighbours}. */
  int cap = Integer.MAX_VALUE;

  /** The best count with which {@link Neighbours} last narrowed this very box. */
  int narrowedFor = -1;

  /** The box after this one in a {@link BoxQueue}. */
  @Nullable Box next;

  Box copy() {
    Box box = new Box();
    box.x = x;
    box.y = y;
    box.half = half;
    box.lo = lo;
    box.hi = hi;
    box.inside = inside;
    box.from = from;
    box.to = to;
    box.weight = weight;
    box.cap = cap;
    return box;
  }

  int undecided() {
    return to - from;
  }

  /** No ball of the box counts more. */
  int bound() {
    return Math.min(cap, inside + weight);
  }

  /** The error of rounding a point of the square to doubles. */
  double centreError() {
    return CountingRule.centreError(Math.max(Math.abs(x), Math.abs(y)) + half);
  }

  /**
   * The least limit with which a segment can be taken as inside. One whose limit is hi stays
   * undecided while there is a choice of radii, so that the list shows all radii worth trying.
   */
  double insideLimit() {
    return lo == hi ? hi : Math.nextUp(hi);
  }
}
