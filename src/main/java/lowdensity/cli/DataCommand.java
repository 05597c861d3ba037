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
import lowdensity.catalogue.Edition;
import lowdensity.catalogue.KnownFile;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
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

  @Parameters(
      paramLabel = "SET",
      description = "Sets, or the group networks. Default: all trajectories.")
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
      Optional<LocalData> local = LocalData.in(dataset, data.folder());
      terminal.print(
          "  Present:  " + local.map(DataCommand::describe).orElse("nothing in " + folder));
      dataset.replacementNotice().ifPresent(notice -> terminal.print("  Note:     " + notice));
      local.stream()
          .flatMap(found -> found.notices().stream())
          .forEach(notice -> terminal.print("  Note:     " + notice));
      Origin origin =
          improve(
              dataset,
              folder,
              local.map(LocalData::origin).orElse(Origin.SYNTHETIC),
              acceptedSets.contains(dataset));
      if (Origin.UNRECOGNISED.beats(origin) || hasOnlyReserved(dataset, local, origin)) {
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

  /** Whether the original that is there, or has just come, differs from the paper's own file. */
  private static boolean hasOnlyReserved(Dataset dataset, Optional<LocalData> before, Origin now) {
    return before
        .filter(local -> local.origin() == now)
        .map(local -> local.provenance().hasReservation())
        .orElseGet(
            () ->
                dataset.editions().stream()
                    .anyMatch(
                        edition ->
                            edition.origin() == now
                                && edition.hasAddresses()
                                && edition.provenance().hasReservation()));
  }

  private static String describe(LocalData local) {
    String files =
        local.inputs().size() == 1
            ? local.inputs().get(0).path()
            : local.inputs().size() + " files";
    return files
        + " ("
        + local.provenance().qualify(local.origin())
        + "; licence: "
        + local.provenance().licence()
        + ")";
  }

  /**
   * Tries the files that would beat what is there, best first, and returns what the set then has.
   */
  private Origin improve(Dataset dataset, Path folder, Origin present, boolean isAccepted)
      throws IOException {
    List<Edition> better =
        dataset.editions().stream()
            .filter(edition -> edition.hasAddresses() && edition.origin().beats(present))
            .sorted(Comparator.comparing(Edition::origin))
            .toList();
    for (Edition edition : better) {
      show(edition);
      if (listOnly) {
        continue;
      }
      if (edition.nonCommercial() && !isAccepted && !agrees(edition)) {
        terminal.print(
            "  Skipped:  its licence needs your acceptance: make data ACCEPT="
                + dataset.name()
                + ", or --accept "
                + dataset.name());
      } else if (fetch(edition, folder)) {
        return edition.origin();
      }
    }
    return present;
  }

  private void show(Edition edition) {
    Provenance whose = edition.provenance();
    for (KnownFile file : edition.files()) {
      terminal.print(
          String.format(
              "  Download: %s (%s; %s; licence: %s)",
              file.name(), whose.qualify(edition.origin()), whose.credit(), whose.licence()));
      terminal.print("            " + file.url());
    }
  }

  private boolean fetch(Edition edition, Path folder) throws IOException {
    terminal.out().flush();
    try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
      for (KnownFile file : edition.files()) {
        if (!file.isIn(folder)) {
          Path saved = new Downloader(terminal.environment(), PAUSE, progress).fetch(file, folder);
          terminal.clearBar();
          terminal.print("  Saved:    " + saved + ", checksum verified");
        }
      }
      return true;
    } catch (BadInputException e) {
      failures++;
      terminal.say("error: " + e.getMessage());
      return false;
    }
  }

  private boolean agrees(Edition edition) throws IOException {
    if (!terminal.interactive()) {
      return false;
    }
    terminal.say(
        "  This data is for non-commercial use only ("
            + edition.provenance().licence()
            + "). Do you accept that? [y/N]");
    String answer = answers.readLine();
    return answer != null && answer.strip().matches("(?i)y|yes");
  }
}
