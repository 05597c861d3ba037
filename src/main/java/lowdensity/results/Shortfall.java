package lowdensity.results;

import java.util.Comparator;

/** A method's value on one curve, beside that curve's λ, which is above 0. */
public record Shortfall(String dataset, String curve, int value, int lambda) {
  /**
   * Of equal shares, that of the greater λ says more. The names make it independent of any order.
   */
  public static final Comparator<Shortfall> WORST_FIRST =
      Comparator.comparingDouble(Shortfall::share)
          .thenComparingInt(one -> -one.lambda)
          .thenComparing(Shortfall::dataset)
          .thenComparing(Shortfall::curve);

  public double share() {
    return (double) value / lambda;
  }
}
