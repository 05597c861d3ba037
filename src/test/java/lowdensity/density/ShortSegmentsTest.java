package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Upper bounds where the tolerance for ties is a large share of a segment's length. */
class ShortSegmentsTest {
  /** Doubles are 1 apart here. */
  private static final double FAR = 0x1.8p52;

  /** Five segments of 1 ulp at the rim of a ball of radius 5, which a sixth lends its length to. */
  private static final Segments RING =
      Shapes.moved(
          Segments.of(
              9, 0, 10, 0, 3, 8, 3, 9, -7, 5, -8, 5, -7, -5, -8, -5, 3, -8, 3, -9, 60, 0, 60, 5),
          0,
          1,
          FAR,
          FAR);

  private static final List<LowDensity> CALCULATORS =
      List.of(
          LowDensity.using(Method.APPROX3),
          LowDensity.using(Method.APPROX4),
          BallFamily.triangularLattice(0.6, 1.81).calculator());

  private static void assertBoundsHold(Segments set) {
    int lambda = LowDensity.exact(set).value();
    for (LowDensity calculator : CALCULATORS) {
      int bound = calculator.compute(set).upperBound();
      assertThat(bound).isGreaterThanOrEqualTo(lambda);
      for (Index index : Index.values()) {
        assertThat(calculator.withIndex(index).compute(set).upperBound()).isEqualTo(bound);
      }
    }
  }

  @Test
  void theBoundHoldsWhereTheFactorDoesNot() {
    assertThat(LowDensity.exact(RING).value())
        .isGreaterThan(3 * LowDensity.using(Method.APPROX3).compute(RING).value());
    assertBoundsHold(RING);
  }

  @Property(tries = 150, seed = "254")
  void theBoundHoldsFromOneUlpOn(@ForAll long seed) {
    double scale = Math.pow(2, new SplittableRandom(seed).nextDouble(0, 12));
    assertBoundsHold(Shapes.moved(Shapes.any(seed, 25), 0, scale, FAR, FAR));
  }

  @Test
  void aShortSegmentWidensTheBoundOnlyWhileItIsThere() {
    DynamicDensity set = new DynamicDensity();
    for (int i = 0; i < 20; i++) {
      set.insert(10 * i, 0, 10 * i + 1, 0);
    }
    long handle = set.insert(FAR, FAR, FAR + 2, FAR);
    assertThat(set.density().upperBound()).isEqualTo(4);
    set.delete(handle);
    assertThat(set.density().upperBound()).isEqualTo(3);
  }

  /** Such as the steps of a GPS receiver that writes seven decimals. */
  @Test
  void aSegmentOfAMillionUlpLeavesTheBoundOfARoomyFamilyAlone() {
    Segments.Builder set = Segments.builder(20);
    for (int i = 0; i < 20; i++) {
      set.add(116 + i, 40, 116 + i + 1e-7, 40);
    }
    assertThat(CALCULATORS.get(2).compute(set.build()).upperBound()).isEqualTo(3);
  }
}
