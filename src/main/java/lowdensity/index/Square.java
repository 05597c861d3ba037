package lowdensity.index;

import lowdensity.geometry.CountingRule;

/**
 * A canonical square: cell (x, y) of the unbounded grid of side 2^level, ordered in Z-order.
 *
 * <p>The level is kept apart from the cell numbers, so a set may span any range of scales; one
 * interleaved 64-bit key could not. No cell crosses an axis, so the four quadrants of the plane
 * meet only in {@link #PLANE}.
 */
record Square(int level, long x, long y) implements Comparable<Square> {
  /** The root of every tree. */
  static final Square PLANE = new Square(1 << 20, 0, 0);

  private static final double HALF_DIAGONAL = Math.sqrt(0.5);

  boolean isPlane() {
    return level == PLANE.level;
  }

  /** 2^level, for the levels that coordinates within range can have. */
  static double side(int level) {
    return Double.longBitsToDouble((long) (level + 1023) << 52);
  }

  double centreX() {
    return ((double) x + 0.5) * side(level);
  }

  double centreY() {
    return ((double) y + 0.5) * side(level);
  }

  /** The radius of a disc around the centre that holds the square. */
  double radius() {
    return CountingRule.widen(HALF_DIAGONAL * side(level));
  }

  /** Whether the other square is this one or lies inside it. */
  boolean contains(Square other) {
    int up = level - other.level;
    return isPlane() || (up >= 0 && lift(other.x, up) == x && lift(other.y, up) == y);
  }

  /** Which quarter, 0 to 3 in Z-order, holds a smaller square inside this one. */
  int quarterOf(Square inner) {
    if (isPlane()) {
      return (inner.y < 0 ? 0 : 2) + (inner.x < 0 ? 0 : 1);
    }
    int up = level - 1 - inner.level;
    return (int) (2 * (lift(inner.y, up) & 1) + (lift(inner.x, up) & 1));
  }

  /** The smallest canonical square that holds both, from the first bit in which they differ. */
  Square commonAncestor(Square other) {
    if (isPlane() || other.isPlane() || ((x ^ other.x) | (y ^ other.y)) < 0) {
      return PLANE;
    }
    int shared = Math.max(level, other.level);
    long ax = lift(x, shared - level);
    long ay = lift(y, shared - level);
    long differing =
        (ax ^ lift(other.x, shared - other.level)) | (ay ^ lift(other.y, shared - other.level));
    int up = Long.SIZE - Long.numberOfLeadingZeros(differing);
    return new Square(shared + up, ax >> up, ay >> up);
  }

  /** Z-order: a square comes before what it holds; then bottom before top, left before right. */
  @Override
  public int compareTo(Square other) {
    if (isPlane() || other.isPlane()) {
      return Integer.compare(other.level, level);
    }
    int shared = Math.max(level, other.level);
    long ax = lift(x, shared - level);
    long ay = lift(y, shared - level);
    long bx = lift(other.x, shared - other.level);
    long by = lift(other.y, shared - other.level);
    if (ax == bx && ay == by) {
      return Integer.compare(other.level, level);
    }
    boolean rowDecides = Long.numberOfLeadingZeros(ay ^ by) <= Long.numberOfLeadingZeros(ax ^ bx);
    return rowDecides ? Long.compare(ay, by) : Long.compare(ax, bx);
  }

  /** A cell number some levels up. Java takes a shift modulo 64, hence the cap. */
  private static long lift(long cell, int levels) {
    return cell >> Math.min(levels, Long.SIZE - 1);
  }
}
