package lowdensity.report;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import lowdensity.geometry.Segments;

/** A square of the plane, {@code half} to each side of a centre, shown {@code size} pixels wide. */
record Viewport(double centreX, double centreY, double half, int size) {
  double pixels(double length) {
    return length / half * size / 2;
  }

  double x(double x) {
    return size / 2.0 + pixels(x - centreX);
  }

  double y(double y) {
    return size / 2.0 - pixels(y - centreY);
  }

  /** A length of 1, 2 or 5 times a power of ten that suits a scale bar. */
  double roundLength() {
    double power = Math.pow(10, Math.floor(Math.log10(half / 2)));
    return power * (half / 2 >= 5 * power ? 5 : half / 2 >= 2 * power ? 2 : 1);
  }

  /**
   * The visible parts of some segments. Ends are rounded to a quarter of a pixel and repeats are
   * left out, so a million segments make a small drawing.
   */
  Path2D path(Segments segments, java.util.function.IntPredicate wanted) {
    Path2D path = new Path2D.Float();
    Set<List<Long>> drawn = new HashSet<>();
    for (int i = 0; i < segments.size(); i++) {
      double x = x(segments.x1(i));
      double y = y(segments.y1(i));
      double dx = x(segments.x2(i)) - x;
      double dy = y(segments.y2(i)) - y;
      double from = Math.max(0, Math.max(crossing(x, dx, true), crossing(y, dy, true)));
      double to = Math.min(1, Math.min(crossing(x, dx, false), crossing(y, dy, false)));
      if (from <= to && wanted.test(i)) {
        List<Long> ends =
            DoubleStream.of(x + from * dx, y + from * dy, x + to * dx, y + to * dy)
                .mapToObj(value -> Math.round(4 * value))
                .toList();
        if (drawn.add(ends)) {
          path.moveTo(ends.get(0) / 4f, ends.get(1) / 4f);
          path.lineTo(ends.get(2) / 4f, ends.get(3) / 4f);
        }
      }
    }
    return path;
  }

  /** At what share of its length a segment enters or leaves the view, on one axis. */
  private double crossing(double start, double change, boolean entering) {
    if (change == 0) {
      return (start >= 0 && start <= size) == entering
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    return (((change > 0) == entering ? 0 : size) - start) / change;
  }

  /** A dot on each visible end of a segment. */
  Path2D dots(Segments segments, double radius) {
    Path2D dots = new Path2D.Float();
    BitSet drawn = new BitSet();
    for (int end = 0; end < 2 * segments.size(); end++) {
      double x = x(end % 2 == 0 ? segments.x1(end / 2) : segments.x2(end / 2));
      double y = y(end % 2 == 0 ? segments.y1(end / 2) : segments.y2(end / 2));
      int pixel = ((int) y) * size + ((int) x);
      if (x >= 0 && x < size && y >= 0 && y < size && !drawn.get(pixel)) {
        drawn.set(pixel);
        dots.append(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), false);
      }
    }
    return dots;
  }
}
