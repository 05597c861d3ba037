package lowdensity.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lowdensity.report.chart.PointLabels.Label;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpeedTest {
  @Property(tries = 200, seed = "1")
  void theBestTradeOffsAreThePointsThatNoOtherBeats(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Label> points =
        IntStream.range(0, 12)
            .mapToObj(i -> new Label("", random.nextInt(6), random.nextInt(6)))
            .distinct()
            .toList();
    assertThat(Speed.bestTradeOffs(points))
        .isSortedAccordingTo(Comparator.comparingDouble(Label::x))
        .containsExactlyInAnyOrderElementsOf(
            points.stream()
                .filter(
                    p ->
                        points.stream()
                            .noneMatch(q -> !q.equals(p) && q.x() <= p.x() && q.y() >= p.y()))
                .toList());
  }
}
