package lowdensity.density;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lowdensity.density.approximate.FactorProof;
import lowdensity.density.approximate.Family;
import lowdensity.density.approximate.ProvedFamily;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * An approximation of λ as data: the balls that are tried around each segment s. Each has radius
 * |s|, and its centre is given in units of |s| from the midpoint of s. The value is the largest
 * count of any of them, and so is never above λ.
 *
 * <pre>{@code
 * BallFamily family = BallFamily.triangularLattice(0.6, 1.81);
 * family.size();    // 37
 * family.factor();  // 3
 * Density estimate = family.calculator().compute(segments);
 * }</pre>
 *
 * <p>A family has at most 10,000 balls, centred within 10 lengths of the midpoint. A definition
 * that breaks this gets an {@link IllegalArgumentException}. Instances are immutable and
 * thread-safe.
 */
public final class BallFamily {
  final Family balls;
  private @Nullable ProvedFamily proof;

  private BallFamily(Family balls) {
    this.balls = balls;
  }

  /**
   * Returns the points of a square lattice within {@code reach} of the midpoint, which is one of
   * them.
   */
  public static BallFamily squareLattice(double pitch, double reach) {
    return new BallFamily(Family.lattice(false, pitch, reach));
  }

  /** Returns the same for a lattice of equilateral triangles in horizontal rows. */
  public static BallFamily triangularLattice(double pitch, double reach) {
    return new BallFamily(Family.lattice(true, pitch, reach));
  }

  /** Returns the balls with the centres x1, y1, x2, y2 and so on. */
  public static BallFamily of(double... centres) {
    return new BallFamily(Family.of(centres));
  }

  /**
   * Returns the balls of a built-in approximation.
   *
   * @throws IllegalArgumentException for {@link Method#EXACT}
   */
  public static BallFamily of(Method method) {
    return new BallFamily(method.family().balls());
  }

  /** Returns a copy whose x axis runs along each segment, from its first point to its second. */
  public BallFamily turning() {
    return new BallFamily(balls.turning());
  }

  /** Returns the number of balls; for {@link Method#APPROX3}, that around a horizontal segment. */
  public int size() {
    return balls.size();
  }

  /**
   * Returns a k with λ ≤ k · value if no segment is under 2e7 ulp long, or nothing if no k is
   * proved. It is proved by machine when first needed, and need not be the least.
   */
  public OptionalInt factor() {
    return proof().factor() == 0 ? OptionalInt.empty() : OptionalInt.of(proof().factor());
  }

  /**
   * Returns a factor that need not be whole, and is at most {@link #factor}: 9/4 for {@link
   * Method#APPROX3}. Each call proves it anew, which takes seconds for a fine family.
   */
  public Optional<Fraction> fractionalFactor() {
    if (proof().factor() == 0) {
      return Optional.empty();
    }
    Fraction byRounds = new FactorProof(balls, FactorProof.NARROW).factor(false);
    return Optional.of(Collections.min(List.of(new Fraction(proof().factor(), 1), byRounds)));
  }

  /**
   * Returns why there is no factor, if there is none: a unit ball, in the family's coordinates,
   * that could be the densest and that the family does not cover with room to spare.
   */
  public Optional<Ball> uncovered() {
    return new FactorProof(balls, FactorProof.NARROW).uncovered();
  }

  /** Returns a calculator that tries these balls, with the quadtree. */
  public LowDensity calculator() {
    return LowDensity.using(proof());
  }

  private synchronized ProvedFamily proof() {
    if (proof == null) {
      proof = ProvedFamily.byMachine(balls);
    }
    return proof;
  }
}
