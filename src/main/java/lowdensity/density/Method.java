package lowdensity.density;

import java.util.Locale;
import lowdensity.density.approximate.Family;
import lowdensity.density.approximate.PaperFamilies;
import lowdensity.density.approximate.ProvedFamily;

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

  ProvedFamily family() {
    Family balls =
        switch (this) {
          case APPROX25 -> PaperFamilies.APPROX25;
          case APPROX4 -> PaperFamilies.APPROX4;
          case APPROX3 -> PaperFamilies.approx3();
          case EXACT ->
              throw new IllegalArgumentException("the exact method has no family of balls");
        };
    // The paper's balls cover with over 0.05 to spare.
    return new ProvedFamily(balls, factor, 0.05);
  }

  /** Returns the name used on the command line and in result files, such as {@code approx4}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
