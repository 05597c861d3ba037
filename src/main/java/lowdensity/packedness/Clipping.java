package lowdensity.packedness;

import lowdensity.geometry.Segments;

/**
 * The length of one segment inside a disc or a square.
 *
 * <p>Positions are taken from the centre, and from the segment's nearer end. Their rounding is like
 * moving the segment by a few roundoffs of that end's distance, so the shape is shrunk by 16 of
 * them. The result is then too large by no more than the rounding of a length.
 */
final class Clipping {
  /** The largest relative error of one operation on doubles. */
  static final double ROUNDOFF = 0x1p-53;

  private Clipping() {}

  static double inDisc(Segments segments, int i, double x, double y, double radius) {
    Seen seen = Seen.from(segments, i, x, y);
    double sure = seen.shrink(radius);
    double across = Math.abs(seen.x * seen.uy - seen.y * seen.ux);
    if (across >= sure) {
      return 0;
    }
    double foot = -(seen.x * seen.ux + seen.y * seen.uy);
    double halfChord = Math.sqrt(sure - across) * Math.sqrt(sure + across);
    return seen.between(foot - halfChord, foot + halfChord);
  }

  static double inSquare(Segments segments, int i, double x, double y, double half) {
    Seen seen = Seen.from(segments, i, x, y);
    double sure = seen.shrink(half);
    if (sure <= 0) {
      return 0;
    }
    return seen.between(
        Math.max(entry(seen.x, seen.ux, sure), entry(seen.y, seen.uy, sure)),
        -Math.max(entry(seen.x, -seen.ux, sure), entry(seen.y, -seen.uy, sure)));
  }

  /** How far a point travels at this speed until it enters the band from −half to half. */
  private static double entry(double start, double speed, double half) {
    if (speed == 0) {
      return Math.abs(start) <= half ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return (-Math.copySign(half, speed) - start) / speed;
  }

  /** A segment as seen from a centre: its nearer end, its direction from there, and its length. */
  private record Seen(double x, double y, double ux, double uy, double length) {
    static Seen from(Segments segments, int i, double centreX, double centreY) {
      double ax = segments.x1(i) - centreX;
      double ay = segments.y1(i) - centreY;
      double bx = segments.x2(i) - centreX;
      double by = segments.y2(i) - centreY;
      boolean forward = Math.abs(ax) + Math.abs(ay) <= Math.abs(bx) + Math.abs(by);
      double length = segments.length(i);
      double signed = forward ? length : -length;
      return new Seen(
          forward ? ax : bx,
          forward ? ay : by,
          (segments.x2(i) - segments.x1(i)) / signed,
          (segments.y2(i) - segments.y1(i)) / signed,
          length);
    }

    double shrink(double radius) {
      return radius - 16 * ROUNDOFF * (Math.abs(x) + Math.abs(y) + radius);
    }

    /** The length of the part between two distances from the nearer end. */
    double between(double from, double to) {
      return Math.max(0, Math.min(to, length) - Math.max(from, 0));
    }
  }
}
