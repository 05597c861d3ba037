package lowdensity.geometry;

import java.math.BigInteger;

/** A ratio of two counts, the first of them positive. It is kept in lowest terms. */
public record Fraction(int numerator, int denominator) implements Comparable<Fraction> {
  /** 1/0, which is above all others. */
  public static final Fraction UNBOUNDED = new Fraction(1, 0);

  /** Reduces the two counts. */
  public Fraction {
    int common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).intValue();
    numerator /= common;
    denominator /= common;
  }

  /** Returns the nearest double. */
  public double doubleValue() {
    return (double) numerator / denominator;
  }

  @Override
  public int compareTo(Fraction other) {
    return Long.compare((long) numerator * other.denominator, (long) other.numerator * denominator);
  }

  /** Returns text such as {@code 9/4} or {@code 3}. */
  @Override
  public String toString() {
    return numerator + (denominator == 1 ? "" : "/" + denominator);
  }
}
