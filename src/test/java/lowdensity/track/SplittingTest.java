package lowdensity.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.storage.Decimals;
import org.junit.jupiter.api.Test;

class SplittingTest {
  private final Drops drops = new Drops();

  /** A track along the x axis, from x, time, x, time and so on. */
  private static Track track(double... fixes) {
    Points points = new Points();
    for (int i = 0; i < fixes.length; i += 2) {
      points.add(fixes[i], 0, fixes[i + 1]);
    }
    return new Track("f", "a", Coordinates.PLANE, points);
  }

  private static String xs(Track track) {
    return track.id()
        + " "
        + IntStream.range(0, track.points().size())
            .mapToObj(i -> Decimals.exact(track.points().x(i)))
            .toList();
  }

  private List<String> split(Splitting splitting, double... fixes) {
    return splitting.apply(track(fixes), drops).stream().map(SplittingTest::xs).toList();
  }

  @Test
  void aGapStartsANewPieceWithNoSegmentAcrossIt() {
    assertThat(split(new Splitting(60, 0, 0, 1), 1, 0, 2, 60, 3, 121, 4, 130))
        .containsExactly("a#1 [1, 2]", "a#2 [3, 4]");
  }

  @Test
  void aTripEndsAtAStopAndTheNextStartsThere() {
    assertThat(
            split(
                new Splitting(0, 300, 0, 1),
                1,
                0,
                2,
                10,
                2,
                309,
                3,
                400,
                3,
                500,
                3,
                700,
                4,
                710,
                4,
                2000))
        .containsExactly("a#1 [1, 2, 3]", "a#2 [3, 4]");
    assertThat(drops.byKey()).isEqualTo(Map.of("repeated_position", 1L, "at_stop", 3L));
  }

  @Test
  void shortTripsAreDroppedAndCountedExceptTheLast() {
    assertThat(split(new Splitting(0, 300, 0, 5), 1, 0, 2, 10, 2, 400, 3, 410))
        .containsExactly("a#1 [2, 3]");
    assertThat(drops.count(Drop.SHORT_PIECE)).isEqualTo(2);
  }

  @Test
  void aStopMayJitterWithinItsRadius() {
    assertThat(split(new Splitting(0, 300, 2, 1), 0, 0, 10, 10, 11, 200, 9, 400, 20, 410, 21, 420))
        .containsExactly("a#1 [0, 10]", "a#2 [10, 20, 21]");
  }

  @Test
  void aTrackWithoutTimesCannotBeSplit() {
    assertThatThrownBy(() -> split(new Splitting(60, 0, 0, 1), 1, Double.NaN))
        .hasMessageContaining("--time");
  }

  @Test
  void thinningMeasuresFromTheLastFixKept() {
    assertThat(xs(Thinning.apply(track(0, 0, 3, 1, 5, 2, 6, 3, 2, 4, 12, 5), 5, drops)))
        .isEqualTo("a [0, 6, 12]");
    assertThat(drops.count(Drop.SHORT_STEP)).isEqualTo(3);
  }

  @Test
  void thinningOfDegreesIsInMetres() {
    Points points = new Points();
    // At 60° north, 0.0001° of longitude is 5.6 m.
    DoubleStream.of(0, 0.0001, 0.0002).forEach(longitude -> points.add(longitude, 60));
    assertThat(xs(Thinning.apply(new Track("f", "a", Coordinates.DEGREES, points), 10, drops)))
        .isEqualTo("a [0, 0.0002]");
  }
}
