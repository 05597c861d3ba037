package lowdensity.report.witness;

import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;

/** A part of a segment, between two shares of its length. It is for drawing, not for measuring. */
public record Span(double from, double to) {
  static final Span WHOLE = new Span(0, 1);
  static final Span NONE = new Span(0, 0);

  static Span inDisc(Segments segments, int i, Ball disc) {
    double x = segments.x1(i) - disc.x();
    double y = segments.y1(i) - disc.y();
    double length = segments.length(i);
    double ux = (segments.x2(i) - segments.x1(i)) / length;
    double uy = (segments.y2(i) - segments.y1(i)) / length;
    double across = Math.abs(x * uy - y * ux);
    if (across >= disc.radius()) {
      return NONE;
    }
    double foot = -(x * ux + y * uy);
    double halfChord = Math.sqrt((disc.radius() - across) * (disc.radius() + across));
    return new Span((foot - halfChord) / length, (foot + halfChord) / length).within(WHOLE);
  }

  static Span inSquare(Segments segments, int i, Ball square) {
    double half = square.radius();
    return inBand(segments.x1(i) - square.x(), segments.x2(i) - segments.x1(i), half)
        .within(inBand(segments.y1(i) - square.y(), segments.y2(i) - segments.y1(i), half))
        .within(WHOLE);
  }

  /** Where one coordinate is from −half to half. */
  private static Span inBand(double start, double change, double half) {
    if (change == 0) {
      return Math.abs(start) <= half ? WHOLE : NONE;
    }
    double ahead = Math.copySign(half, change);
    return new Span((-ahead - start) / change, (ahead - start) / change);
  }

  Span within(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }

  boolean isEmpty() {
    return from >= to;
  }

  boolean isWhole() {
    return from == 0 && to == 1;
  }

  /** The part as x1, y1, x2, y2. An end of the segment stays exactly what it is. */
  double[] ends(Segments segments, int i) {
    return new double[] {
      between(segments.x1(i), segments.x2(i), from),
      between(segments.y1(i), segments.y2(i), from),
      between(segments.x1(i), segments.x2(i), to),
      between(segments.y1(i), segments.y2(i), to)
    };
  }

  private static double between(double start, double end, double share) {
    return share == 1 ? end : start + share * (end - start);
  }
}
