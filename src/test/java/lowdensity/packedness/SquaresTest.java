package lowdensity.packedness;

import static lowdensity.packedness.PackednessMethod.SQUARES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class SquaresTest {
  private static final Packedness CALCULATOR = Packedness.using(SQUARES);

  private static double byJts(Segments set, Ball square) {
    GeometryFactory factory = new GeometryFactory();
    Envelope envelope = new Envelope(new Coordinate(square.x(), square.y()));
    envelope.expandBy(square.radius());
    double length = 0;
    for (int i = 0; i < set.size(); i++) {
      LineSegment segment = new LineSegment(set.x1(i), set.y1(i), set.x2(i), set.y2(i));
      length +=
          OverlayNGRobust.overlay(
                  segment.toGeometry(factory), factory.toGeometry(envelope), OverlayNG.INTERSECTION)
              .getLength();
    }
    return length / square.radius();
  }

  /** Tries each square whose side meets a vertex, or whose corner lies on a segment's line. */
  private static double byEnumeration(Segments set) {
    double[] ends = Shapes.ends(set);
    double best = 0;
    for (int v = 0; v < ends.length; v += 2) {
      for (int at = 0; at < ends.length; at += 4) {
        double ax = ends[at] - ends[v];
        double ay = ends[at + 1] - ends[v + 1];
        double bx = ends[at + 2] - ends[v];
        double by = ends[at + 3] - ends[v + 1];
        double cross = ax * by - ay * bx;
        for (double half :
            new double[] {
              ax, ay, bx, by, cross / (bx - ax - by + ay), cross / (bx - ax + by - ay)
            }) {
          if (Double.isFinite(half)) {
            best =
                Math.max(
                    best,
                    SQUARES.measure(
                        set, new Ball(ends[v], ends[v + 1], Math.abs(half) * (1 + 1e-9))));
          }
        }
      }
    }
    return best;
  }

  @Property(tries = 400, seed = "1")
  void equalsTheEnumerationOfBreaks(@ForAll long seed) {
    Segments set = Shapes.any(seed, 20);
    PackednessBounds bounds = CALCULATOR.compute(set);
    assertThat(bounds.value()).isCloseTo(byEnumeration(set), withinPercentage(1e-5));
    assertThat(bounds.value()).isCloseTo(byJts(set, bounds.witness()), withinPercentage(1e-5));
    assertThat(bounds.upperBound()).isCloseTo(2 * bounds.value(), withinPercentage(1e-4));
  }

  @Property(tries = 100, seed = "2")
  void noSquareAnywhereBeatsTheUpperBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments set = Shapes.any(seed, 8);
    double upper = CALCULATOR.compute(set).upperBound();
    for (int k = 0; k < 500; k++) {
      Ball square =
          new Ball(
              random.nextDouble(-3, 3),
              random.nextDouble(-3, 3),
              Math.exp(random.nextDouble(-3, 1)));
      assertThat(SQUARES.measure(set, square)).isLessThanOrEqualTo(upper);
    }
  }

  @Property(tries = 200, seed = "3")
  void sidesAlongSegmentsSurviveTheRoundingOfGpsCoordinates(@ForAll long seed) {
    Segments set = Shapes.latticeWalk(new SplittableRandom(seed), 25, 0);
    assertThat(CALCULATOR.compute(Shapes.moved(set, 0, 1e-6, 116.318417, 39.984702)).value())
        .isCloseTo(CALCULATOR.compute(set).value(), withinPercentage(1e-5));
  }

  @Test
  void threadsChangeNothing() {
    Segments set = Shapes.walk(5, 700, 2);
    assertThat(CALCULATOR.withThreads(3).compute(set)).isEqualTo(CALCULATOR.compute(set));
  }

  @Test
  void spentWorkLeavesWiderBoundsThatStillHold() {
    Segments set = Shapes.walk(5, 300, 2);
    PackednessBounds rough = CALCULATOR.withWorkLimit(1_000).compute(set);
    PackednessBounds full = CALCULATOR.compute(set);
    assertThat(rough.converged()).isFalse();
    assertThat(full.converged()).isTrue();
    assertThat(rough.value()).isPositive().isLessThanOrEqualTo(full.value());
    assertThat(rough.upperBound()).isGreaterThan(full.upperBound());
  }
}
