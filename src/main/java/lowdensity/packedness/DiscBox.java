package lowdensity.packedness;

/**
 * A set of discs: the centres in a square, with the radii from lo to hi.
 *
 * <p>A length of {@code inside} lies in all of them. The runs that may cross the rim of one are the
 * positions {@code from} to {@code to − 1} of the search's stack. No disc of the box has a length ÷
 * radius above {@code bound}.
 */
final class DiscBox {
  final double x;
  final double y;
  final double half;
  final double lo;
  final double hi;
  double inside;
  double bound;
  int from;
  int to;

  DiscBox(double x, double y, double half, double lo, double hi) {
    this.x = x;
    this.y = y;
    this.half = half;
    this.lo = lo;
    this.hi = hi;
  }

  /** Quarter k is to the right if bit 0 is set, and above if bit 1 is. */
  DiscBox quarter(int k, double largestRadius) {
    return new DiscBox(
        x + ((k & 1) - 0.5) * half, y + ((k >> 1) - 0.5) * half, half / 2, lo, largestRadius);
  }

  DiscBox withRadii(double from, double to) {
    return new DiscBox(x, y, half, from, to);
  }

  double middleRadius() {
    return (lo + hi) / 2;
  }

  int runs() {
    return to - from;
  }

  /** Whether some disc of the box may hold the point. */
  boolean mayHold(double px, double py) {
    double dx = RunTree.positive(Math.abs(px - x) - half);
    double dy = RunTree.positive(Math.abs(py - y) - half);
    return dx * dx + dy * dy <= hi * hi * (1 + 1e-12);
  }
}
