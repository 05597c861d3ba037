package lowdensity.upper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.testing.HardInput;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import lowdensity.upper.UpperBound.Proved;
import lowdensity.upper.UpperBound.Refuted;
import lowdensity.upper.UpperBound.Undecided;
import lowdensity.upper.UpperBound.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineSegment;

class UpperBoundTest {
  private static final long WORK = 1_000_000;

  private static Verdict check(Segments set, int k) {
    return UpperBound.check(set, k, 1, WORK);
  }

  @Property(tries = 400, seed = "1")
  void provesTheOraclesValueAndNeverOneLess(@ForAll long seed) {
    Segments set = Shapes.any(seed, 12);
    double ratio = List.of(1.0, 1.0, 2.0, 0.5).get((int) (seed & 3));
    int lambda = Oracle.lambda(set, ratio);
    assertThat(UpperBound.check(set, lambda, ratio, WORK)).isEqualTo(new Proved());
    Verdict lower = UpperBound.check(set, lambda - 1, ratio, WORK);
    assertThat(lower).isNotEqualTo(new Proved());
    if (lower instanceof Refuted by) {
      assertThat(Oracle.count(set, by.ball().x(), by.ball().y(), by.ball().radius(), ratio))
          .isEqualTo(lambda);
    }
  }

  @Property(tries = 150, seed = "2")
  void neverAcceptsLessThanAWitnessAtAnyScaleOrOffset(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextDouble(-130, 130));
    double offset = scale * Math.pow(10, random.nextDouble(13));
    Segments set = Shapes.moved(Shapes.any(seed, 80), random.nextDouble(7), scale, offset, -offset);
    assertThat(check(set, set.count(LowDensity.exact(set).witness()) - 1))
        .isNotEqualTo(new Proved());
  }

  /** Trying only the balls of approx4 is a faulty search for λ, whose witnesses all recount. */
  @Test
  void catchesASearchThatSkipsBalls() {
    Map<Boolean, List<Verdict>> byRightness =
        LongStream.range(0, 60)
            .mapToObj(seed -> Shapes.walk(seed, 200, 2.5))
            .map(set -> Map.entry(set, LowDensity.using(Method.APPROX4).compute(set).value()))
            .collect(
                Collectors.partitioningBy(
                    found -> found.getValue() == LowDensity.exact(found.getKey()).value(),
                    Collectors.mapping(
                        found -> check(found.getKey(), found.getValue()), Collectors.toList())));
    assertThat(byRightness.get(true)).isNotEmpty().containsOnly(new Proved());
    assertThat(byRightness.get(false)).isNotEmpty().hasOnlyElementsOfType(Refuted.class);
  }

  @Test
  void catchesASearchThatStoppedEarlyAndCallsItsValueExact() {
    Segments set = Shapes.walk(5, 3_000, 2.5);
    Density stopped = LowDensity.using(Method.EXACT).withWorkLimit(1).compute(set);
    assertThat(check(set, stopped.value())).isInstanceOf(Refuted.class);
    assertThat(check(set, stopped.upperBound())).isEqualTo(new Proved());
  }

  @Test
  void parallelSegmentsThatJustMissATieAreSettledAtOnce() {
    Segments rails = Segments.of(0, 0, 1, 0, -5, 1 + 1e-8, 5, 1 + 1e-8, -5, -1, 5, -1);
    Segments far = Shapes.moved(rails, 0.3, 1, 100, 100);
    // A ball of radius 1 counts all three only if the long ones are at most 2 apart.
    assertThat(UpperBound.check(far, 2, 1, 100_000)).isEqualTo(new Proved());
  }

  @Test
  void soIsOneThatJustMissesATieWithTheShortest() {
    assertThat(check(Segments.of(0, 0, 1, 0, 0, 2 + 1e-8, 1, 2 + 1e-8), 1)).isEqualTo(new Proved());
  }

  @Test
  void aPlaceThatStaysUndecidedHidesNoRefutation() {
    double[] grid = Shapes.ends(Shapes.grid(6));
    double[] star = Shapes.ends(Shapes.moved(HardInput.STAR.segments(), 0, 1e-4, 100, 100));
    assertThat(UpperBound.check(Segments.of(grid), 16, 1, 0)).isInstanceOf(Undecided.class);
    double[] both =
        DoubleStream.concat(DoubleStream.of(grid), DoubleStream.of(star).limit(4 * 40)).toArray();
    assertThat(UpperBound.check(Segments.of(both), 16, 1, 0)).isInstanceOf(Refuted.class);
  }

  @Test
  void withoutWorkNothingIsClaimed() {
    Segments grid = Shapes.grid(6);
    assertThat(UpperBound.check(grid, LowDensity.exact(grid).value(), 1, 0))
        .isInstanceOf(Undecided.class);
    assertThat(check(Segments.of(), 0)).isEqualTo(new Proved());
    assertThat(check(Segments.of(0, 0, 1, 0), 0)).isInstanceOf(Refuted.class);
  }

  @Property(tries = 30, seed = "3")
  void theTreeMissesNoNeighbour(@ForAll long seed) {
    Segments set = Shapes.walk(seed, 1 + (int) (seed & 127), 2.5);
    Nearby nearby = new Nearby(set);
    for (int i = 0; i < set.size(); i++) {
      int s = i;
      assertThat(IntStream.of(nearby.noShorterThan(s, set.length(s))).boxed().toList())
          .doesNotHaveDuplicates()
          .containsAll(
              IntStream.range(0, set.size())
                  .filter(
                      t ->
                          set.length(t) > set.length(s)
                              && line(set, s).distance(line(set, t)) <= 2 * set.length(s))
                  .boxed()
                  .toList());
    }
  }

  private static LineSegment line(Segments set, int i) {
    return new LineSegment(set.x1(i), set.y1(i), set.x2(i), set.y2(i));
  }
}
