package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lowdensity.cli.BadUsageException.require;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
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
import lowdensity.catalogue.ReferenceInput;
import lowdensity.results.ResultFolder;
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
      "  lowdensity data --accept geolife geolife",
      "  lowdensity data --as-reference --mirror https://mirror.example.org/files"
    })
final class DataCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final BufferedReader answers;
  private int failures;

  @Parameters(
      paramLabel = "SET",
      description = "Sets, or the group networks. Default: all trajectories.")
  private List<String> names = new ArrayList<>();

  @Mixin private DataFlags data = new DataFlags();

  @Option(
      names = "--as-reference",
      description = "Fetch what the reference run used. Default: what is closest to the paper.")
  private boolean asReference;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "Fetch https://HOST/PATH from URL/HOST/PATH.")
  private String mirror = "";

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
    require(
        mirror.isEmpty() || mirror.matches("https?://[^\\s/]\\S*"),
        "--mirror must start with http:// or https://");
    Catalogue catalogue = data.catalogue();
    List<Dataset> acceptedSets = accepted.isEmpty() ? List.of() : catalogue.select(accepted);
    for (Dataset dataset : catalogue.select(names)) {
      terminal.print(dataset.title() + ": " + dataset.provenance().description());
      terminal.print("  Source:   " + dataset.provenance().credit());
      terminal.print("  Licence:  " + dataset.provenance().licence());
      dataset.replacementNotice().ifPresent(notice -> terminal.print("  Note:     " + notice));
      if (asReference) {
        getAsReference(dataset, acceptedSets.contains(dataset));
      } else {
        getClosest(dataset, acceptedSets.contains(dataset));
      }
      terminal.print("");
    }
    if (failures > 0) {
      terminal.say(
          "error: %s download%s failed; see above".formatted(failures, failures == 1 ? "" : "s"));
    }
    return failures == 0 ? 0 : Main.BAD_INPUT;
  }

  /** Tries the files that would beat what is there, best first. */
  private void getClosest(Dataset dataset, boolean isAccepted) throws IOException {
    Path folder = data.folder().resolve(dataset.name());
    Optional<LocalData> local = LocalData.in(dataset, data.folder());
    terminal.print(
        "  Present:  " + local.map(DataCommand::describe).orElse("nothing in " + folder));
    local.stream()
        .flatMap(found -> found.notices().stream())
        .forEach(notice -> terminal.print("  Note:     " + notice));
    Origin present = local.map(LocalData::origin).orElse(Origin.SYNTHETIC);
    boolean enough = local.filter(found -> isEnough(present, found.provenance())).isPresent();
    List<Edition> better =
        dataset.editions().stream()
            .filter(edition -> edition.hasAddresses() && edition.origin().beats(present))
            .sorted(Comparator.comparing(Edition::origin))
            .toList();
    for (Edition edition : better) {
      if (get(dataset, edition, isAccepted).isEmpty() && !listOnly) {
        enough = isEnough(edition.origin(), edition.provenance());
        break;
      }
    }
    if (!enough) {
      terminal.print("  To get the set itself by hand:");
      dataset.obtain().lines().forEach(step -> terminal.print("    " + step));
      terminal.print("    Put the data in " + folder + File.separator);
    }
  }

  /** Whether a download by hand would bring nothing closer to the paper. */
  private static boolean isEnough(Origin origin, Provenance provenance) {
    return !Origin.UNRECOGNISED.beats(origin) && !provenance.hasReservation();
  }

  private void getAsReference(Dataset dataset, boolean isAccepted) throws IOException {
    ReferenceInput input = new ReferenceInput(dataset, data.folder().resolve(dataset.name()));
    Files.deleteIfExists(input.note());
    Path scratch = Files.createTempDirectory("lowdensity");
    try {
      terminal.print("  Present:  " + describe(input.find(scratch)));
    } catch (BadInputException absent) {
      if (input.download().isEmpty()) {
        terminal.print("  Absent:   " + absent.getMessage());
        return;
      }
      Optional<String> failure = get(dataset, input.download().get(), isAccepted);
      if (failure.isPresent()) {
        Files.createDirectories(input.folder());
        Files.writeString(input.note(), failure.get());
      }
    } finally {
      ResultFolder.deleteTree(scratch);
    }
  }

  private static String describe(LocalData local) {
    String files =
        local.inputs().size() == 1
            ? local.inputs().get(0).path()
            : local.inputs().size() + " files";
    Provenance whose = local.provenance();
    return "%s (%s; licence: %s)".formatted(files, whose.qualify(local.origin()), whose.licence());
  }

  /** Shows an edition and fetches it. Returns why that failed, with the way out, if it did. */
  private Optional<String> get(Dataset dataset, Edition edition, boolean isAccepted)
      throws IOException {
    Path folder = data.folder().resolve(dataset.name());
    List<KnownFile> wanted = new ArrayList<>();
    for (KnownFile file : edition.files()) {
      if (!file.isIn(folder)) {
        wanted.add(file);
        show(file, edition);
      }
    }
    if (listOnly || wanted.isEmpty()) {
      return Optional.empty();
    }
    if (edition.nonCommercial() && !isAccepted && !agrees(edition)) {
      String why =
          String.format(
              "its licence (%s) needs your acceptance: add ACCEPT=%s to make, or --accept %2$s",
              edition.provenance().licence(), dataset.name());
      terminal.print("  Skipped:  " + why);
      return Optional.of(why);
    }
    terminal.out().flush();
    try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
      for (KnownFile file : wanted) {
        Path saved =
            new Downloader(terminal.environment(), mirror, progress, terminal::say)
                .fetch(file, folder);
        terminal.clearBar();
        terminal.print("  Saved:    " + saved + ", checksum verified");
      }
      return Optional.empty();
    } catch (BadInputException e) {
      failures++;
      String why =
          e.getMessage() + ". Run this again to go on, add MIRROR=url, or put a copy in " + folder;
      terminal.say("error: " + dataset.title() + ": " + why);
      return Optional.of(why);
    }
  }

  private void show(KnownFile file, Edition edition) {
    Provenance whose = edition.provenance();
    terminal.print(
        String.format(
            "  Download: %s%s (%s%s; %s; licence: %s)",
            file.members().isEmpty() ? "" : file.members().size() + " files, kept as ",
            file.name(),
            whose.qualify(edition.origin()),
            edition.isUnseen() ? ", but we have never seen it" : "",
            whose.credit(),
            whose.licence()));
    terminal.print("            " + file.address(mirror));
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
