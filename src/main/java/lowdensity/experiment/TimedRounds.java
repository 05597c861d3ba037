package lowdensity.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Plan;
import lowdensity.measure.Progress;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;

/**
 * The rounds on one set. In each, the commands run one by one, and then our methods take turns on
 * every curve. The set is read anew each time, so memory does not grow with it.
 */
record TimedRounds(
    Experiment experiment, Contestants contestants, Job job, int threads, Progress progress) {
  /** Two equal methods then have ranges that do not overlap in under one run of a hundred. */
  static final int ROUNDS = 5;

  /**
   * Runs all but our methods' last round, which gives their values. Returns the seconds by method.
   */
  Map<String, List<Double>> allButTheLast(Path input) throws IOException {
    Map<String, List<Double>> seconds = new TreeMap<>();
    if (!experiment.commands().isEmpty()) {
      writeSegments(input);
    }
    List<DensityMeter> meters = new ArrayList<>(contestants.meters());
    for (int left = experiment.timing() ? ROUNDS : 1; left > 0; left--) {
      for (OutsideMethod method : experiment.commands()) {
        contestants
            .outside()
            .run(method, job.dataset().name(), input)
            .ifPresentOrElse(
                time -> add(seconds, method.name(), time), () -> seconds.remove(method.name()));
      }
      if (left > 1) {
        // A method gains a little from following a similar one.
        Collections.reverse(meters);
        RowCollector round = new RowCollector(experiment, contestants, job.dataset().name());
        Plan plan = new Plan(List.of(experiment.baseline().preparation()), meters);
        new DatasetReader(experiment, job, threads).read(progress, plan::apply, round::add);
        round.seconds().forEach((method, time) -> add(seconds, method, time));
      }
    }
    return seconds;
  }

  static void add(Map<String, List<Double>> seconds, String method, double time) {
    seconds.computeIfAbsent(method, key -> new ArrayList<>()).add(time);
  }

  private void writeSegments(Path file) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print(SegmentRows.HEADER + "\n");
      new DatasetReader(experiment, job, threads)
          .read(
              progress,
              (track, share) -> experiment.baseline().preparation().apply(track).segments(),
              (name, set) ->
                  SegmentRows.of(set, job.dataset().name(), name)
                      .forEach(row -> out.print(row + "\n")));
      if (out.checkError()) {
        throw new IOException("cannot write " + file);
      }
    }
  }
}
