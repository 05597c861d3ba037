package lowdensity.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import lowdensity.results.Timings;
import org.openjdk.jmh.runner.RunnerException;

/** Measures each target as a ratio within one run, and writes them as a Markdown table. */
public final class Bench {
  private static final Path REPORT = Path.of("results", "bench", "bench.md");

  private Bench() {}

  /** Takes the data folder and a pattern for the rows to measure; either may be empty. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, InterruptedException {
    if (!arguments[0].isEmpty() && !Files.isDirectory(Path.of(arguments[0]))) {
      System.err.println("error: " + arguments[0] + ": no such folder");
      System.exit(1);
    }
    Targets targets = new Targets(arguments[0], Pattern.compile(arguments[1]));
    DensityTargets.addTo(targets);
    FactorTargets.addTo(targets);
    PackednessTargets.addTo(targets);
    ShapeTargets.addTo(targets);
    ReadingTargets.addTo(targets);
    StartTarget.addTo(targets);
    GisWorkload.addTo(targets);
    NetworkTargets.addTo(targets);

    StringBuilder report = new StringBuilder(Timings.thisMachine() + ".\n\n");
    report.append("| What | Measured | Target | Met | From |\n|:--|--:|--:|:--|:--|\n");
    targets.measure().forEach((what, row) -> report.append(line(what, row)));
    Files.createDirectories(REPORT.getParent());
    Files.writeString(REPORT, report);
    System.out.write(("\n" + report + "\nWrote " + REPORT + "\n").getBytes(UTF_8));
    System.out.flush();
  }

  private static String line(String what, Row row) {
    String met = row.met() ? "yes" : "**no**";
    return "| " + String.join(" | ", what, row.measured(), row.target(), met, row.from()) + " |\n";
  }
}
