package lowdensity.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import lowdensity.storage.Decimals;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times cases with JMH.
 *
 * <p>Each runs in forks of its own, in rounds that go through all cases, and its fastest iteration
 * counts. So a busy minute on the machine cannot fall on just one side of a ratio.
 */
final class Stopwatch {
  private static final int ROUNDS = 2;

  private final Map<Case, Double> seconds = new HashMap<>();
  private final Map<Case, Double> bytes = new HashMap<>();

  Stopwatch(String data, List<Case> cases) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Case timed : cases) {
        if (round == 0 || timed.effort() != Case.Effort.ONCE) {
          run(data, timed);
        }
      }
    }
  }

  double seconds(Case timed) {
    return Objects.requireNonNull(seconds.get(timed));
  }

  /** What one pass allocates. */
  double megabytes(Case timed) {
    return Objects.requireNonNull(bytes.get(timed)) / 1e6;
  }

  private void run(String data, Case timed) throws RunnerException {
    boolean repeated = timed.effort() == Case.Effort.REPEATED;
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(timed.benchmark().getName() + "."))
                    .param("data", data)
                    .param("input", timed.input())
                    .param("method", timed.method())
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.SECONDS)
                    .forks(1)
                    .jvmArgs("-Xms2g", "-Xmx4g", "-XX:+AlwaysPreTouch")
                    .warmupIterations(repeated ? 1 : 0)
                    .warmupTime(TimeValue.milliseconds(2500))
                    .measurementIterations(repeated ? 4 : 1)
                    .measurementTime(TimeValue.milliseconds(300))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double fastest = result.getPrimaryResult().getStatistics().getMin();
    seconds.merge(timed, fastest, Math::min);
    bytes.merge(
        timed, result.getSecondaryResults().get("gc.alloc.rate.norm").getScore(), Math::min);
    System.err.println(
        timed.input() + " " + timed.method() + ": " + Decimals.significant(fastest, 3) + " s");
  }
}
