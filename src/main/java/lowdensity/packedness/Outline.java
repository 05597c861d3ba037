package lowdensity.packedness;

import java.util.stream.IntStream;
import lowdensity.geometry.Segments;

/**
 * A set as seen from afar: its length, its centre of mass, the disc around that which holds it, and
 * the angle of the direction in which it spreads most.
 */
record Outline(double length, double x, double y, double radius, double angle) {
  static Outline of(Segments set) {
    double length = IntStream.range(0, set.size()).mapToDouble(set::length).sum();
    double x = 0;
    double y = 0;
    for (int i = 0; i < set.size(); i++) {
      x += set.length(i) / length * (set.x1(i) + set.x2(i)) / 2;
      y += set.length(i) / length * (set.y1(i) + set.y2(i)) / 2;
    }
    double furthest = 0;
    double wider = 0;
    double slanted = 0;
    for (int end = 0; end < 2 * set.size(); end++) {
      int i = end / 2;
      double dx = (end % 2 == 0 ? set.x1(i) : set.x2(i)) - x;
      double dy = (end % 2 == 0 ? set.y1(i) : set.y2(i)) - y;
      furthest = Math.max(furthest, dx * dx + dy * dy);
      wider += set.length(i) / length * (dx * dx - dy * dy);
      slanted += set.length(i) / length * 2 * dx * dy;
    }
    return new Outline(length, x, y, Math.sqrt(furthest), StrictMath.atan2(slanted, wider) / 2);
  }
}
