package lowdensity.packedness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WitnessTest {
  @Property(tries = 300, seed = "1")
  void aWitnessRemeasuresAfterItsCentreHasMovedAFewUlp(
      @ForAll long seed, @ForAll PackednessMethod method) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments set = Shapes.moved(Shapes.any(seed, 20), 0, 1, 5e7, 5e7);
    PackednessBounds bounds = Packedness.using(method).compute(set);
    Ball saved =
        new Ball(
            bounds.witness().x() + random.nextInt(-5, 6) * Math.ulp(5e7),
            bounds.witness().y() + random.nextInt(-5, 6) * Math.ulp(5e7),
            bounds.witness().radius());
    assertThat(method.measure(set, saved))
        .isCloseTo(bounds.value(), within(method.tolerance(set, saved)));
  }

  @ParameterizedTest
  @EnumSource(PackednessMethod.class)
  void theToleranceIsTinyOnAnOrdinaryCurve(PackednessMethod method) {
    Segments set = Shapes.moved(Shapes.walk(1, 200, 2), 0, 10, 5e7, 5e7);
    assertThat(method.tolerance(set, Packedness.using(method).compute(set).witness()))
        .isBetween(0.0, 1e-5);
  }

  @Test
  void aChordOfTheUnitShapeHasItsLengthByHand() {
    Segments chord = Segments.of(-9, 0.6, 9, 0.6);
    assertThat(PackednessMethod.DISCS.measure(chord, new Ball(0, 0, 1)))
        .isBetween(1.6 - 1e-12, 1.6);
    assertThat(PackednessMethod.SQUARES.measure(chord, new Ball(0, 0, 1)))
        .isBetween(2 - 1e-12, 2.0);
  }

  @ParameterizedTest
  @EnumSource(PackednessMethod.class)
  void anEmptySetHasZero(PackednessMethod method) {
    Segments empty = Segments.of(1, 1, 1, 1);
    PackednessBounds bounds = Packedness.using(method).compute(empty);
    assertThat(bounds).isEqualTo(new PackednessBounds(0, 0, new Ball(0, 0, 0), true));
    assertThat(method.measure(empty, bounds.witness())).isZero();
  }
}
