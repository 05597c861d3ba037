package lowdensity.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.results.Timings;
import lowdensity.storage.Decimals;
import lowdensity.testing.HardInput;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures each target as a ratio within one run, and writes them as a Markdown table.
 *
 * <p>Each workload runs in forks of its own, in rounds that go through all workloads, and its
 * fastest iteration counts. So a busy minute on the machine cannot fall on just one side of a
 * ratio.
 */
public final class Bench {
  private static final int ROUNDS = 2;
  private static final Path REPORT = Path.of("results", "bench", "bench.md");

  private record Case(String input, String method) {
    boolean isSlow() {
      return method.startsWith("baseline")
          || method.endsWith("scan")
          || (input.equals("seabird") && method.startsWith("approx"));
    }
  }

  /** One workload's time, or allocation, divided by another's. A limit of 0 means no target. */
  private record Ratio(
      String what, Case above, Case below, boolean memory, boolean atLeast, double limit) {}

  private final String data;
  private final Pattern only;
  private final List<Ratio> ratios = new ArrayList<>();
  private final Map<Case, Double> seconds = new LinkedHashMap<>();
  private final Map<Case, Double> bytes = new HashMap<>();
  private final StringBuilder table =
      new StringBuilder("| What | Measured | Target | Met | From |\n|:--|--:|--:|:--|:--|\n");

  private Bench(String data, String only) {
    this.data = data;
    this.only = Pattern.compile(only);
  }

