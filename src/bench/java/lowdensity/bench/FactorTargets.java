package lowdensity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lowdensity.storage.Decimals;

/** The command {@code factor}, with the start of Java. */
final class FactorTargets {
  private FactorTargets() {}

  static void addTo(Targets targets) {
    targets.trial("factor of approx3", () -> within(60, "factor", "--method", "approx3"));
    targets.trial("factor of a lattice of 55 balls", FactorTargets::lattice);
  }

  /** The slow case, in which the search spends all its work on every ratio. */
  private static Row lattice() throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            HeapTrials.input("lattice.toml"),
            """
            format_version = 1
            [[method]]
            name = 'm'
            lattice = 'triangular'
            pitch = 0.7
            reach = 2.6
            """);
    return within(10, "factor", "--methods-from", file.toString());
  }

  private static Row within(int target, String... arguments)
      throws IOException, InterruptedException {
    Commands.Run run = Commands.run(Commands.ours(arguments));
    return new Row(
        Decimals.significant(run.seconds(), 2) + " s",
        "≤ " + target + " s",
        run.seconds() <= target,
        run.output().strip());
  }
}
