package lowdensity.search;

import lowdensity.geometry.Segments;

/** A square whose centre and half side are so round in binary that quartering it is exact. */
public record GridSquare(double x, double y, double half) {
  /** One that holds the square of this side around the point. */
  public static GridSquare around(double x, double y, double side) {
    double least = 16 * Math.ulp(Math.max(Math.abs(x), Math.abs(y)));
    double half = Math.scalb(1.0, Math.getExponent(0.6 * Math.max(side, least)) + 1);
    double pitch = half / 8;
    return new GridSquare(Math.rint(x / pitch) * pitch, Math.rint(y / pitch) * pitch, half);
  }

  /** Quarter k is to the right if bit 0 is set, and above if bit 1 is. */
  public GridSquare quarter(int k) {
    return new GridSquare(x + ((k & 1) - 0.5) * half, y + ((k >> 1) - 0.5) * half, half / 2);
  }

  /** One that holds all the segments, of which there must be some. */
  public static GridSquare around(Segments segments) {
    double left = segments.x1(0);
    double right = left;
    double bottom = segments.y1(0);
    double top = bottom;
    for (int i = 0; i < segments.size(); i++) {
      // A new extreme is rare, so these branches are faster than Math.min and Math.max.
      for (int end = 0; end < 2; end++) {
        double x = end == 0 ? segments.x1(i) : segments.x2(i);
        double y = end == 0 ? segments.y1(i) : segments.y2(i);
        left = x < left ? x : left;
        right = x > right ? x : right;
        bottom = y < bottom ? y : bottom;
        top = y > top ? y : top;
      }
    }
    return around((left + right) / 2, (bottom + top) / 2, Math.max(right - left, top - bottom));
  }
}
