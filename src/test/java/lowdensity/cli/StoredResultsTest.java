package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.catalogue.Catalogue;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.KnownFile;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Manifest;
import lowdensity.results.Results;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are in the repository still open. {@code PackagedIT} rebuilds their tables. */
class StoredResultsTest {
  /** Written by the first release. These files must never be regenerated. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  /** Likewise frozen. Its data is synthetic. */
  private static final Path FORMAT_2 = Path.of("src/test/resources/format-2");

  private static final Path FORMAT_3 = Path.of("src/test/resources/format-3");

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "'', 12",
    "compare, 12",
    "gap, 2",
    "projection, 12",
    "jitter, 12",
    "whole, 4",
    "networks, 9",
    "packedness, 21"
  })
  void theCommittedRunsAreExactAndOfRealData(String name, int sets) {
    Results results = Results.read(Path.of("results/reference", name));
    assertThat(results.rows())
        .allMatch(
            row -> !row.method().equals(Experiment.EXACT) || row.lambda() == row.upperBound());
    assertThat(results.sets())
        .filteredOn(set -> !set.isHard())
        .hasSize(sets)
        .noneMatch(set -> set.origin() == Origin.SYNTHETIC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "whole", "packedness"})
  void theShippedDescriptorsKnowTheCurvesOfTheReferenceRuns(String name) {
    Catalogue shipped = Catalogue.of(List.of(Path.of("datasets")));
    for (DatasetEntry set : Manifest.read(Path.of("results/reference", name)).datasets()) {
      Dataset dataset = shipped.select(List.of(set.identity().descriptor())).get(0);
      if (set.inputs().size() == 1 && !set.name().matches("taxi-(30min|uncut)")) {
        assertThat(dataset.editions().stream().flatMap(edition -> edition.files().stream()))
            .as(set.name())
            .anyMatch(
                file ->
                    file.curves()
                        .map(Object::toString)
                        .orElse("")
                        .equals(set.identity().fingerprint()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "compare", "gap", "projection", "jitter", "networks", "packedness"})
  void theReferenceRunsUsedWhatMakeRepeatFetches(String name) {
    Catalogue shipped = Catalogue.of(List.of(Path.of("datasets")));
    for (DatasetEntry set : Manifest.read(Path.of("results/reference", name)).datasets()) {
      Dataset dataset = shipped.select(List.of(set.name())).get(0);
      assertThat(dataset.editions().stream().flatMap(edition -> edition.files().stream()))
          .filteredOn(KnownFile::reference)
          .extracting(KnownFile::name)
          .hasSameElementsAs(
              set.isHard() ? List.of() : set.inputs().stream().map(LocalData.Input::path).toList());
    }
  }

  @Test
  void aPageSaysThatItShowsOurStoredResultsAndSoDoesALinkToIt() throws IOException {
    Workspace work = new Workspace(out);
    Path stored = work.out().resolve("networks");
    Run.of("tables", "--from", "results/reference/networks", "--out", stored).ok();
    Run.of("tables", "--from", stored, "--out", out.resolve("copy")).ok();
    assertThat(out.resolve("copy/index.html"))
        .content(UTF_8)
        .contains("the stored results of our reference run")
        .doesNotContain("This run measured");

    work.describe("a", "");
    work.write("data/a/t.csv", Workspace.shuttles(1, 3));
    work.reproduce(work.experiment("")).ok();
    assertThat(work.result("index.html"))
        .contains("This run measured 3 curves", "λ of road networks (our stored results)")
        .doesNotContain("the stored results of our");

    work.write("data/a/t.csv", Workspace.shuttles(1, 4));
    work.reproduce(work.experiment("")).ok();
    assertThat(out.resolve("out.earlier-1/index.html"))
        .content(UTF_8)
        .contains("networks/index.html");
    assertThat(Folders.contents(out.resolve("out.earlier-1/networks")))
        .isEqualTo(Folders.contents(stored));
  }

  @Test
  void theReadmeShowsTheCommittedTable() throws IOException {
    assertThat(Path.of("README.md"))
        .content(UTF_8)
        .contains(Files.readString(Path.of("results/reference/table2.md")));
  }

  @Test
  void noPictureIsCommittedThatALicenceDoesNotAllow() throws IOException {
    assertThat(Folders.contents(Path.of("results/reference/densest")).keySet())
        .containsExactly("bat.png", "cat.png", "seabird.png", "vessel-m.png");
    assertThat(Path.of("results/reference/whole/densest")).doesNotExist();
    assertThat(Folders.contents(Path.of("results/reference/networks/densest")))
        .hasSize(8)
        .doesNotContainKey("oldenburg.png");
  }

  @Test
  void aResultFolderOfFormatOneOpensWhole() throws IOException {
    Run.of("tables", "--from", FORMAT_1.resolve("results"), "--out", out).ok();
    assertThat(out.resolve("curves.csv"))
        .hasSameBinaryContentAs(FORMAT_1.resolve("results/curves.csv"));
    assertThat(out.resolve("summary.csv"))
        .hasSameBinaryContentAs(FORMAT_1.resolve("results/summary.csv"));
    assertThat(out.resolve("timing/slopes.csv")).content(UTF_8).contains("quadtree");
  }

  @Test
  void aResultFolderOfFormatTwoOpensWhole() throws IOException {
    Run.of("tables", "--from", FORMAT_2.resolve("results"), "--out", out).ok();
    assertThat(out.resolve("summary.csv"))
        .hasSameBinaryContentAs(FORMAT_2.resolve("results/summary.csv"));
    Results stored = Results.read(FORMAT_2.resolve("results"));
    assertThat(stored.packedness()).isNotEmpty();
    assertThat(Results.read(out))
        .usingRecursiveComparison()
        .ignoringFields("manifest.files", "manifest.checksums")
        .isEqualTo(stored);
  }

  @Test
  void theDescriptorsAndTheExperimentBesideFormatTwoStillGiveTheirResult() throws IOException {
    runAgain(FORMAT_2, out);
    Results stored = Results.read(FORMAT_2.resolve("results"));
    assertThat(Results.read(out).rows()).isEqualTo(stored.rows());
    assertThat(Results.read(out).sets())
        .extracting(DatasetEntry::identity)
        .isEqualTo(stored.sets().stream().map(DatasetEntry::identity).toList());
  }

  @Test
  void aResultFolderOfFormatThreeOpensWholeAndItsExperimentStillGivesIt() throws IOException {
    Path stored = FORMAT_3.resolve("results");

    Run.of("tables", "--from", stored, "--out", out.resolve("opened")).ok();
    runAgain(FORMAT_3, out.resolve("again"));
    for (String file : List.of("curves.csv", "summary.csv", "outside-findings.csv")) {
      assertThat(out.resolve("opened").resolve(file)).hasSameBinaryContentAs(stored.resolve(file));
      assertThat(out.resolve("again").resolve(file)).hasSameBinaryContentAs(stored.resolve(file));
    }
    assertThat(out.resolve("opened/timing/timings.json"))
        .hasSameBinaryContentAs(stored.resolve("timing/timings.json"));
    assertThat(out.resolve("opened/timing/index.html"))
        .content(UTF_8)
        .contains("single timings", "a single round")
        .doesNotContain("fastest in every round");
  }

  @Test
  void aDescriptorAndAnExperimentOfFormatOneStillGiveTheirResult() throws IOException {
    Run run =
        Run.of(
            "reproduce",
            "--descriptors",
            FORMAT_1.resolve("datasets"),
            "--data",
            FORMAT_1.resolve("datasets"),
            "--reference",
            FORMAT_1.resolve("results"),
            "--out",
            out,
            FORMAT_1.resolve("experiment.toml"));
    assertThat(run.ok().out()).contains("no difference from it");
    assertThat(out.resolve("curves.csv"))
        .hasSameBinaryContentAs(FORMAT_1.resolve("results/curves.csv"));
  }

  @Test
  void storedCurvesThatAreCutShortAreRefused(@TempDir Path copy) throws IOException {
    Files.copy(FORMAT_1.resolve("results/manifest.json"), copy.resolve("manifest.json"));
    List<String> lines = Files.readAllLines(FORMAT_1.resolve("results/curves.csv"));
    Files.write(copy.resolve("curves.csv"), lines.subList(0, lines.size() - 1));
    assertThat(Run.of("tables", "--from", copy, "--out", out).failure(1)).contains("cut short");
  }

  /** Runs the experiment that is stored beside a format's results, on the data beside it. */
  private static void runAgain(Path format, Path target) {
    Path sets = format.resolve("datasets");
    Run.of(
            "reproduce",
            "--descriptors",
            sets,
            "--data",
            sets,
            "--out",
            target,
            format.resolve("experiment.toml"))
        .ok();
  }
}
