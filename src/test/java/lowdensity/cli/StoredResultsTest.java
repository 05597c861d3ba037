package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Origin;
import lowdensity.density.Method;
import lowdensity.report.Report;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are in the repository still open, and their tables follow from their curves. */
class StoredResultsTest {
  /** Written by the first release. These files must never be regenerated. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"", "compare", "projection", "jitter"})
  void theCommittedTablesFollowFromTheCommittedCurves(String name) throws IOException {
    Path folder = Path.of("results/reference", name);
    StoredRun run = StoredRun.read(folder);
    Results results = run.results();
    Map<String, byte[]> rebuilt = new HashMap<>(Report.of(run, false).files());
    rebuilt.put("curves.csv", results.rowFiles().get("curves.csv"));
    List<String> tables =
        results.manifest().files().stream()
            .filter(file -> file.matches(".*\\.(csv|md|tex|json)"))
            .toList();
    assertThat(tables).hasSizeGreaterThan(5);
    for (String table : tables) {
      assertThat(folder.resolve(table)).hasBinaryContent(rebuilt.get(table));
    }
    assertThat(results.rows())
        .allMatch(row -> row.method() != Method.EXACT || row.lambda() == row.upperBound());
    assertThat(results.sets()).hasSize(12).noneMatch(set -> set.origin() == Origin.SYNTHETIC);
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
        .containsExactly(
            "bat.png", "bus.png", "cat.png", "seabird.png", "vessel-m.png", "vessel-y.png");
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
}
