package lowdensity.packedness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lowdensity.geometry.Segments;
import lowdensity.testing.RegularShapes;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a long search for c uses: the climb, and the bound by slabs. */
class LongSearchTest {
  @Property(tries = 200, seed = "1")
  void noDiscBeatsTheSlabsAtAnyRate(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments plain = random.nextBoolean() ? Shapes.any(seed, 40) : RegularShapes.passes(300);
    Segments set = Shapes.moved(plain, random.nextDouble(7), 1, 1e6 * random.nextInt(2), 0);
    Outline outline = Outline.of(set);
    Slabs slabs =
        Slabs.of(set, outline, random.nextDouble(3) * outline.length() / outline.radius());
    double excess =
        IntStream.range(0, 30)
            .mapToDouble(
                tried -> {
                  int i = random.nextInt(set.size());
                  double radius = outline.radius() * Math.exp(random.nextDouble(-4, 0.5));
                  double x = (set.x1(i) + set.x2(i)) / 2;
                  double y = (set.y1(i) + set.y2(i)) / 2;
                  return PlainDiscs.ratio(set, x, y, radius) / slabs.bound(radius);
                })
            .max()
            .orElseThrow();
    assertThat(excess).isBetween(1e-6, 1.0);
  }

  private static PackednessBounds settledWithin(long tests, Segments set) {
    PackednessBounds bounds =
        Packedness.using(PackednessMethod.DISCS).withWorkLimit(tests).compute(set);
    assertThat(bounds.converged()).isTrue();
    return bounds;
  }

  /**
   * The disc around the whole strip holds 101 for each pass, and its radius is half their number.
   */
  @ParameterizedTest
  @ValueSource(ints = {2_000, 8_000})
  void aStripTakesWorkInProportionToItsLength(int passes) {
    Segments strip = Shapes.moved(RegularShapes.passes(passes), 0.6, 1, 5e5, 4e6);
    PackednessBounds bounds = settledWithin(1_000_000 + 500L * passes, strip);
    double whole = (101.0 * passes - 1) / Math.hypot(50, (passes - 1) / 2.0);
    assertThat(bounds.value()).isCloseTo(whole, withinPercentage(0.1));
    assertThat(bounds.upperBound()).isGreaterThan(whole);
  }

  /** Its turns are 1 apart, so a disc holds its area in length. */
  @Test
  void aSpiralIsSettledByTheDiscAroundIt() {
    assertThat(settledWithin(3_000_000, RegularShapes.spiral(300)).value())
        .isCloseTo(300 * Math.PI, withinPercentage(0.5));
  }
}
