package lowdensity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The installed command on a tiny file, against a Java program that does nothing. */
public final class StartTarget {
  private static final int RUNS = 15;

  private StartTarget() {}

  /** The empty program. */
  public static void main(String[] arguments) {}

  static void addTo(Targets targets) {
    targets.trial(
        "Synthetic, six points: the installed command ÷ an empty Java program",
        StartTarget::measure);
  }

  private static Row measure() throws IOException, InterruptedException {
    Path prefix = HeapTrials.input("prefix").toAbsolutePath();
    seconds("make", "install", "PREFIX=" + prefix);
    Path track =
        Files.writeString(HeapTrials.input("six.csv"), "x,y\n0,0\n4,0\n4,1\n0,1\n0,2\n4,2\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double command = Double.POSITIVE_INFINITY;
    double empty = Double.POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      command =
          Math.min(
              command,
              seconds(prefix.resolve("bin/lowdensity").toString(), "density", track.toString()));
      empty =
          Math.min(
              empty,
              seconds(java, "-cp", "target/bench/test-classes", StartTarget.class.getName()));
    }
    return Row.atMost(command, empty, "s", 5);
  }

  private static double seconds(String... line) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (new ProcessBuilder(line)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("failed: " + String.join(" ", line));
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
