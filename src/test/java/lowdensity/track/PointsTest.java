package lowdensity.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import lowdensity.geometry.Ball;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 8, 100, 16_384, 40_000})
  void aLongListKeepsEveryPointWhereverItsTimesStart(int firstTimed) {
    Points points = new Points();
    for (int i = 0; i < 70_000; i++) {
      if (i % 10 == 0) {
        points.breakLine();
      }
      points.add(i, -i, i < firstTimed ? Double.NaN : i);
    }
    points.breakLine();
    assertThat(
            IntStream.range(0, points.size())
                .filter(i -> points.x(i) == i && points.y(i) == -i)
                .filter(i -> i < firstTimed ? Double.isNaN(points.time(i)) : points.time(i) == i)
                .count())
        .isEqualTo(70_000);
    assertThat(points.segmentCount()).isEqualTo(63_000);
  }

  @Test
  void onlyANetworksPointsAreReleasedAndItsCurveStaysWhole() {
    Network network = new Network();
    network.add(4, 50, 5, 51);
    Track track = network.toTrack("", "", Coordinates.DEGREES, new Drops());
    new Curve(new Track("", "", Coordinates.DEGREES, track.points()), Projection.NONE)
        .releaseNetwork();
    Curve curve = new Curve(track, Projection.LOCAL);
    curve.releaseNetwork();
    Ball end = curve.toInput(new Ball(curve.segments().x2(0), curve.segments().y2(0), 1));
    assertThat(end.y()).isCloseTo(51, within(1e-9));
    assertThatThrownBy(() -> track.points().x(0)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
