package lowdensity.report.witness;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;

/** A square of the plane, {@code half} to each side of a centre, shown {@code size} pixels wide. */
record Viewport(double centreX, double centreY, double half, int size) {
  /** More lines than this make a large file and a blot. */
  private static final int MOST_LINES = 30_000;

  /** More dots than this hide the lines. */
  private static final int MOST_DOTS = 3_000;

  /** Takes a line in pixels, and says whether to go on. */
  private interface Lines {
    boolean accept(double x1, double y1, double x2, double y2);
  }

  double pixels(double length) {
    return length / half * size / 2;
  }

  double x(double x) {
    return size / 2.0 + pixels(x - centreX);
  }

  double y(double y) {
    return size / 2.0 - pixels(y - centreY);
  }

  /** A circle around the ball's centre, with this radius in pixels. */
  Ellipse2D circle(Ball ball, double radius) {
    return new Ellipse2D.Double(x(ball.x()) - radius, y(ball.y()) - radius, 2 * radius, 2 * radius);
  }

  /** A length of 1, 2 or 5 times a power of ten that suits a scale bar. */
  double roundLength() {
    double power = Math.pow(10, Math.floor(Math.log10(half / 2)));
    return power * (half / 2 >= 5 * power ? 5 : half / 2 >= 2 * power ? 2 : 1);
  }

  /**
   * What is visible of some parts of the segments, unless that is too much to draw line by line.
   * Ends are rounded to a quarter of a pixel, and repeats are left out.
   */
  Optional<Path2D> path(Segments segments, IntFunction<Span> parts) {
    Path2D path = new Path2D.Float();
    Set<Long> drawn = new HashSet<>();
    visit(
        segments,
        parts,
        (x1, y1, x2, y2) -> {
          if (drawn.add(
              quarters(x1) << 48 | quarters(y1) << 32 | quarters(x2) << 16 | quarters(y2))) {
            path.moveTo(quarters(x1) / 4f, quarters(y1) / 4f);
            path.lineTo(quarters(x2) / 4f, quarters(y2) / 4f);
          }
          return drawn.size() <= MOST_LINES;
        });
    return drawn.size() <= MOST_LINES ? Optional.of(path) : Optional.empty();
  }

  /** The same for any number of segments. */
  Shading shading(Segments segments, IntFunction<Span> parts) {
    Shading shading = new Shading(size);
    visit(
        segments,
        parts,
        (x1, y1, x2, y2) -> {
          shading.add(x1, y1, x2, y2);
          return true;
        });
    return shading;
  }

  private long quarters(double pixel) {
    return Math.round(4 * Math.max(0, Math.min(size, pixel)));
  }

  private void visit(Segments segments, IntFunction<Span> parts, Lines lines) {
    Ball view = new Ball(centreX, centreY, half);
    for (int i = 0; i < segments.size(); i++) {
      Span visible = Span.inSquare(segments, i, view);
      Span part = visible.isEmpty() ? visible : visible.within(parts.apply(i));
      if (!part.isEmpty()) {
        double[] ends = part.ends(segments, i);
        if (!lines.accept(x(ends[0]), y(ends[1]), x(ends[2]), y(ends[3]))) {
          return;
        }
      }
    }
  }

  /** A dot on each visible end of a segment, unless there are too many. */
  Optional<Path2D> dots(Segments segments, double radius) {
    Path2D dots = new Path2D.Float();
    BitSet drawn = new BitSet();
    int count = 0;
    for (int end = 0; end < 2 * segments.size() && count <= MOST_DOTS; end++) {
      double x = x(end % 2 == 0 ? segments.x1(end / 2) : segments.x2(end / 2));
      double y = y(end % 2 == 0 ? segments.y1(end / 2) : segments.y2(end / 2));
      int pixel = ((int) y) * size + ((int) x);
      if (x >= 0 && x < size && y >= 0 && y < size && !drawn.get(pixel)) {
        drawn.set(pixel);
        dots.append(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), false);
        count++;
      }
    }
    return count <= MOST_DOTS ? Optional.of(dots) : Optional.empty();
  }
}
