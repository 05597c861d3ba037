package lowdensity.index;

import java.util.ArrayList;
import java.util.List;
import lowdensity.geometry.SegmentTable;

/**
 * The paper's covering lemma: a block of canonical squares, all of one level, over a region.
 *
 * <p>The level is the lowest whose squares are as wide as the segment's neighbourhood, so two by
 * two squares cover it. A square lists the segments of its own level and above. At the usual reach
 * those are at least 1/13 of its side long, so O(λ) of them meet it, which is all that the paper's
 * analysis needs.
 */
record Covering(int level, long left, long bottom, long right, long top) {
  /** The squares over everything that the balls around a segment reach: the paper's Q_s. */
  static Covering ofNeighbourhood(SegmentTable table, int row, double lengths) {
    double length = table.length(row);
    double slack = table.slack(row);
    double reach = lengths * length + slack;
    // The floor keeps cell numbers within 53 bits for a segment far shorter than an ulp of its
    // place.
    int level = levelFor(Math.max(length, table.absoluteTolerance(row) / 4), lengths);
    double x = table.midX(row);
    double y = table.midY(row);
    return over(level, x - reach, y - reach, x + reach, y + reach);
  }

  /**
   * The squares over the segment itself, from which it is pushed down. Their level is that of the
   * largest ball that can count it, which a tie can put above the level of its own length.
   */
  static Covering ofSegment(SegmentTable table, int row, double lengths) {
    double slack = 2 * table.slack(row);
    return over(
        levelFor(table.limit(row), lengths),
        Math.min(table.x1(row), table.x2(row)) - slack,
        Math.min(table.y1(row), table.y2(row)) - slack,
        Math.max(table.x1(row), table.x2(row)) + slack,
        Math.max(table.y1(row), table.y2(row)) + slack);
  }

  private static int levelFor(double radius, double lengths) {
    return Math.getExponent(2 * lengths * radius) + 1;
  }

  private static Covering over(int level, double left, double bottom, double right, double top) {
    double scale = Square.side(-level);
    return new Covering(
        level,
        (long) Math.floor(left * scale),
        (long) Math.floor(bottom * scale),
        (long) Math.floor(right * scale),
        (long) Math.floor(top * scale));
  }

  List<Square> squares() {
    List<Square> squares = new ArrayList<>(4);
    for (long y = bottom; y <= top; y++) {
      for (long x = left; x <= right; x++) {
        squares.add(new Square(level, x, y));
      }
    }
    return squares;
  }
}
