package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lowdensity.catalogue.Catalogue;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.Downloader;
import lowdensity.catalogue.KnownFile;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.track.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "data",
    description = {
      "Show which data sets are present, and download those that have a pinned address.",
      "This is the only command that uses the network. It honours https_proxy, http_proxy and"
          + " no_proxy."
    },
    footer = {
      "  lowdensity data --list",
      "  lowdensity data cat bat",
      "  lowdensity data --accept geolife geolife"
    })
final class DataCommand implements Callable<Integer> {
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Terminal terminal;
  private final BufferedReader answers;
  private int failures;

  @Parameters(paramLabel = "SET", description = "Default: all.")
  private List<String> names = new ArrayList<>();

  @Mixin private DataFlags data = new DataFlags();

  @Option(names = "--list", description = "Only show; download nothing.")
  private boolean listOnly;

  @Option(
      names = "--accept",
      split = ",",
      paramLabel = "SET",
      description = "Accept the non-commercial licence of these sets without being asked.")
  private List<String> accepted = new ArrayList<>();

  DataCommand(Terminal terminal) {
    this.terminal = terminal;
    this.answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
  }

  @Override
  public Integer call() throws IOException {
    Catalogue catalogue = data.catalogue();
    List<Dataset> acceptedSets = accepted.isEmpty() ? List.of() : catalogue.select(accepted);
    for (Dataset dataset : catalogue.select(names)) {
      Path folder = data.folder().resolve(dataset.name());
      terminal.print(dataset.title() + ": " + dataset.provenance().description());
      terminal.print("  Source:   " + dataset.provenance().credit());
      terminal.print("  Licence:  " + dataset.provenance().licence());
      Optional<LocalData> local = LocalData.find(dataset, folder);
      terminal.print(
          "  Present:  " + local.map(DataCommand::describe).orElse("nothing in " + folder));
      Origin origin =
          improve(
              dataset,
              folder,
              local.map(LocalData::origin).orElse(Origin.SYNTHETIC),
              acceptedSets.contains(dataset));
      if (origin.compareTo(Origin.UNRECOGNISED) > 0) {
        terminal.print("  To get the set itself by hand:");
        dataset.obtain().lines().forEach(step -> terminal.print("    " + step));
        terminal.print("    Put the data in " + folder + File.separator);
      }
      terminal.print("");
    }
    if (failures > 0) {
      terminal.say(
          "error: "
              + failures
              + (failures == 1 ? " download" : " downloads")
              + " failed; see above");
    }
    return failures == 0 ? 0 : Main.BAD_INPUT;
  }

  private static String describe(LocalData local) {
    String files =
        local.inputs().size() == 1
            ? local.inputs().get(0).path()
            : local.inputs().size() + " files";
    return files
        + " ("
        + local.origin()
        + "; licence: "
        + local.provenance().licence()
        + ")"
        + (local.unused().isEmpty() ? "" : "; not used: " + String.join(", ", local.unused()));
  }

  /**
   * Tries the files that would beat what is there, best first, and returns what the set then has.
   */
  private Origin improve(Dataset dataset, Path folder, Origin present, boolean isAccepted)
      throws IOException {
    List<KnownFile> better =
        dataset.knownFiles().stream()
            .filter(file -> !file.url().isEmpty() && file.origin().compareTo(present) < 0)
            .sorted(Comparator.comparing(KnownFile::origin))
            .toList();
    for (KnownFile file : better) {
      terminal.print(
          "  Download: "
              + file.name()
              + " ("
              + file.origin()
              + "; "
              + file.provenance().credit()
              + "; licence: "
              + file.provenance().licence()
              + ")");
      terminal.print("            " + file.url());
      if (listOnly) {
        continue;
      } else if (file.nonCommercial() && !isAccepted && !agrees(file)) {
        terminal.print(
            "  Skipped:  its licence needs your acceptance: make data ACCEPT="
                + dataset.name()
                + ", or --accept "
                + dataset.name());
        continue;
      }
      terminal.out().flush();
      try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
        Path saved = new Downloader(terminal.environment(), PAUSE, progress).fetch(file, folder);
        terminal.clearBar();
        terminal.print("  Saved:    " + saved + ", checksum verified");
        return file.origin();
      } catch (BadInputException e) {
        failures++;
        terminal.say("error: " + e.getMessage());
      }
    }
    return present;
  }

  private boolean agrees(KnownFile file) throws IOException {
    if (!terminal.interactive()) {
      return false;
    }
    terminal.say(
        "  This data is for non-commercial use only ("
            + file.provenance().licence()
            + "). Do you accept that? [y/N]");
    String answer = answers.readLine();
    return answer != null && answer.strip().matches("(?i)y|yes");
  }
}
