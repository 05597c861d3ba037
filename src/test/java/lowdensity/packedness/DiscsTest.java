package lowdensity.packedness;

import static lowdensity.packedness.PackednessMethod.DISCS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.testing.HardPacking;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscsTest {
  private static final Packedness CALCULATOR = Packedness.using(DISCS).withWorkLimit(1_000_000_000);

  private static PackednessBounds proven(Segments set, double epsilon) {
    PackednessBounds bounds = CALCULATOR.withEpsilon(epsilon).compute(set);
    assertThat(bounds.upperBound()).isBetween(bounds.value(), (1 + epsilon) * bounds.value());
    assertThat(bounds.converged()).isTrue();
    assertThat(DISCS.measure(set, bounds.witness())).isEqualTo(bounds.value());
    return bounds;
  }

  private static void assertHolds(Segments set, double epsilon, double c) {
    PackednessBounds bounds = proven(set, epsilon);
    assertThat(c).isBetween(bounds.value(), bounds.upperBound());
  }

  @Property(tries = 100, seed = "1")
  void aStraightLineHasTwo(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double step = Math.pow(10, random.nextDouble(-100, 100));
    Segments one = Shapes.line(2, step, -step, step, random.nextDouble(7));
    assertHolds(one, Packedness.MIN_EPSILON, 2);
    Segments many = Shapes.line(200, 1e6 * step, -step, step, random.nextDouble(7));
    assertHolds(many, Packedness.MIN_EPSILON, 2 + 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 100})
  void aStretchTravelledKTimesHasTwoK(int passes) {
    double[] x = new double[10 * passes + 1];
    Arrays.setAll(x, i -> Math.abs(i % 20 - 10));
    assertHolds(Segments.polyline(x, x), 0.001, 2 * passes);
  }

  @Test
  void aFineCircleHasNearlyTwoPi() {
    for (int sides : new int[] {1_000, 50_000}) {
      assertHolds(
          Shapes.polygon(sides), Packedness.MIN_EPSILON, 2 * sides * Math.sin(Math.PI / sides));
    }
  }

  /** The best disc is centred 1/√5 of its radius along the stem, at any scale. */
  @Property(tries = 100, seed = "2")
  void aJunctionKeepsItsValueAndASaneWitnessWhateverIsRounded(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments junction = Segments.of(-3, 0, 5, 0, 0, 0, 0, 4);
    double offset = random.nextBoolean() ? 5e7 : random.nextDouble();
    Segments moved = Shapes.moved(junction, random.nextDouble(7), 1, offset, offset);
    PackednessBounds bounds = proven(moved, 0.001);
    assertThat(bounds.value()).isCloseTo(1 + Math.sqrt(5), withinPercentage(0.1));
    assertThat(bounds.witness().radius()).isGreaterThan(0.1);
  }

  @Test
  void aStemThatTrulyOvershootsIsACrossing() {
    assertHolds(Segments.of(-3, 0, 5, 0, 0.1, -1e-10, 0.1, 4), 0.01, 4);
  }

  /** The stem overshoots by 1,300 ulp, which gives 4; so does the plain crossing beside it. */
  @Test
  void aTinyDiscIsTheWitnessOnlyIfTheBoundsNeedIt() {
    Segments junction = Segments.of(-3, 0, 5, 0, 0, -1e-5, 0, 4);
    assertThat(proven(Shapes.moved(junction, 0, 1, 5e7, 5e7), 0.01).value()).isGreaterThan(3.96);
    Segments both = Segments.of(-3, 0, 5, 0, 0, -1e-5, 0, 4, 20, 0, 22, 0, 21, -1, 21, 1);
    assertThat(proven(Shapes.moved(both, 0, 1, 5e7, 5e7), 0.01).witness().radius())
        .isGreaterThan(0.01);
  }

  @Property(tries = 300, seed = "3")
  void noDiscOfANumericalSearchBeatsTheUpperBound(@ForAll long seed) {
    Segments set = Shapes.any(seed, 25);
    PackednessBounds bounds = proven(set, seed % 2 == 0 ? 0.01 : Packedness.MIN_EPSILON);
    assertThat(PlainDiscs.climb(set, seed, 40)).isLessThanOrEqualTo(bounds.upperBound());
    Ball witness = bounds.witness();
    assertThat(PlainDiscs.ratio(set, witness.x(), witness.y(), witness.radius()))
        .isCloseTo(bounds.value(), withinPercentage(1e-4));
  }

  @Property(tries = 300, seed = "7")
  void closedCurvesAreSettled(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.ints(4 + random.nextInt(6), 0, 3).asDoubleStream().toArray();
    double[] y = random.ints(x.length, 0, 3).asDoubleStream().toArray();
    x[0] = x[1] + 1;
    x[x.length - 1] = x[0];
    y[y.length - 1] = y[0];
    Segments loop = Segments.polyline(x, y);
    assertThat(PlainDiscs.climb(loop, seed, 10))
        .isLessThanOrEqualTo(proven(loop, 0.01).upperBound());
  }

  @Test
  void aLoopThatStartsInTheMiddleOfItsLongestSegmentIsSettled() {
    proven(Segments.polyline(new double[] {3, 6, 0, 0, 3}, new double[] {0, 0, 0, 3, 0}), 0.01);
  }

  /**
   * Rounding leaves vertices that nearly coincide, which may keep the upper bound high, but not the
   * value low.
   */
  @Property(tries = 300, seed = "8")
  void aWalkThatReturnsToTheOriginStillFindsItsBestOrdinaryDisc(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[12];
    double[] y = new double[12];
    for (int i = 1; i < x.length; i++) {
      double heading = random.nextInt(6) * Math.PI / 3;
      x[i] = x[i - 1] + Math.cos(heading);
      y[i] = y[i - 1] + Math.sin(heading);
    }
    Segments walk = Segments.polyline(x, y);
    assertThat(1.011 * CALCULATOR.compute(walk).value())
        .isGreaterThanOrEqualTo(CALCULATOR.compute(Shapes.moved(walk, 0, 1, 100, 100)).value());
  }

  @Property(tries = 16, seed = "4")
  void norOnLongSmoothCurves(@ForAll long seed) {
    Segments set = Shapes.walk(seed, 300, 0.1 + (seed & 3) * 0.3);
    assertThat(PlainDiscs.climb(set, seed, 20))
        .isLessThanOrEqualTo(proven(set, 0.001).upperBound());
  }

  @Property(tries = 200, seed = "5")
  void isUnchangedByRotationScalingAndCutting(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments set = Shapes.any(seed, 30);
    PackednessBounds bounds = proven(set, 0.01);
    for (Segments same :
        new Segments[] {
          Shapes.moved(set, random.nextDouble(7), 1, 0, 0),
          Shapes.moved(set, 0, Math.pow(10, random.nextDouble(-120, 120)), 0, 0),
          Shapes.moved(set, 0, 1000, 5e7, 5e7),
          Shapes.cut(set, random)
        }) {
      PackednessBounds other = proven(same, 0.01);
      assertThat(other.value()).isLessThanOrEqualTo(bounds.upperBound());
      assertThat(bounds.value()).isLessThanOrEqualTo(other.upperBound());
    }
  }

  @Property(tries = 100, seed = "6")
  void segmentsAFewUlpLongGetTrueBoundsQuickly(@ForAll long seed) {
    Segments set = Shapes.latticeWalk(new SplittableRandom(seed), 20, 0);
    PackednessBounds coarse =
        CALCULATOR.compute(Shapes.moved(set, 0, 64 * Math.ulp(100.0), 100, 100));
    PackednessBounds fine = proven(set, 0.01);
    assertThat(coarse.value()).isLessThanOrEqualTo(fine.upperBound());
    assertThat(coarse.upperBound()).isGreaterThanOrEqualTo(fine.value());
  }

  @ParameterizedTest
  @EnumSource(HardPacking.class)
  void hardInputsAreSettledWithinAFiftiethOfTheWorkLimit(HardPacking input) {
    PackednessBounds bounds = proven(input.segments(), 0.01);
    assertThat(bounds.value()).isLessThanOrEqualTo(input.most);
    assertThat(bounds.upperBound()).isGreaterThanOrEqualTo(input.least);
  }

  @Test
  void threadsChangeNothingEvenWhenTheWorkRunsOut() {
    Segments set = Shapes.scattered(new SplittableRandom(7), 5_000);
    for (long limit : new long[] {1_200_000, Long.MAX_VALUE}) {
      Packedness limited = CALCULATOR.withWorkLimit(limit);
      PackednessBounds alone = limited.compute(set);
      assertThat(alone.converged()).isEqualTo(limit == Long.MAX_VALUE);
      assertThat(limited.withThreads(2).compute(set)).isEqualTo(alone);
      assertThat(limited.withThreads(5).compute(set)).isEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1_000, 10_000})
  void spentWorkLeavesWiderBoundsThatStillHold(long limit) {
    Segments set = Shapes.walk(3, 2_000, 2.5);
    PackednessBounds rough = CALCULATOR.withWorkLimit(limit).compute(set);
    assertThat(rough.converged()).isFalse();
    assertThat(rough.upperBound()).isFinite().isGreaterThanOrEqualTo(proven(set, 0.001).value());
    assertThat(DISCS.measure(set, rough.witness())).isEqualTo(rough.value());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.00009, Double.NaN, Double.POSITIVE_INFINITY})
  void anEpsilonOutOfRangeIsRefused(double epsilon) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CALCULATOR.withEpsilon(epsilon))
        .withMessageContaining("0.0001");
  }
}
