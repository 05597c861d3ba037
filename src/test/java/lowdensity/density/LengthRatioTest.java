package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthRatioTest {
  private static final LowDensity EXACT = LowDensity.using(Method.EXACT).withWorkLimit(100_000_000);

  private static int proven(Segments set, double ratio) {
    Density density = EXACT.withLengthRatio(ratio).compute(set);
    assertThat(density.upperBound()).isEqualTo(density.value());
    assertThat(set.count(density.witness(), ratio)).isEqualTo(density.value());
    return density.value();
  }

  @Property(tries = 1500, seed = "1")
  void equalsTheEnumerationOfBoundaryCrossings(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    double[] ratios = {2, 0.5, 3, Math.sqrt(2), Math.exp(random.nextDouble(-4, 7))};
    double ratio = ratios[random.nextInt(ratios.length)];
    Segments set = Shapes.any(seed, 11);
    assertThat(proven(set, ratio)).isEqualTo(Oracle.lambda(set, ratio));
  }

  /** A ball of radius 1/K covers 2/K unit steps, and touches one more at each end. */
  @ParameterizedTest
  @CsvSource({"0.25, 10", "0.5, 6", "1, 4", "2, 3", "2.001, 2", "1e6, 2"})
  void aLineHasTheValueKnownByHand(double ratio, int lambda) {
    assertThat(proven(Shapes.line(40, 116.3, 39.9, 1e-5, 0.61), ratio)).isEqualTo(lambda);
  }

  @Property(tries = 60, seed = "2")
  void theValueFallsAsTheRatioRisesThroughAllDoubles(@ForAll long seed) {
    Segments set = Shapes.any(seed, 12);
    int last = set.size();
    assertThat(proven(set, Double.MIN_VALUE)).isEqualTo(last);
    for (double ratio :
        new double[] {1e-300, 1e-9, 1, 1e3, 1e6, 1e9, 1e13, 1e17, 1e200, Double.MAX_VALUE}) {
      int lambda = proven(set, ratio);
      assertThat(lambda).as("ratio " + ratio).isBetween(1, last);
      last = lambda;
    }
  }

  @Test
  void anApproximationRefusesAnyRatioButOne() {
    LowDensity approx3 = LowDensity.using(Method.APPROX3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> approx3.withLengthRatio(2))
        .withMessageContaining("exact method");
    Segments set = Shapes.walk(1, 50, 2);
    assertThat(approx3.withLengthRatio(1).compute(set)).isEqualTo(approx3.compute(set));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aRatioMustBePositiveAndFinite(double ratio) {
    assertThatIllegalArgumentException().isThrownBy(() -> EXACT.withLengthRatio(ratio));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Segments.of().count(new Ball(0, 0, 1), ratio));
  }
}
