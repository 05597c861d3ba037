package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lowdensity.cli.Workspace.STAND_IN;
import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lowdensity.report.Report;
import lowdensity.results.StoredRun;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command silently replaces a result that took data or time to make. */
class NothingLostTest {
  private static final Path OTHER_RUN = Path.of("src/test/resources/format-1/results");

  @TempDir Path folder;
  private Workspace work;

  /** It makes few figures, which keeps these tests quick. */
  private Path quick;

  @BeforeEach
  void oneRealSet() throws IOException {
    work = new Workspace(folder);
    work.describe("a", STAND_IN);
    work.write("data/a/t.csv", shuttles(1, 5));
    quick = work.experiment("[[variant]]\nname = 'x'\n[[variant]]\nname = 'y'\nmin_step = 1\n");
  }

  @Test
  void aRunWithoutTheDataMovesTheRealRunAsideWhole() throws IOException {
    work.reproduce(quick).ok();
    Map<String, String> real = Folders.contents(work.out());
    assertThat(work.reproduce(quick).ok().err()).doesNotContain("now in");
    Files.delete(folder.resolve("data/a/t.csv"));
    Path aside = folder.resolve("out.earlier-1");
    assertThat(work.reproduce(quick).ok().err()).contains("That run is now in " + aside);
    assertThat(Folders.contents(aside)).isEqualTo(real);

    // Synthetic runs cost nothing, and a run that is already aside is not kept twice.
    work.write("data/a/t.csv", shuttles(1, 5));
    assertThat(work.reproduce(quick).ok().err()).doesNotContain("now in");
    work.write("data/a/t.csv", shuttles(1, 6));
    assertThat(work.reproduce(quick).ok().err()).contains("now in " + aside);
    assertThat(work.reproduce("--seed", 2, quick).ok().err()).contains("out.earlier-2");
  }

  @Test
  void tablesMovesAnotherRunAsideAndKeepsCheckpoints() throws IOException {
    work.reproduce(quick).ok();
    Map<String, String> real = Folders.contents(work.out());
    interrupt();
    assertThat(Run.of("tables", "--from", OTHER_RUN, "--out", work.out()).ok().err())
        .contains("out.earlier-1", "an interrupted run stay in");
    assertThat(Folders.contents(folder.resolve("out.earlier-1"))).isEqualTo(real);
    assertResumes();
  }

  @Test
  void aRunOnOtherDataKeepsTheCheckpointsOfAnInterruptedOne() throws IOException {
    interrupt();
    Files.move(folder.resolve("data"), folder.resolve("away"));
    Files.createDirectory(folder.resolve("data"));
    assertThat(work.reproduce(quick).ok().err()).contains("an interrupted run stay in");
    Files.delete(folder.resolve("data"));
    Files.move(folder.resolve("away"), folder.resolve("data"));
    assertResumes();
  }

  private void interrupt() throws IOException {
    work.describe("b", STAND_IN);
    work.write("data/b/t.csv", "nonsense");
    work.reproduce(quick).failure(1);
  }

  private void assertResumes() throws IOException {
    work.write("data/b/t.csv", shuttles(1, 2));
    assertThat(work.reproduce(quick).ok().err()).contains("a: resumed");
    assertThat(work.out().resolve(".unfinished")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "table2.tex", "figures", "figures/histogram-a.png"})
  void anUnusableFolderIsRefusedBeforeAnythingIsComputed(String inTheWay) throws IOException {
    work.write("out/" + inTheWay, "mine");
    assertThat(work.reproduce().failure(1))
        .contains(inTheWay + " was not written by lowdensity")
        .doesNotContain("curves read");
    assertThat(Folders.contents(work.out())).isEqualTo(Map.of(inTheWay, "mine"));
  }

