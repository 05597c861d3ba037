package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import lowdensity.density.approximate.WorstSearch;
import lowdensity.experiment.ExperimentFile;
import lowdensity.geometry.Fraction;
import lowdensity.geometry.Segments;
import lowdensity.testing.DrawnFamily;
import lowdensity.testing.Oracle;
import lowdensity.testing.PlainCover;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrueFactorTest {
  private static final Path CASES = Path.of("../shared/worst-cases");

  @Test
  void finerLatticesHaveFactorsBelowTheirWholeOnes() {
    BallFamily triangular = BallFamily.triangularLattice(0.25, 2.4);
    assertThat(triangular.factor()).hasValue(3);
    assertThat(triangular.fractionalFactor()).hasValue(new Fraction(5, 2));
    assertThat(BallFamily.squareLattice(0.3, 2.4).fractionalFactor()).hasValue(new Fraction(8, 3));
    assertThat(BallFamily.of(0, 0).fractionalFactor()).isEmpty();
  }

  @Test
  void fractionsAreInLowestTermsAndOrdered() {
    assertThat(Stream.of(new Fraction(7, 0), new Fraction(6, 2), new Fraction(18, 8)).sorted())
        .map(Fraction::toString)
        .containsExactly("9/4", "3", "1/0");
  }

  @ParameterizedTest
  @CsvSource({
    "approx25, 4, 1",
    "approx3, 9, 4",
    "approx4, 4, 1",
    "tri37, 3, 1",
    "turn12, 4, 1",
    "turn24, 3, 1"
  })
  void noProofIsBelowACaseThatAnotherSearchFound(String name, int lambda, int value)
      throws IOException {
    assumeTrue(Files.isDirectory(CASES), "the cases in ../shared are absent");
    ExperimentFile shipped = ExperimentFile.empty();
    BallFamily family =
        shipped.methodsNamed(name).isEmpty()
            ? BallFamily.triangularLattice(0.6, 1.81)
            : shipped.family(name).orElseThrow();
    Segments set =
        Segments.of(
            Files.readAllLines(CASES.resolve(name + "-" + lambda + "-" + value + ".csv")).stream()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray());
    assertThat(LowDensity.exact(set).value()).isEqualTo(lambda);
    assertThat(family.calculator().compute(set).value()).isEqualTo(value);
    assertThat(family.fractionalFactor().orElseThrow())
        .isGreaterThanOrEqualTo(new Fraction(lambda, value));
  }

  @Property(tries = 12, seed = "251")
  void whatIsReachedIsRealAndNoMoreThanIsProved(@ForAll long seed) {
    DrawnFamily drawn = DrawnFamily.from(seed);
    BallFamily family = drawn.family();
    List<Segments> worst = new ArrayList<>();
    TrueFactor factor = TrueFactor.of("drawn", family, worst::add);
    assertThat(factor.reached())
        .isGreaterThan(new Fraction(2, 1))
        .isLessThanOrEqualTo(factor.proved())
        .isEqualTo(
            new Fraction(
                Oracle.lambda(worst.get(0)),
                Oracle.family(worst.get(0), drawn.flat(), drawn.turning())));
    family
        .factor()
        .ifPresent(
            whole -> assertThat(factor.proved()).isLessThanOrEqualTo(new Fraction(whole, 1)));
  }

  /**
   * The search above stops at the proof. This one is let past it, as it would be by a false one.
   */
  @Property(tries = 6, seed = "252")
  void theSearchFindsNothingJustAboveAProof(@ForAll long seed) {
    BallFamily family = DrawnFamily.from(seed, 0.4, 0.7).family();
    family
        .fractionalFactor()
        .ifPresent(
            proved -> {
              int segments = 2 * proved.numerator() / proved.denominator() + 1;
              assertThat(WorstSearch.find(family.balls, segments, 2)).isEmpty();
            });
  }

  @Test
  void sampledPointsOfSampledBallsAreCoveredAsOftenAsWasProved() {
    Set<Integer> rounds = new TreeSet<>();
    for (int seed = 0; seed < 16; seed++) {
      DrawnFamily drawn = DrawnFamily.from(seed, 0.2, 0.6);
      Fraction proved = drawn.family().fractionalFactor().orElse(Fraction.UNBOUNDED);
      rounds.add(proved.denominator());
      SplittableRandom random = new SplittableRandom(seed);
      for (int k = 0; k < 40 && proved.denominator() > 0; k++) {
        double x = random.nextDouble(-1.5, 1.5);
        double y = random.nextDouble(-1.5, 1.5);
        assertThat(drawn.outside(x, y) > 0 || isCovered(drawn.centres(), x, y, proved))
            .as("seed %d at %s, %s: %s", seed, x, y, proved)
            .isTrue();
      }
    }
    assertThat(rounds).contains(1, 2, 3);
  }

  private static boolean isCovered(List<double[]> centres, double x, double y, Fraction by) {
    return PlainCover.coversOften(centres, x, y, by)
        || PlainCover.takes(centres, x, y, by.numerator() / by.denominator());
  }

  /** The proof takes one period of the grid for all. This takes real segments of any direction. */
  @Test
  void theBallsOfApprox3CoverFourTimesWithNineAndNotWithFewer() {
    SplittableRandom random = new SplittableRandom(253);
    int needingMore = 0;
    for (int k = 0; k < 300; k++) {
      double angle = random.nextDouble(Math.PI);
      double along = random.nextInt(-1, 2) / 2.0;
      double away = random.nextDouble(2 * Math.PI);
      double x = along * Math.cos(angle) + Math.cos(away);
      double y = along * Math.sin(angle) + Math.sin(away);
      List<double[]> near =
          Oracle.triangleBalls(Math.cos(angle), Math.sin(angle)).stream()
              .filter(centre -> Math.hypot(centre[0] - x, centre[1] - y) < 0.5)
              .toList();
      assertThat(PlainCover.coversOften(near, x, y, new Fraction(9, 4)))
          .as("%s, %s", x, y)
          .isTrue();
      needingMore += PlainCover.coversOften(near, x, y, new Fraction(15, 7)) ? 0 : 1;
    }
    assertThat(needingMore).as("places where a round too many would be seen").isPositive();
  }

  /** The two inputs that the manual proves by hand. */
  @Test
  void fourDiagonalsHoldApprox4ToOneAndAPinwheelHoldsAFineLatticeUnderHalf() {
    Segments diagonals = Segments.of(1, 1, 2, 2, -1, 1, -2, 2, -1, -1, -2, -2, 1, -1, 2, -2);
    assertThat(Oracle.lambda(diagonals)).isEqualTo(4);
    assertThat(Oracle.approximation(diagonals, Method.APPROX4)).isOne();
    assertThat(LowDensity.using(Method.APPROX4).compute(diagonals).value()).isOne();

    // Its centres are 1.414 and 1.581 from the midpoint, or further from the 1.493 of this tilt.
    BallFamily lattice = BallFamily.squareLattice(Math.sqrt(0.5), 3).turning();
    double distance = 1.4934 - Math.sqrt(2);
    int segments = 1 + 2 * (int) Math.ceil(Math.PI / (Math.PI - 2 * Math.acos(distance / 2)) / 2);
    Segments pinwheel = Shapes.pinwheel(segments, 0.2);
    assertThat(LowDensity.exact(pinwheel).value()).isEqualTo(segments);
    assertThat(lattice.calculator().compute(pinwheel).value()).isLessThanOrEqualTo(segments / 2);
  }

  @Test
  void aFamilyWithAGapIsShownAsBadAsWeCanMakeIt() {
    assertThat(TrueFactor.of("far", BallFamily.of(7, 7), worst -> {}).account())
        .isEqualTo("The factor of far is unbounded: its value can be 0.");
    TrueFactor midpoint = TrueFactor.of("one", BallFamily.of(0, 0), worst -> {});
    assertThat(midpoint.reached()).isGreaterThan(new Fraction(5, 1));
    assertThat(midpoint.cells()).element(2).isEqualTo("");
  }
}
