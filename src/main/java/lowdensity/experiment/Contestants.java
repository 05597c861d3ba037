package lowdensity.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lowdensity.geometry.Segments;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Meter;
import lowdensity.measure.PackednessMeter;
import lowdensity.measure.Plan;
import lowdensity.measure.Progress;
import lowdensity.packedness.PackednessMethod;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;
import lowdensity.synthetic.Scaling;
import lowdensity.synthetic.Workloads;
import lowdensity.track.Track;

/**
 * The methods of one run, and how they are timed.
 *
 * @param input the file that commands read, in a scratch folder
 */
public record Contestants(
    Experiment experiment, List<DensityMeter> meters, OutsideValues outside, Path input) {
  /** Two equal methods then have ranges that do not overlap in under one run of a hundred. */
  private static final int ROUNDS = 5;

  /** What a command is told that the synthetic inputs of growing size are called. */
  static final String SCALING = "synthetic scaling";

  /** Enough to have a method compiled, and quick even with the scan. */
  private static final int WARM_UP_SEGMENTS = 3_000;

  /** One curve gets all the threads, unless its time is measured. */
  public static Contestants of(
      ExperimentFile file,
      Experiment experiment,
      OutsideValues outside,
      int threads,
      Path scratch) {
    int forOne = experiment.timing() ? 1 : threads;
    List<DensityMeter> meters =
        experiment.methods().stream()
            .flatMap(method -> file.meter(method, experiment.index(), forOne).stream())
            .toList();
    return new Contestants(experiment, meters, outside, scratch.resolve("segments.csv"));
  }

  /** What the experiment measures on a track. May be called on any thread. */
  Plan planFor(Track track, int threads) {
    int forOne = experiment.timing() ? 1 : threads;
    List<Meter> all = new ArrayList<>(meters);
    Experiment.PackednessSettings forC = experiment.packedness();
    if (forC != null) {
      all.add(PackednessMeter.of(PackednessMethod.DISCS, forC.epsilon(), forOne));
      if (track.pointCount() <= forC.squaresLimit()) {
        all.add(PackednessMeter.of(PackednessMethod.SQUARES, forC.epsilon(), forOne));
      }
    }
    return new Plan(
        experiment.variants().stream().map(Experiment.Variant::preparation).toList(), all);
  }

  /** So that the first method of the first set is not timed with Java's compiler at work. */
  public void warmUp() {
    for (int laps = 1; laps <= 16; laps *= 2) {
      Segments input = Workloads.laps(WARM_UP_SEGMENTS, laps);
      meters.forEach(meter -> meter.measure(input, share -> {}));
    }
  }

  /**
   * Runs the rounds of a set up to our methods' last, which gives the values, and returns their
   * seconds. In a round the commands run one by one, and then ours take turns on every curve. The
   * set is read anew each time, so memory does not grow with it.
   */
  List<Map<String, Double>> firstRounds(Job job, int threads, Progress progress) {
    String set = job.dataset().name();
    Plan.Preparation baseline = experiment.baseline().preparation();
    if (!experiment.commands().isEmpty()) {
      DatasetReader reader = new DatasetReader(experiment, job, threads);
      SegmentRows.write(
          input,
          set,
          out -> reader.read(progress, (track, share) -> baseline.apply(track).segments(), out));
    }
    List<Map<String, Double>> rounds = new ArrayList<>();
    List<DensityMeter> order = new ArrayList<>(meters);
    while (true) {
      experiment.commands().forEach(method -> outside.run(method, set, input));
      if (!experiment.timing() || rounds.size() == ROUNDS - 1) {
        return rounds;
      }
      // A method gains a little from following a similar one.
      Collections.reverse(order);
      RowCollector round = new RowCollector(experiment, outside, set);
      Plan plan = new Plan(List.of(baseline), order);
      new DatasetReader(experiment, job, threads).read(progress, plan::apply, round::add);
      rounds.add(round.seconds());
    }
  }

  /** Times every method that runs here against n and λ. The exact search is timed in any case. */
  public List<Scaling.Point> scaling(Progress progress) {
    Map<String, ToDoubleFunction<Segments>> timers = Scaling.ofThePaper();
    meters.forEach(meter -> timers.put(meter.name(), Scaling.timer(meter.calculator())));
    timers.remove(Experiment.EXACT);
    experiment.commands().forEach(method -> timers.put(method.name(), set -> time(method, set)));
    return Scaling.measure(1_000, timers, progress);
  }

  private double time(OutsideMethod method, Segments set) {
    SegmentRows.write(input, SCALING, out -> out.accept("1", set));
    outside.run(method, SCALING, input);
    return outside.of(method.name(), SCALING, "1").map(one -> one.seconds().orElse(0)).orElse(0.0);
  }
}
