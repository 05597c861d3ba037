package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.search.KeyOrder;
import lowdensity.testing.HardInput;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExactTest {
  private static int proven(Segments set) {
    Density density = LowDensity.exact(set);
    assertThat(density.upperBound()).isEqualTo(density.value());
    assertThat(set.count(density.witness())).isEqualTo(density.value());
    return density.value();
  }

  @Property(tries = 2000, seed = "1")
  void equalsTheEnumerationOfBoundaryCrossings(@ForAll long seed) {
    Segments set = Shapes.any(seed, 11);
    assertThat(proven(set)).isEqualTo(Oracle.lambda(set));
    assertThat(Oracle.count(set, LowDensity.exact(set).witness())).isEqualTo(proven(set));
  }

  @Property(tries = 40, seed = "2")
  void equalsTheEnumerationOnLargerSets(@ForAll long seed) {
    Segments set = Shapes.any(seed, 45);
    assertThat(proven(set)).isEqualTo(Oracle.lambda(set));
  }

  @Property(tries = 30, seed = "9")
  void equalsTheEnumerationOnCrowdsOfParallelSegments(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int i = 0; i < 36; i++) {
      double x = random.nextInt(6) / 4.0;
      double y = random.nextInt(14) / 4.0 + 1e-6 * random.nextInt(2);
      ends.add(x).add(y).add(x + 1 + random.nextInt(3) / 4.0).add(y);
    }
    Segments set = Shapes.moved(Segments.of(ends.build().toArray()), random.nextDouble(7), 1, 0, 0);
    assertThat(proven(set)).isEqualTo(Oracle.lambda(set));
  }

  @Property(tries = 600, seed = "3")
  void isUnchangedByTranslationRotationScalingAndReversal(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments set = Shapes.any(seed, 60);
    int lambda = proven(set);
    assertThat(
            proven(
                Shapes.moved(
                    set, 0, 1, random.nextDouble(-999, 999), random.nextDouble(-999, 999))))
        .isEqualTo(lambda);
    assertThat(proven(Shapes.moved(set, random.nextDouble(7), 1, 0, 0))).isEqualTo(lambda);
    assertThat(proven(Shapes.moved(set, 0, Math.pow(10, random.nextDouble(-120, 120)), 0, 0)))
        .isEqualTo(lambda);
    double[] ends = Shapes.ends(set);
    double[] reversed = new double[ends.length];
    Arrays.setAll(reversed, i -> ends[(ends.length - 1 - i) ^ 1]);
    assertThat(proven(Segments.of(reversed))).isEqualTo(lambda);
  }

  @Property(tries = 600, seed = "4")
  void latticeTiesSurviveTheRoundingOfGpsCoordinates(@ForAll long seed) {
    Segments set = Shapes.latticeWalk(new SplittableRandom(seed), 25, 0);
    assertThat(proven(Shapes.moved(set, 0, 1e-6, 116.318417, 39.984702))).isEqualTo(proven(set));
  }

  @Property(tries = 500, seed = "5")
  void equallySpacedPointsOnALineHaveLambdaFour(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double step = Math.pow(10, random.nextDouble(-8, 8));
    double offset = step * Math.pow(10, random.nextDouble(10));
    assertThat(
            proven(
                Shapes.line(40, offset, -offset * random.nextDouble(), step, random.nextDouble(7))))
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1e-12, 2", "1.5e-9, 2", "2.5e-9, 1", "1e-7, 1", "1e-3, 1"})
  void parallelSegmentsTieOnlyWithinTheTolerance(double gap, int lambda) {
    Segments pair = Segments.of(0, 0, 1, 0, 0, 2 + gap, 1, 2 + gap);
    assertThat(proven(Shapes.moved(pair, 0.3, 1, 0.1, 0.2))).isEqualTo(lambda);
  }

  @ParameterizedTest
  @EnumSource(HardInput.class)
  void hardInputsAreSettledWithinAFiftiethOfTheWorkLimit(HardInput input) {
    Density density =
        LowDensity.using(Method.EXACT).withWorkLimit(1_000_000_000).compute(input.segments());
    assertThat(density.value()).isEqualTo(input.lambda);
    assertThat(density.isExact()).isTrue();
  }

  @Test
  void theDeepestPossibleTreeOverflowsNoStack() {
    double[] x = new double[980];
    Arrays.setAll(x, k -> Math.scalb(1.0, k - 490));
    Segments set = Segments.polyline(x, x);
    assertThat(proven(set)).isEqualTo(3);
    int expected = Oracle.approximation(set, Method.APPROX4);
    for (Index index : Index.values()) {
      assertThat(LowDensity.using(Method.APPROX4).withIndex(index).compute(set).value())
          .isEqualTo(expected);
    }
  }

  @Property(tries = 200, seed = "6")
  void segmentsOnlyAFewUlpLongStillGetAProvenValueAndOneApproximation(@ForAll long seed) {
    Segments set = Shapes.moved(Shapes.any(seed, 30), 0, 3 * Math.ulp(100.0), 100, 0);
    assertThat(proven(set)).isBetween(Math.min(1, set.size()), set.size());
    LowDensity approx4 = LowDensity.using(Method.APPROX4);
    assertThat(
            Arrays.stream(Index.values())
                .map(index -> approx4.withIndex(index).compute(set).value())
                .distinct())
        .hasSize(1);
  }

  @Test
  void threadsChangeNeitherValueNorWitness() {
    Segments set = Shapes.walk(7, 60_000, 1.5);
    Density alone = LowDensity.exact(set);
    assertThat(Oracle.count(set, alone.witness())).isEqualTo(alone.upperBound());
    assertThat(LowDensity.using(Method.EXACT).withThreads(2).compute(set)).isEqualTo(alone);
    assertThat(LowDensity.using(Method.EXACT).withThreads(5).compute(set)).isEqualTo(alone);
  }

  @Property(tries = 20, seed = "7")
  void aSmallSetHiddenInALargeOneIsFound(@ForAll long seed) {
    Segments small = Shapes.walk(seed, 14, 3);
    double[] line = Shapes.ends(Shapes.line(25_000, -9_000, 100, 1, 0));
    Segments both =
        Segments.of(
            DoubleStream.concat(Arrays.stream(line), Arrays.stream(Shapes.ends(small))).toArray());
    assertThat(proven(both)).isEqualTo(Math.max(4, Oracle.lambda(small)));
  }

  @Test
  void spentWorkLeavesHonestBounds() {
    Segments set = Shapes.walk(3, 2_000, 2.5);
    Density rough = LowDensity.using(Method.EXACT).withWorkLimit(5_000).compute(set);
    assertThat(rough.isExact()).isFalse();
    assertThat(proven(set)).isBetween(rough.value(), rough.upperBound());
    assertThat(Oracle.count(set, rough.witness())).isEqualTo(rough.value());
  }

  @Property(tries = 200, seed = "8")
  void lengthsAreOrderedEvenWhenTheyDifferInTheLastBit(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double spread = Math.pow(10, random.nextDouble(-15, 2));
    double[] keys =
        random.doubles(random.nextInt(1, 3000)).map(u -> Math.exp(u * spread)).toArray();
    assertThat(KeyOrder.descending(keys, keys.length))
        .isEqualTo(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -keys[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anEmptySetHasLambdaZeroAndOneSegmentHasOne(Method method) {
    assertThat(LowDensity.using(method).compute(Segments.of(1, 1, 1, 1)))
        .isEqualTo(new Density(0, 0, new Ball(0, 0, 0)));
    assertThat(LowDensity.using(method).compute(Segments.of(1, 1, 2, 1)).value()).isEqualTo(1);
  }
}
