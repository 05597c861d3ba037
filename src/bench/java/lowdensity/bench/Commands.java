package lowdensity.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lowdensity.cli.Main;

/** Runs programs in processes of their own, and times them by the clock. */
final class Commands {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  record Run(double seconds, String output) {}

  private Commands() {}

  /** Java with this class path, and these options, class and arguments. */
  static List<String> java(String... rest) {

    return Stream.concat(
            Stream.of(JAVA, "-cp", System.getProperty("java.class.path")), Stream.of(rest))
        .toList();
  }

  static List<String> ours(String... arguments) {
    return Stream.concat(java(Main.class.getName()).stream(), Stream.of(arguments)).toList();
  }

  static Run run(List<String> line) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(line).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("failed: " + String.join(" ", line));
    }
    return new Run((double) (System.nanoTime() - start) / 1e9, output);
  }

  /** The least seconds of each of two programs, which take turns. */
  static double[] best(int runs, List<String> first, List<String> second)
      throws IOException, InterruptedException {
    return best(runs, first, second, Run::seconds);
  }

  static double[] best(
      int runs, List<String> first, List<String> second, ToDoubleFunction<Run> seconds)
      throws IOException, InterruptedException {
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int k = 0; k < 2 * runs; k++) {
      best[k % 2] = Math.min(best[k % 2], seconds.applyAsDouble(run(k % 2 == 0 ? first : second)));
    }
    return best;
  }
}
