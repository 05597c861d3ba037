package lowdensity.density;

import java.util.Locale;

/** How λ is computed. Every method gives a value with {@code value ≤ λ ≤ factor() · value}. */
public enum Method {
  /** λ itself, by branch and bound. */
  EXACT(1),
  /** The paper's main result: three balls for each triangle of a fine grid around a segment. */
  APPROX3(3),
  /**
   * A 7 × 7 lattice of balls around each segment. The paper uses, but never defines, a factor 4.
   */
  APPROX4(4),
  /** The paper's first algorithm: a 5 × 5 lattice of balls around each segment. */
  APPROX25(25);

  private final int factor;

  Method(int factor) {
    this.factor = factor;
  }

  /** Returns the guaranteed factor. */
  public int factor() {
    return factor;
  }

  /** Returns the name used on the command line and in result files, such as {@code approx4}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
