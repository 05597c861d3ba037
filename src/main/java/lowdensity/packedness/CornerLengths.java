package lowdensity.packedness;

/**
 * The values at the eight corners of a box of a convex function that bounds the length in its
 * discs. Between the corners that function lies below their interpolation, which bounds a part of
 * the box at no cost.
 *
 * <p>Corner k is to the right if bit 0 is set, above if bit 1 is, and at the top radius if bit 2
 * is.
 */
@SuppressWarnings("ArrayRecordComponent")
record CornerLengths(double[] lengths) {
  static final int COUNT = 8;
  private static final int TOP = 4;

  /** A convex function divided by the radius is greatest at a corner. */
  double bound(DiscBox box) {
    return Math.max(greatest(0) / box.lo, greatest(TOP) / box.hi);
  }

  double boundOfQuarter(DiscBox box, int k) {
    return Math.max(greatestInQuarter(k) / box.lo, greatestInQuarter(TOP + k) / box.hi);
  }

  double boundOfHalf(DiscBox box, boolean upper) {
    double twiceAtMiddle = 0;
    for (int k = 0; k < TOP; k++) {
      twiceAtMiddle = Math.max(twiceAtMiddle, lengths[k] + lengths[TOP + k]);
    }
    return Math.max(
        twiceAtMiddle / (box.lo + box.hi), upper ? greatest(TOP) / box.hi : greatest(0) / box.lo);
  }

  double boundAtMiddle(DiscBox box) {
    return (mean(0) + mean(TOP)) / (box.lo + box.hi);
  }

  private double greatest(int first) {
    return Math.max(
        Math.max(lengths[first], lengths[first + 1]),
        Math.max(lengths[first + 2], lengths[first + 3]));
  }

  private double greatestInQuarter(int k) {
    double onAnEdge = (lengths[k] + Math.max(lengths[k ^ 1], lengths[k ^ 2])) / 2;
    return Math.max(Math.max(lengths[k], mean(k)), onAnEdge);
  }

  /** Of the four corners that share the radius of corner k. */
  private double mean(int k) {
    return (lengths[k] + lengths[k ^ 1] + lengths[k ^ 2] + lengths[k ^ 3]) / 4;
  }
}
