package lowdensity.storage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** With exactly this many places. A tie goes to the even digit. */
  public static String fixed(double value, int places) {
    // With an exact power of ten, the product's own rounding can reach a tie, but not cross one.
    double scaled = value * Math.pow(10, places);
    double whole = Math.rint(scaled);
    BigDecimal rounded =
        places <= 22 && Math.abs(scaled) < 0x1p52 && Math.abs(scaled - whole) < 0.5
            ? BigDecimal.valueOf((long) whole, places)
            : new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
    return rounded.toPlainString();
  }

  /** The same for a lower bound, which must stay one. */
  public static String atMost(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.FLOOR).toPlainString();
  }

  /** The same for an upper bound. */
  public static String atLeast(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.CEILING).toPlainString();
  }

  /** With as many digits as it takes to read the same double back. */
  public static String exact(double value) {
    return plain(BigDecimal.valueOf(value));
  }

  /** With at most this many significant digits. */
  public static String significant(double value, int digits) {
    return plain(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** A share from 0 to 1 as a whole percentage. It is 0% or 100% only if it is so exactly. */
  public static String percent(double share) {
    String whole = fixed(100 * share, 0);
    if (whole.equals("0") && share > 0) {
      return "under 1%";
    }
    return whole.equals("100") && share < 1 ? "over 99%" : whole + "%";
  }

  private static String plain(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return Math.abs(shortest.precision() - shortest.scale()) > 20
        ? shortest.toString()
        : shortest.toPlainString();
  }
}
