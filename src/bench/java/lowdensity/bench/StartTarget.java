package lowdensity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
    Commands.run(List.of("make", "install", "PREFIX=" + prefix));
    Path track =
        Files.writeString(HeapTrials.input("six.csv"), "x,y\n0,0\n4,0\n4,1\n0,1\n0,2\n4,2\n");

    List<String> command =
        List.of(prefix.resolve("bin/lowdensity").toString(), "density", track.toString());
    List<String> empty =
        List.of(Commands.JAVA, "-cp", "target/bench/test-classes", StartTarget.class.getName());
    double[] best = Commands.best(RUNS, command, empty);
    return Row.atMost(best[0], best[1], "s", 5);
  }
}
