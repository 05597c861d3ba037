package lowdensity.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lowdensity.storage.Decimals;
import org.openjdk.jmh.runner.RunnerException;

/** The targets to measure. Each group adds its own, and a case that several need is timed once. */
final class Targets {
  /** What "in seconds" means. */
  private static final double FEW_SECONDS = 10;

  /** A measurement that JMH does not make, such as a run of the command. */
  interface Trial {
    Row run() throws IOException, InterruptedException;
  }

  private interface Verdict {
    Row from(Stopwatch times) throws IOException, InterruptedException;
  }

  private final String data;
  private final Pattern only;
  private final List<Case> cases = new ArrayList<>();
  private final Map<String, Verdict> verdicts = new LinkedHashMap<>();

  Targets(String data, Pattern only) {
    this.data = data;
    this.only = only;
  }

  /** The data folder; empty for the usual one. */
  String data() {
    return data;
  }

  /** The title of a data set, and whether it is real. */
  String label(String set) throws IOException {
    return new BenchData(data, set).label();
  }

  void faster(String what, Case slow, Case fast, double atLeast) {
    add(
        what,
        times -> Row.atLeast(times.seconds(slow), times.seconds(fast), "s", atLeast),
        slow,
        fast);
  }

  void time(String what, Case above, Case below, double atMost) {
    add(
        what,
        times -> Row.atMost(times.seconds(above), times.seconds(below), "s", atMost),
        above,
        below);
  }

  void memory(String what, Case above, Case below, double atMost) {
    add(
        what,
        times -> Row.atMost(times.megabytes(above), times.megabytes(below), "MB", atMost),
        above,
        below);
  }

  void inSeconds(String what, Case hard) {
    within(what, hard, FEW_SECONDS, "seconds");
  }

  /** One pass in a new JVM, with no warming up. */
  void within(String what, Case hard, double seconds, String target) {
    Case once = hard.with(Case.Effort.ONCE);
    add(
        what,
        times ->
            new Row(
                Decimals.significant(times.seconds(once), 2) + " s",
                target,
                times.seconds(once) < seconds,
                ""),
        once);
  }

  /** Ten times the segments may take 13 times the time and 11 times the memory. */
  void scales(String method) {
    Case large = Case.of("1000000", method);
    Case small = Case.of("100000", method);
    time("Synthetic, ten times the segments: time of " + method, large, small, 13);
    memory("Synthetic, ten times the segments: memory of " + method, large, small, 11);
  }

  /** The trial runs only if its row is asked for, after all cases. */
  void trial(String what, Trial trial) {
    add(what, times -> trial.run());
  }

  private void add(String what, Verdict verdict, Case... needed) {
    if (only.matcher(what).find()) {
      verdicts.put(what, verdict);
      cases.addAll(List.of(needed));
    }
  }

  /** The rows in the order in which they were added. */
  Map<String, Row> measure() throws RunnerException, IOException, InterruptedException {
    Stopwatch times = new Stopwatch(data, cases.stream().distinct().toList());
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Map.Entry<String, Verdict> target : verdicts.entrySet()) {
      rows.put(target.getKey(), target.getValue().from(times));
    }
    return rows;
  }
}
