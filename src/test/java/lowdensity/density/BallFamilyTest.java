package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.experiment.ExperimentFile;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.results.FamilyMethod;
import lowdensity.testing.DrawnFamily;
import lowdensity.testing.Oracle;
import lowdensity.testing.PlainCover;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallFamilyTest {
  @Test
  void theKnownFactorsAreFound() {
    assertThat(BallFamily.of(Method.APPROX4).factor()).hasValue(4);
    assertThat(BallFamily.of(Method.APPROX3).factor()).hasValue(3);
    assertThat(BallFamily.of(Method.APPROX25).factor()).hasValue(5);
    BallFamily three = BallFamily.triangularLattice(0.6, 1.81);
    BallFamily four = BallFamily.triangularLattice(0.95, 2);
    assertThat(List.of(three.size(), four.size())).containsExactly(37, 19);
    assertThat(three.factor()).hasValue(3);
    assertThat(four.factor()).hasValue(4);
    assertThat(three.uncovered()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"turn12, 12, 4", "turn24, 24, 3"})
  void theSmallestFamiliesHaveTheirFactorByProofAndByBruteForce(
      String name, int balls, int factor) {
    FamilyMethod family = ExperimentFile.find("compare").experiment().family(name).orElseThrow();
    assertThat(List.of(family.balls(), family.factor())).containsExactly(balls, factor);
    List<double[]> centres =
        IntStream.range(0, balls)
            .mapToObj(
                k -> new double[] {family.centres().get(2 * k), family.centres().get(2 * k + 1)})
            .toList();
    DrawnFamily drawn = new DrawnFamily(centres, true);
    for (int i = -30; i <= 30; i++) {
      for (int j = -20; j <= 20; j++) {
        assertThat(
                drawn.outside(i / 20.0, j / 20.0) > 0
                    || PlainCover.takes(centres, i / 20.0, j / 20.0, factor))
            .as("%d, %d", i, j)
            .isTrue();
      }
    }
  }

  @Test
  void approx25KeepsItsReleasedBound() {
    Segments line = Shapes.line(200, 0, 0, 1, 0);
    Density found = LowDensity.using(Method.APPROX25).compute(line);
    assertThat(found.upperBound()).isEqualTo(25 * found.value());
    assertThat(BallFamily.of(Method.APPROX25).calculator().compute(line).upperBound())
        .isEqualTo(5 * found.value());
  }

  @Property(tries = 60, seed = "141")
  void everyIndexGivesTheBestBallWithinTheProvedFactor(@ForAll long seed) {
    DrawnFamily drawn = DrawnFamily.from(seed);
    BallFamily family = drawn.family();
    for (int k = 0; k < 4; k++) {
      Segments set = Shapes.any(seed + k, 60);
      int lambda = LowDensity.exact(set).value();
      int best = Oracle.family(set, drawn.flat(), drawn.turning());
      for (Index index : Index.values()) {
        Density found = family.calculator().withIndex(index).compute(set);
        assertThat(found.value()).isEqualTo(best);
        assertThat(Oracle.count(set, found.witness())).isEqualTo(found.value());
        assertThat(lambda).isBetween(found.value(), found.upperBound());
        assertThat(found.upperBound())
            .isEqualTo(
                family.factor().isPresent()
                    ? Math.min(set.size(), family.factor().getAsInt() * found.value())
                    : set.size());
      }
    }
  }

  @Property(tries = 100, seed = "142")
  void aFewBallsFarFromTheSegmentAreSearchedLikeAnyOthers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] centres = random.doubles(2L * random.nextInt(1, 4), -7, 7).toArray();
    Segments set = Shapes.walk(seed, random.nextInt(1, 80), 1);
    for (Index index : Index.values()) {
      Density found = BallFamily.of(centres).turning().calculator().withIndex(index).compute(set);
      assertThat(found.value()).isEqualTo(Oracle.family(set, centres, true));
      assertThat(found.witness().radius()).isPositive();
      assertThat(Oracle.count(set, found.witness())).isEqualTo(found.value());
    }
  }

  @Test
  void sampledBallsAreCoveredByAsFewAsWasProvedAndNamedGapsAreReal() {
    Set<Integer> factors = new TreeSet<>();
    for (int seed = 0; seed < 40; seed++) {
      DrawnFamily drawn = DrawnFamily.from(seed);
      BallFamily family = drawn.family();
      int factor = family.factor().orElse(0);
      factors.add(factor);
      if (factor == 0) {
        Ball gap = family.uncovered().orElseThrow();
        assertThat(drawn.outside(gap.x(), gap.y())).isLessThan(1e-9);
        assertThat(PlainCover.takes(drawn.centres(), gap.x(), gap.y(), 20))
            .as("seed %d", seed)
            .isFalse();
        continue;
      }
      SplittableRandom random = new SplittableRandom(seed);
      for (int k = 0; k < 60; k++) {
        double x = random.nextDouble(-1.5, 1.5);
        double y = random.nextDouble(-1.5, 1.5);
        assertThat(drawn.outside(x, y) > 0 || PlainCover.takes(drawn.centres(), x, y, factor))
            .as("seed %d at %s, %s", seed, x, y)
            .isTrue();
      }
    }
    assertThat(factors).contains(0, 3, 4, 5);
  }

  @Test
  void aGapInTheMiddleOfAFineLatticeIsCaughtHoweverSmall() {
    double[] ring =
        IntStream.range(0, 240)
            .mapToDouble(
                k ->
                    (k < 120 ? 1.0001 : 2)
                        * (k % 2 == 0
                            ? Math.cos(k * Math.PI / 60)
                            : Math.sin((k - 1) * Math.PI / 60)))
            .toArray();
    BallFamily family = BallFamily.of(ring);
    assertThat(family.factor()).isEmpty();
    Ball gap = family.uncovered().orElseThrow();
    assertThat(Math.hypot(gap.x(), gap.y())).isLessThan(0.001);
    assertThat(
            BallFamily.of(
                    DoubleStream.concat(DoubleStream.of(ring), DoubleStream.of(0, 0)).toArray())
                .factor())
        .isPresent();
  }

  @Test
  void pointsOnTheRimOfTheReachAreInAndRepeatsAreOneBall() {
    assertThat(BallFamily.squareLattice(0.1, 0.3).size()).isEqualTo(29);
    assertThat(BallFamily.triangularLattice(1, 0).size()).isOne();
    assertThat(BallFamily.of(0, 0, -0.0, 0, 1, 0, 1, 0).size()).isEqualTo(2);
  }

  @Test
  void badDefinitionsAreRefusedAtOnce() {
    assertThatThrownBy(() -> BallFamily.squareLattice(0, 2))
        .hasMessageContaining("pitch must be above 0");
    assertThatThrownBy(() -> BallFamily.squareLattice(1, Double.NaN))
        .hasMessageContaining("reach must be");
    for (double pitch : new double[] {0.03, 0.0035, 1e-300}) {
      assertThatThrownBy(() -> BallFamily.triangularLattice(pitch, 2))
          .hasMessageContaining("at most 10000 balls");
    }
    assertThatThrownBy(() -> BallFamily.of(1, 2, 3)).hasMessageContaining("pairs");
    assertThatThrownBy(() -> BallFamily.of(0, 11)).hasMessageContaining("within 10");
    assertThatThrownBy(() -> BallFamily.of(Method.EXACT))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
