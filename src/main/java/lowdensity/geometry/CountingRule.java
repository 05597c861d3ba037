package lowdensity.geometry;

/**
 * The paper's Definition 1 with a tolerance for ties, and every error bound that goes with it.
 * Internal.
 *
 * <p>A ball of radius r counts a segment t when |t| ≥ r − tol and dist(centre, t) ≤ r + tol, where
 * tol = max(1e-9·r, 4 ulp of t's largest coordinate). GPS fixes lie on a decimal lattice, so equal
 * lengths and tangencies are routine, and the rounding of decimals to doubles must not decide them.
 * That rounding moves a coordinate by half an ulp, so a length by up to √2 ulp and the difference
 * of two lengths by 2√2 &lt; 4 ulp.
 *
 * <p>Only the segment's coordinates enter the tolerance. A centre that counts t is as large as they
 * are, or else r is so large that the relative term rules. So a far-away segment never changes what
 * a ball counts, and the centres that count t form a convex set.
 */
public final class CountingRule {
  private static final double RELATIVE = 1e-9;
  private static final int ULPS = 4;
  private static final double MAX_COORDINATE = 1e150;
  private static final double MIN_LENGTH = 1e-150;

  /** A ball of this radius around any point in range holds them all. */
  private static final double MAX_RADIUS = 4 * MAX_COORDINATE;

  /** The largest relative error of one operation on doubles. */
  private static final double ROUNDOFF = 0x1p-53;

  private CountingRule() {}

  /** The rule itself, for the segment whose four coordinates start at {@code ends[at]}. */
  static boolean counts(
      double x, double y, double radius, double lengthRatio, double[] ends, int at) {
    double length = length(ends, at);
    double absolute = absoluteTolerance(ends, at);
    return radius <= longestRadius(length, absolute) / lengthRatio
        && distance(x, y, ends, at, length) <= reach(radius, absolute);
  }

  /** How far from its centre a ball counts a segment that has this absolute tolerance. */
  public static double reach(double radius, double absolute) {
    return radius + Math.max(RELATIVE * radius, absolute);
  }

  /** The radius of the largest ball for which the segment is long enough. */
  static double longestRadius(double length, double absolute) {
    return Math.max(length / (1 - RELATIVE), length + absolute);
  }

  /** The largest radius worth trying for a length, when segments must be this many radii long. */
  public static double radiusAt(double lengthRatio, double length) {
    return Math.min(length / lengthRatio, MAX_RADIUS);
  }

  /** Returns the ratio if it is one. */
  public static double checkLengthRatio(double lengthRatio) {
    if (!(lengthRatio > 0 && Double.isFinite(lengthRatio))) {
      throw new IllegalArgumentException(
          "the length ratio must be a finite number above 0, not " + lengthRatio);
    }
    return lengthRatio;
  }

  static double absoluteTolerance(double[] ends, int at) {
    // Sizes order as their bits do, and the exponent bits alone are 2^52 ulp.
    long largest = 0;
    for (int i = at; i < at + 4; i++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(ends[i]) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest & 0x7ff0000000000000L) * (ULPS * 0x1p-52);
  }

  /** The absolute tolerance of segment {@code i}. */
  public static double absoluteTolerance(Segments segments, int i) {
    return absoluteTolerance(segments.ends, 4 * i);
  }

  /** The {@link #longestRadius(double, double)} of segment {@code i}. */
  public static double longestRadius(Segments segments, int i) {
    return longestRadius(segments.length(i), absoluteTolerance(segments, i));
  }

  static double length(double[] ends, int at) {
    double dx = ends[at + 2] - ends[at];
    double dy = ends[at + 3] - ends[at + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * Measured from the nearer end: symmetric, and accurate beside the end of a very long segment.
   */
  private static double distance(double x, double y, double[] ends, int at, double length) {
    double ux = (ends[at + 2] - ends[at]) / length;
    double uy = (ends[at + 3] - ends[at + 1]) / length;
    double pastStart = (x - ends[at]) * ux + (y - ends[at + 1]) * uy;
    double beforeEnd = (ends[at + 2] - x) * ux + (ends[at + 3] - y) * uy;
    int end = pastStart <= beforeEnd ? at : at + 2;
    double px = x - ends[end];
    double py = y - ends[end + 1];
    return pastStart <= 0 || beforeEnd <= 0
        ? Math.sqrt(px * px + py * py)
        : Math.abs(px * uy - py * ux);
  }

  /**
   * Widens a distance by the relative tolerance. Twice the tolerance leaves room for the few
   * roundoffs in the arithmetic that produced the distance.
   */
  public static double widen(double distance) {
    return distance * (1 + 2 * RELATIVE);
  }

  /** The opposite of {@link #widen}: a distance that is surely no greater, whatever was rounded. */
  public static double narrow(double distance) {
    return distance * (1 - 2 * RELATIVE);
  }

  /**
   * What to allow on top of {@link #widen} when a quick distance stands in for the rule. The quick
   * distance rotates an offset of up to the segment's length, in two components of about five
   * roundoffs each, and the rule's own distance is off by up to four: 16 covers both.
   */
  static double slack(double length, double absolute) {
    return absolute + 16 * ROUNDOFF * length;
  }

  /**
   * The error of a distance that was measured from an end this far away: a roundoff each for the
   * offset, the direction, the products and their difference.
   */
  public static double distanceError(double toNearerEnd) {
    return 4 * ROUNDOFF * toNearerEnd;
  }

  /** How far rounding to doubles can move a centre of this size: half an ulp on each axis. */
  public static double centreError(double largestCoordinate) {
    return 0.75 * Math.ulp(largestCoordinate);
  }

  /**
   * How many segments a ball counts only at the outer edge of the tolerance, where the exact search
   * does not tell centres apart. That is 1.5 times what it leaves unresolved, rounded up: 1e-12
   * radii, the {@link #centreError} and the {@link #distanceError}.
   */
  public static int countAtTheEdge(Segments set, Ball ball, double lengthRatio) {
    double edge =
        2e-12 * ball.radius() + 3 * Math.ulp(Math.max(Math.abs(ball.x()), Math.abs(ball.y())));
    int count = 0;
    for (int i = 0; i < set.size(); i++) {
      double firm = reach(ball.radius(), absoluteTolerance(set, i)) - edge - 1e-15 * set.length(i);
      double distance = distance(ball.x(), ball.y(), set.ends, 4 * i, set.length(i));
      count += distance > firm && set.isCountedBy(i, ball, lengthRatio) ? 1 : 0;
    }
    return count;
  }

  /** Refuses a point that the arithmetic cannot take, naming it as {@code what} and its index. */
  public static void checkPoint(double x, double y, String what, long index) {
    if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)) {
      throw new IllegalArgumentException(
          "coordinates must be finite and at most 1e150 in size, but %s %s has (%s, %s)"
              .formatted(what, index, x, y));
    }
  }

  /** Returns whether two points differ, and refuses a length whose square would vanish. */
  public static boolean isSegment(double x1, double y1, double x2, double y2) {
    double extent = Math.abs(x2 - x1) + Math.abs(y2 - y1);
    if (extent > 0 && extent < MIN_LENGTH) {
      throw new IllegalArgumentException(
          "the segment from (%s, %s) to (%s, %s) is shorter than 1e-150; scale the input up"
              .formatted(x1, y1, x2, y2));
    }
    return extent > 0;
  }
}
