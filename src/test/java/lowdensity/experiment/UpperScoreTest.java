package lowdensity.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.measure.Bounds;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Measurement;
import lowdensity.measure.Meter;
import lowdensity.results.UpperCheck;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import lowdensity.upper.UpperBound;
import org.junit.jupiter.api.Test;

class UpperScoreTest {
  private static final Meter EXACT = DensityMeter.of(Method.EXACT, Index.QUADTREE, 1);

  /** Three equal steps on a line, whose λ is 3, in one variant for each bound. */
  private static List<UpperBound.Verdict> verdicts(int points, int... bounds) {
    Points line = new Points();
    IntStream.range(0, points).forEach(i -> line.add(i, 0));
    Curve curve = new Curve(new Track("", "", Coordinates.PLANE, line, points), Projection.NONE);
    return new UpperScore(2)
        .check(
            IntStream.of(bounds)
                .mapToObj(bound -> new Bounds(0, bound, new Ball(0, 0, 0), Bounds.Ending.SETTLED))
                .map(found -> new MeasuredCurve(curve, List.of(new Measurement(EXACT, found, 0))))
                .toList());
  }

  @Test
  void aCurveIsProvedOnlyIfEveryVariantIs() {
    UpperScore score = new UpperScore(1);
    score.add("right", verdicts(4, 3, 3));
    score.add("too low", verdicts(4, 3, 2));
    score.add("no segment", verdicts(1, 0));
    score.add("open", List.of(new UpperBound.Proved(), new UpperBound.Undecided(0)));
    assertThat(score.total()).isEqualTo(new UpperCheck(1, List.of("too low"), List.of("open")));
  }
}
