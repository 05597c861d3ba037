package lowdensity.experiment;

import java.util.List;
import lowdensity.geometry.Segments;
import lowdensity.measure.DensityMeter;
import lowdensity.results.Experiment;
import lowdensity.synthetic.Workloads;

/** The methods of one run: a meter for each of ours, and the values of the outside ones. */
public record Contestants(List<DensityMeter> meters, OutsideValues outside) {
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
}
