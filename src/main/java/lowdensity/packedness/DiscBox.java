package lowdensity.packedness;

import lowdensity.geometry.SegmentTable;
import org.jspecify.annotations.Nullable;

/**
 * A set of discs: the centres in a square, with the radii from lo to hi. A box whose lo is 0 holds
 * all small discs.
 *
 * <p>A length of {@code inside} lies in all of them. The runs that may cross the rim of one are the
 * positions {@code from} to {@code to − 1} of the search's {@link RimLists}. No disc of the box has
 * a length ÷ radius above {@code bound}.
 */
final class DiscBox {
  private static final double DIAGONAL = Math.sqrt(2);

  final double x;
  final double y;
  final double half;
  final double lo;
  final double hi;
  double inside;
  double bound;
  int from;
  int to;
  @Nullable CornerLengths corners;

  DiscBox(double x, double y, double half, double lo, double hi, double bound) {
    this.x = x;
    this.y = y;
    this.half = half;
    this.lo = lo;
    this.hi = hi;
    this.bound = bound;
  }

  /** A copy that has no list yet. */
  DiscBox withoutList() {
    DiscBox copy = new DiscBox(x, y, half, lo, hi, bound);
    copy.inside = inside;
    copy.corners = corners;
    return copy;
  }

  /** Quarter k is to the right if bit 0 is set, and above if bit 1 is. */
  DiscBox quarter(int k) {
    double inherited = corners == null ? bound : Math.min(bound, corners.boundOfQuarter(this, k));
    return new DiscBox(
        x + ((k & 1) - 0.5) * half, y + ((k >> 1) - 0.5) * half, half / 2, lo, hi, inherited);
  }

  /** The part with the upper or the lower half of the radii. */
  DiscBox halfOfRadii(boolean upper) {
    double inherited = corners == null ? bound : Math.min(bound, corners.boundOfHalf(this, upper));
    return new DiscBox(
        x, y, half, upper ? middleRadius() : lo, upper ? hi : middleRadius(), inherited);
  }

  /** The spacing of doubles at its furthest centre. */
  double ulp() {
    return Math.ulp(Math.max(Math.abs(x), Math.abs(y)) + half);
  }

  double middleRadius() {
    return (lo + hi) / 2;
  }

  /** Covers the rounding of a distance within the box: fewer than 64 roundoffs of its size. */
  double rounding() {
    return 64 * Clipping.ROUNDOFF * (hi + half);
  }

  /** No centre is further from the middle. */
  double spread() {
    return DIAGONAL * half + rounding();
  }

  int runs() {
    return to - from;
  }

  /** Whether some disc of the box may hold the point. */
  boolean mayHold(double px, double py) {
    double dx = SegmentTable.positive(Math.abs(px - x) - half);
    double dy = SegmentTable.positive(Math.abs(py - y) - half);
    double reach = hi + rounding();
    return dx * dx + dy * dy <= reach * reach;
  }
}