  /** Takes the data folder and a pattern for the rows to measure; either may be empty. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, InterruptedException {
    if (!arguments[0].isEmpty() && !Files.isDirectory(Path.of(arguments[0]))) {
      System.err.println("error: " + arguments[0] + ": no such folder");
      System.exit(1);
    }
    Bench bench = new Bench(arguments[0], arguments[1]);
    bench.plan();
    bench.measureRatios();
    bench.measureHardInputs();
    bench.measureHeaps();
    String report = Timings.thisMachine() + ".\n\n" + bench.table;
    Files.createDirectories(REPORT.getParent());
    Files.writeString(REPORT, report);
    System.out.write(("\n" + report + "\nWrote " + REPORT + "\n").getBytes(UTF_8));
    System.out.flush();
  }

  private void plan() throws IOException {
    for (String set : List.of("truck", "taxi", "geolife", "seabird")) {
      String label = new BenchData(data, set).label();
      faster(label + ": exact against the baseline", set, "baseline", "exact", 20);
      faster(label + ": approx4 against the baseline", set, "baseline", "approx4", 5);
      faster(label + ": approx3 against the baseline", set, "baseline", "approx3", 2);
      faster(
          label + ": exact against the baseline with skipping", set, "baseline-skip", "exact", 0);
      ratios.add(
          new Ratio(
              label + ": n inserts ÷ static approx3",
              new Case(set, "approx3/dynamic"),
              new Case(set, "approx3"),
              false,
              false,
              10));
    }
    String geolife = new BenchData(data, "geolife").label();
    faster(
        geolife + ", longest curve: quadtree against scan, approx4",
        "longest",
        "approx4/scan",
        "approx4",
        25);
    faster(
        geolife + ", longest curve: quadtree against scan, approx3",
        "longest",
        "approx3/scan",
        "approx3",
        25);
    ratios.add(
        new Ratio(
            geolife + ": reading ÷ exact",
            new Case("geolife", "read"),
            new Case("geolife", "exact"),
            false,
            false,
            1));
    faster(geolife + ": two threads on many curves", "geolife", "pipeline/1", "pipeline/2", 1.6);
    faster(
        "Synthetic, 1,000,000 segments: two threads on one curve",
        "1000000",
        "exact",
        "exact/2",
        1.6);
    for (String method : List.of("exact", "approx4", "approx3")) {
      Case large = new Case("1000000", method);
      Case small = new Case("100000", method);
      ratios.add(
          new Ratio(
              "Synthetic, ten times the segments: time of " + method,
              large,
              small,
              false,
              false,
              13));
      ratios.add(
          new Ratio(
              "Synthetic, ten times the segments: memory of " + method,
              large,
              small,
              true,
              false,
              11));
    }
    ratios.removeIf(ratio -> !only.matcher(ratio.what).find());
  }

  private void faster(String what, String input, String slow, String fast, double target) {
    ratios.add(new Ratio(what, new Case(input, slow), new Case(input, fast), false, true, target));
  }

  private void measureRatios() throws RunnerException {
    List<Case> cases =
        ratios.stream().flatMap(ratio -> Stream.of(ratio.above, ratio.below)).distinct().toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (Case workload : cases) {
        measure(workload);
      }
    }
    for (Ratio ratio : ratios) {
      Map<Case, Double> values = ratio.memory ? bytes : seconds;
      double value = values.get(ratio.above) / values.get(ratio.below);
      double scale = ratio.memory ? 1e-6 : 1;
      row(
          ratio.what,
          Decimals.significant(value, 3) + "×",
          ratio.limit == 0 ? "" : (ratio.atLeast ? "≥ " : "≤ ") + Decimals.exact(ratio.limit) + "×",
          ratio.limit == 0
              ? ""
              : yesOrNo(ratio.atLeast ? value >= ratio.limit : value <= ratio.limit),
          Decimals.significant(scale * values.get(ratio.above), 3)
              + " ÷ "
              + Decimals.significant(scale * values.get(ratio.below), 3)
              + (ratio.memory ? " MB" : " s"));
    }
  }

  private void measureHardInputs() throws RunnerException {
    for (HardInput input : HardInput.values()) {
      String what =
          "Synthetic, hard input: " + input.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      if (only.matcher(what).find()) {
        Case workload = new Case(input.name(), "exact");
        measure(workload);
        row(
            what,
            Decimals.significant(seconds.get(workload), 2) + " s",
            "seconds",
            yesOrNo(seconds.get(workload) < 10),
            "");
      }
    }
  }

  private void measureHeaps() throws IOException, InterruptedException {
    HeapTrials trials = new HeapTrials(Path.of("target", "bench", "inputs"));
    for (String[] trial :
        new String[][] {
          {"1,000,000 segments", "exact", "256m"},
          {"1,000,000 segments", "approx3", "2g"},
          {"an archive of 25,000,000 points", "exact", "512m"}
        }) {
      String what = "Synthetic, heap for " + trial[0] + ": " + trial[1];
      if (only.matcher(what).find()) {
        boolean fits =
            HeapTrials.fits(
                trial[2],
                trial[1],
                trial[0].endsWith("points") ? trials.largeArchive() : trials.millionSegments());
        row(what, fits ? "runs" : "fails", "-Xmx" + trial[2], yesOrNo(fits), "");
      }
    }
  }

  private void measure(Case workload) throws RunnerException {
    RunResult result =
        new org.openjdk.jmh.runner.Runner(
                new OptionsBuilder()
                    .include(Workload.class.getName())
                    .param("data", data)
                    .param("input", workload.input)
                    .param("method", workload.method)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.SECONDS)
                    .forks(1)
                    .jvmArgs("-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch")
                    .warmupIterations(workload.isSlow() ? 0 : 1)
                    .warmupTime(TimeValue.seconds(2))
                    .measurementIterations(workload.isSlow() ? 1 : 4)
                    .measurementTime(TimeValue.milliseconds(700))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double fastest = result.getPrimaryResult().getStatistics().getMin();
    seconds.merge(workload, fastest, Math::min);
    bytes.merge(
        workload, result.getSecondaryResults().get("gc.alloc.rate.norm").getScore(), Math::min);
    System.err.println(
        workload.input + " " + workload.method + ": " + Decimals.significant(fastest, 3) + " s");
  }

  private static String yesOrNo(boolean met) {
    return met ? "yes" : "**no**";
  }

  private void row(String... cells) {
    table.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }
}
