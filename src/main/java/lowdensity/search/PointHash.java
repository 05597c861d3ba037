package lowdensity.search;

/** A hash of a point, for tables that take its highest bits. */
public final class PointHash {
  /** 2^64 divided by the golden ratio. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private PointHash() {}

  public static long of(double x, double y) {
    return mix(mix(Double.doubleToRawLongBits(x)) + Double.doubleToRawLongBits(y));
  }

  private static long mix(long bits) {
    return (bits ^ bits >>> 32) * SCATTER;
  }
}
