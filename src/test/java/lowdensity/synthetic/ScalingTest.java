package lowdensity.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.density.LowDensity;
import lowdensity.geometry.Segments;
import lowdensity.measure.Progress;
import org.junit.jupiter.api.Test;

class ScalingTest {
  @Test
  void theSlopeOfAPowerIsItsExponent() {
    assertThat(
            Scaling.slope(
                IntStream.of(10, 20, 80)
                    .mapToObj(n -> new Scaling.Point(Scaling.Axis.N, "SCAN", n, 5, 3.0 * n * n))
                    .toList()))
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void scalingMeasuresEveryAlgorithmAlongBothAxes() {
    Map<String, ToDoubleFunction<Segments>> timers = Scaling.ofThePaper();
    timers.putAll(
        Map.of("mine", input -> 0.5, "slow", input -> input.size() / 50.0, "failed", input -> 0));
    Map<String, Long> points =
        Scaling.measure(16, timers, Progress.SILENT).stream()
            .collect(
                Collectors.groupingBy(
                    point -> point.axis() + " " + point.algorithm(), Collectors.counting()));
    assertThat(points)
        .hasSize(12)
        .containsEntry("N mine", 8L)
        .containsEntry("N slow", 3L)
        .containsEntry("LAMBDA slow", 1L)
        .containsEntry("N DYNAMIC", 8L)
        .containsEntry("LAMBDA SCAN", 7L);
  }

  @Test
  void theWorkloadsVaryOneThingAtATime() {
    assertThat(LowDensity.exact(Workloads.repeated(32_000)).value())
        .isEqualTo(LowDensity.exact(Workloads.repeated(1_000)).value());
    assertThat(LowDensity.exact(Workloads.laps(2_000, 32)).value())
        .isGreaterThan(4 * LowDensity.exact(Workloads.laps(2_000, 4)).value());
  }
}
