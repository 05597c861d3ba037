package lowdensity.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lowdensity.geometry.Segments;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Progress;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;
import lowdensity.synthetic.Scaling;
import lowdensity.synthetic.Workloads;

/** The methods of one run: a meter for each of ours, and the values of the outside ones. */
public record Contestants(List<DensityMeter> meters, OutsideValues outside) {
  /** What a command is told that the synthetic inputs of growing size are called. */
  static final String SCALING = "synthetic scaling";

  /** Enough to have a method compiled, and quick even with the scan. */
  private static final int WARM_UP_SEGMENTS = 3_000;

  /** One curve gets all the threads, unless its time is measured. */
  public static Contestants of(ExperimentFile file, int threads) {
    Experiment experiment = file.experiment();
    return new Contestants(
        experiment.methods().stream()
            .flatMap(
                method ->
                    file
                        .meter(method, experiment.index(), experiment.timing() ? 1 : threads)
                        .stream())
            .toList(),
        file.outsideValues());
  }

  /** So that the first method of the first set is not timed with Java's compiler at work. */
  public void warmUp() {
    for (int laps = 1; laps <= 16; laps *= 2) {
      Segments input = Workloads.laps(WARM_UP_SEGMENTS, laps);
      meters.forEach(meter -> meter.measure(input, share -> {}));
    }
  }

  /** Times every method that runs here against n and λ. The exact search is timed in any case. */
  public List<Scaling.Point> scaling(Experiment experiment, Path scratch, Progress progress) {
    Map<String, ToDoubleFunction<Segments>> timers = new LinkedHashMap<>();
    for (DensityMeter meter : meters) {
      timers.put(meter.name(), Scaling.timer(meter.calculator()));
    }
    timers.remove(Experiment.EXACT);
    for (OutsideMethod method : experiment.commands()) {
      timers.put(method.name(), input -> time(method, input, scratch.resolve("segments.csv")));
    }
    return Scaling.measure(timers, progress);
  }

  private double time(OutsideMethod method, Segments input, Path file) {
    try {
      Stream<String> rows = SegmentRows.of(input, SCALING, "1");
      Files.write(file, Stream.concat(Stream.of(SegmentRows.HEADER), rows).toList());
      return outside.run(method, SCALING, file).orElse(Double.NaN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
