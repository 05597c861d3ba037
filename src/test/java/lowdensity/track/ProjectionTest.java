package lowdensity.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The projection, against GeographicLib's geodesics. */
class ProjectionTest {
  /** A shape in metres, laid out on the ellipsoid around a place. */
  private static Curve placed(Segments shape, double longitude, double latitude) {
    Points points = new Points();
    for (int i = 0; i <= shape.size(); i++) {
      double x = i == 0 ? shape.x1(0) : shape.x2(i - 1);
      double y = i == 0 ? shape.y1(0) : shape.y2(i - 1);
      GeodesicData end =
          Geodesic.WGS84.Direct(
              latitude, longitude, Math.toDegrees(Math.atan2(x, y)), Math.hypot(x, y));
      points.add(end.lon2, end.lat2);
    }
    return new Curve(new Track("", "", Coordinates.DEGREES, points), Projection.LOCAL);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0",
    "0, 51",
    "180, -17",
    "25, 70",
    "-60, -70",
    "0, 89.9999",
    "0, 90",
    "120, -90"
  })
  void aShapeInMetresKeepsItsLengthsAndItsLambdaAnywhere(double longitude, double latitude) {
    for (int seed = 0; seed < 20; seed++) {
      Segments shape = Shapes.moved(Shapes.walk(seed, 80, 2.5), 0, 30, 0, 0);
      Curve curve = placed(shape, longitude, latitude);
      for (int i = 0; i < shape.size(); i++) {
        assertThat(curve.segments().length(i)).isCloseTo(shape.length(i), within(1e-3));
      }
      Density density = LowDensity.exact(curve.segments());
      assertThat(density.value()).isEqualTo(LowDensity.exact(shape).value());
      assertThat(curve.segments().count(curve.toPlane(curve.toInput(density.witness()))))
          .isEqualTo(density.value());
    }
  }

  @Test
  void aThousandKilometresOutTheScaleIsSixInAThousandHighInEveryDirection() {
    Points centre = new Points();
    centre.add(10, 45);
    LocalProjection projection = new LocalProjection(centre, Coordinates.DEGREES);
    GeodesicData far = Geodesic.WGS84.Direct(45, 10, 60, 1e6);
    double[] from = projection.project(far.lon2, far.lat2);
    List<Double> lengths = new ArrayList<>();
    for (int azimuth = 0; azimuth < 180; azimuth += 45) {
      GeodesicData near = Geodesic.WGS84.Direct(far.lat2, far.lon2, azimuth, 10);
      double[] to = projection.project(near.lon2, near.lat2);
      lengths.add(Math.hypot(to[0] - from[0], to[1] - from[1]));
    }
    assertThat(lengths.get(0)).isCloseTo(10.06, within(0.005));
    assertThat(Collections.max(lengths) - Collections.min(lengths)).isLessThan(1e-5);
  }

  @Property(tries = 300, seed = "1")
  void aLatticeTrackKeepsItsLambdaAndItsWitnessAcrossZeroAndTheDateLine(@ForAll long seed) {
    Segments walk = Shapes.latticeWalk(new SplittableRandom(seed), 40, 0);
    Set<Integer> lambdas = new HashSet<>();
    for (long millionths : new long[] {23_456_789, 0, 180_000_000, -179_999_998}) {
      Points points = new Points();
      for (int i = 0; i < walk.size(); i++) {
        long east =
            Math.floorMod(millionths + 10 * (long) walk.x1(i) + 180_000_000, 360_000_000L)
                - 180_000_000;
        points.add(
            (double) east / 1e6, (double) (seed % 80_000_000 + 10 * (long) walk.y1(i)) / 1e6);
      }
      Curve curve = new Curve(new Track("", "", Coordinates.DEGREES, points), Projection.LOCAL);
      Density density = LowDensity.exact(curve.segments());
      assertThat(curve.segments().count(curve.toPlane(curve.toInput(density.witness()))))
          .isEqualTo(density.upperBound());
      lambdas.add(density.value());
    }
    assertThat(lambdas).hasSize(1);
  }
}
