package lowdensity.density;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lowdensity.density.approximate.WorstSearch;
import lowdensity.geometry.Fraction;
import lowdensity.geometry.Segments;

/**
 * The factor of a family of balls, from both sides. Internal.
 *
 * @param proved unbounded if there is no proof
 * @param reached λ ÷ the family's value on the worst input that was found
 */
public record TrueFactor(String method, int balls, Fraction proved, Fraction reached) {
  /** Beyond this, a start of the search takes long and seldom succeeds. */
  private static final int HIGHEST_VALUE = 6;

  /**
   * Aims at the proved ratio first. Failing that, it takes each value of the family in turn, and
   * adds segments for as long as the value can be kept.
   *
   * @param worst takes the worst input
   */
  public static TrueFactor of(String method, BallFamily family, Consumer<Segments> worst) {
    Fraction proved = family.fractionalFactor().orElse(Fraction.UNBOUNDED);
    Segments input =
        WorstSearch.find(family.balls, proved.numerator(), proved.denominator())
            .orElse(Segments.of(0, 0, 1, 0));
    Fraction reached = confirmed(family, input);
    for (int value = 1; value <= HIGHEST_VALUE && reached.compareTo(proved) < 0; value++) {
      int segments = reached.numerator() * value / reached.denominator() + 1;
      for (; new Fraction(segments, value).compareTo(proved) < 0; segments++) {
        Optional<Segments> worse = WorstSearch.find(family.balls, segments, value);
        if (worse.isEmpty()) {
          break;
        }
        input = worse.get();
        reached = confirmed(family, input);
      }
    }
    worst.accept(input);
    return new TrueFactor(method, family.size(), proved, reached);
  }

  /** Only the real method and the exact search say what an input shows. */
  private static Fraction confirmed(BallFamily family, Segments input) {
    return new Fraction(
        LowDensity.exact(input).value(), family.calculator().compute(input).value());
  }

  /** Under {@code method,balls,proved,reached}. */
  public List<String> cells() {
    return List.of(method, "" + balls, proved.denominator() == 0 ? "" : "" + proved, "" + reached);
  }

  /** What is known, in a sentence. */
  public String account() {
    String exactly =
        proved.denominator() == 0 ? "unbounded: its value can be 0" : "exactly " + proved;
    String range =
        proved.denominator() == 0
            ? "at least " + reached + ", and none is proved"
            : "between " + reached + " and " + proved;
    return "The factor of " + method + " is " + (proved.equals(reached) ? exactly : range) + ".";
  }
}
