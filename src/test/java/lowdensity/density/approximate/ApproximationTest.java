package lowdensity.density.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lowdensity.density.Density;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ApproximationTest {
  private static final List<Method> METHODS =
      List.of(Method.APPROX25, Method.APPROX4, Method.APPROX3);

  @Property(tries = 60, seed = "1")
  void theValueIsTheBestBallOfTheFamily(@ForAll long seed) {
    Segments set = Shapes.any(seed, 20);
    for (Method method : METHODS) {
      assertThat(LowDensity.using(method).compute(set).value())
          .as("%s", method)
          .isEqualTo(Oracle.approximation(set, method));
    }
  }

  @Property(tries = 250, seed = "2")
  void everyIndexGivesOneValueWithinTheFactorAndAWitnessThatRecounts(@ForAll long seed) {
    Segments plain = Shapes.any(seed, 150);
    Segments set = seed % 2 == 0 ? plain : Shapes.moved(plain, 0, 0x1p-14 / 6.2, 116.25, -40);
    int lambda = LowDensity.exact(set).value();
    for (Method method : METHODS) {
      int scanned = LowDensity.using(method).withIndex(Index.SCAN).compute(set).value();
      for (Index index : Index.values()) {
        Density density = LowDensity.using(method).withIndex(index).compute(set);
        assertThat(density.value()).as("%s %s", method, index).isEqualTo(scanned);
        assertThat(lambda).isBetween(density.value(), density.upperBound());
        assertThat(density.upperBound()).isLessThanOrEqualTo(method.factor() * density.value());
        assertThat(Oracle.count(set, density.witness())).isEqualTo(density.value());
      }
    }
  }

  @Test
  void theCorrectedCentresCoverAndThePrintedOnesDoNot() {
    double height = PaperFamilies.SIDE * Math.sqrt(3) / 2;
    for (int up = -1; up <= 1; up += 2) {
      double[][] triangle = {
        {-PaperFamilies.SIDE / 2, -up * height / 3},
        {PaperFamilies.SIDE / 2, -up * height / 3},
        {0, up * 2 * height / 3}
      };
      List<Centre> corrected = PaperFamilies.aroundTriangle(0, 0, up > 0);
      List<Centre> printed = new ArrayList<>(corrected);
      printed.set(0, new Centre(corrected.get(0).x(), -corrected.get(0).y(), 0, 0));
      assertThat(worstDistance(triangle, corrected)).isCloseTo(0.922, within(0.001));
      assertThat(worstDistance(triangle, printed)).isCloseTo(1.18, within(0.01));
    }
  }

  @Test
  void fourDiagonalNeighboursCoverEveryBallCentredInALatticeCell() {
    double t = 1.0 / 3;
    double[][] cell = {{-t, -t}, {t, -t}, {t, t}, {-t, t}, {t, 0}};
    List<Centre> neighbours =
        Arrays.stream(cell).limit(4).map(c -> new Centre(2 * c[0], 2 * c[1], 0, 0)).toList();
    assertThat(worstDistance(cell, neighbours)).isCloseTo(Math.sqrt(8) / 3, within(0.001));
  }

  /** How far a point of a unit ball at one of the corners can be from its nearest centre. */
  private static double worstDistance(double[][] corners, List<Centre> centres) {
    double worst = 0;
    for (double[] corner : corners) {
      for (int k = 0; k < 720 * 21; k++) {
        int ring = k / 720;
        double x = corner[0] + ring / 20.0 * Math.cos(k * Math.PI / 360);
        double y = corner[1] + ring / 20.0 * Math.sin(k * Math.PI / 360);
        worst =
            Math.max(
                worst,
                centres.stream()
                    .mapToDouble(c -> Math.hypot(c.x() - x, c.y() - y))
                    .min()
                    .orElseThrow());
      }
    }
    return worst;
  }

  @Test
  void oneCalculatorServesManyThreads() {
    LowDensity shared = LowDensity.using(Method.APPROX3);
    List<Segments> sets =
        IntStream.range(0, 40).mapToObj(seed -> Shapes.walk(seed, 300, 2)).toList();
    assertThat(sets.parallelStream().map(shared::compute).toList())
        .isEqualTo(sets.stream().map(shared::compute).toList());
  }
}
