package lowdensity.packedness;

/**
 * A table of the secant and tangent of the angle at which a line crosses the rim of a disc, by its
 * depth: the share of the radius by which it reaches in. Any angle gives a true bound, so depths
 * are rounded to six binary digits, which loosens a bound by less than 2e-5 and saves a root and a
 * division.
 */
final class RimSlopes {
  private static final int DROPPED_BITS = 46;
  private static final int SHALLOWEST = key(0x1p-40);
  private static final int DEEPEST = key(1);
  private static final double[] SLOPES = tabulate();

  private RimSlopes() {}

  /** Keys order as positive depths do, and that of a negative depth is negative. */
  static int key(double depth) {
    return (int) (Double.doubleToRawLongBits(depth) >> DROPPED_BITS);
  }

  static int row(int key) {
    return 2 * (Math.min(DEEPEST, Math.max(SHALLOWEST, key)) - SHALLOWEST);
  }

  static double secant(int row) {
    return SLOPES[row];
  }

  static double tangent(int row) {
    return SLOPES[row + 1];
  }

  private static double[] tabulate() {
    double[] slopes = new double[row(DEEPEST) + 2];
    for (int key = SHALLOWEST; key <= DEEPEST; key++) {
      double depth = Math.min(1, Double.longBitsToDouble((2L * key + 1) << (DROPPED_BITS - 1)));
      slopes[row(key)] = 1 / Math.sqrt(depth * (2 - depth));
      slopes[row(key) + 1] = (1 - depth) * slopes[row(key)];
    }
    return slopes;
  }
}