  @Test
  void aRebuildInPlaceKeepsWhatItCannotMake() throws IOException {
    work.reproduceInto(folder.resolve("reference"), quick).ok();
    Path curves = folder.resolve("reference/curves.csv");
    Files.writeString(curves, Files.readString(curves).replace("exact,5,5", "exact,4,4"));
    work.reproduce("--reference", folder.resolve("reference"), quick).ok();
    work.write("out/curves.csv", work.result("curves.csv").replace("\n", ",my note\n"));
    Map<String, String> before = Folders.contents(work.out());
    assertThat(before).containsKey("reference-differences.csv");
    assertThat(work.result("index.html"))
        .contains("differs from the reference run in 2 rows", "lambda 4, upper bound 4");
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("./out")).ok();
    assertThat(Folders.contents(work.out())).isEqualTo(before);
    assertThat(Report.of(StoredRun.read(work.out()).withAllOf(work.out()), false).files())
        .as("without fonts")
        .hasSize(before.size() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "curves.csv, reproduce",
    "curves.csv, both",
    "sensitivity.tex, reproduce",
    "sensitivity.tex, tables",
    "curves.csv, copy"
  })
  void anEditedFileIsKeptAsideAndNamed(String name, String command) throws IOException {
    work.reproduce(quick).ok();
    work.reproduceInto(folder.resolve("twin"), quick).ok();
    String edited = work.result(name).replace("\n", ",my note\n");
    work.write("out/" + name, edited);
    if (command.equals("both")) {
      // A rebuild keeps the rows as they are, and must not come to take them for its own.
      assertThat(Run.of("tables", "--from", work.out(), "--out", work.out()).ok().err())
          .doesNotContain("now in");
    }
    Run run =
        switch (command) {
          case "tables" -> Run.of("tables", "--from", work.out(), "--out", work.out());
          case "copy" -> Run.of("tables", "--from", folder.resolve("twin"), "--out", work.out());
          default -> work.reproduce(quick);
        };
    assertThat(run.ok().err()).contains("edited", ": " + name + ". That run is now in");
    assertThat(folder.resolve("out.earlier-1").resolve(name)).content(UTF_8).isEqualTo(edited);
    assertThat(work.reproduce(quick).ok().err()).doesNotContain("now in");
  }

  @Test
  void aFolderFromBeforeTheChecksumsMayHaveBeenEdited() throws IOException {
    Path old = Path.of("src/test/resources/format-2/results");
    Files.createDirectory(work.out());
    for (String name : Folders.contents(old).keySet()) {
      Files.copy(old.resolve(name), work.out().resolve(name));
    }
    work.write("out/summary.csv", "mine");
    assertThat(Run.of("tables", "--from", old, "--out", work.out()).ok().err())
        .contains("may have been edited: summary.csv");
    assertThat(folder.resolve("out.earlier-1/summary.csv")).hasContent("mine");
  }

  @Test
  void theTimesOfAnEarlierRunAreKept() throws IOException {
    Path timed = work.experiment("timing = true\nscaling = false\n");
    work.reproduce(timed).ok();
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("first")).ok();
    String first = work.result("timing/timings.json");
    assertThat(work.reproduce(timed).ok().err()).contains("the times of an earlier run");
    assertThat(folder.resolve("out.earlier-1/timing/timings.json")).hasContent(first);
    String second = work.result("timing/timings.json");
    Run.of("tables", "--from", folder.resolve("first"), "--out", work.out()).ok();
    assertThat(folder.resolve("out.earlier-2/timing/timings.json")).hasContent(second);
  }

  @Test
  void tablesRebuildsTheRunsInSubfoldersTooAndLinksToThem() throws IOException {
    work.reproduceInto(work.out().resolve("inner"), "--seed", 2, quick).ok();
    work.reproduce(quick).ok();
    assertThat(work.result("index.html"))
        .containsPattern(
            "<a href=\"inner/index.html\">trial</a>: From .* changes on 0% of 5 real curves");
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(folder.resolve("again"))).isEqualTo(Folders.contents(work.out()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "jitter"})
  void sortingTheRowsChangesNoTable(String name) throws IOException {
    Path stored = Path.of("results/reference", name);
    List<String> lines = new ArrayList<>(Files.readAllLines(stored.resolve("curves.csv")));
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    work.write("out/curves.csv", String.join("\r\n", lines));
    Files.copy(stored.resolve("manifest.json"), work.out().resolve("manifest.json"));
    Map<String, byte[]> rebuilt = Report.of(StoredRun.read(work.out()), false).files();
    String table = name.isEmpty() ? "accuracy.csv" : "sensitivity.csv";
    assertThat(stored.resolve(table)).hasBinaryContent(rebuilt.get(table));
    assertThat(stored.resolve("summary.csv")).hasBinaryContent(rebuilt.get("summary.csv"));
  }
}
