package lowdensity.cli;

import static lowdensity.cli.Workspace.STAND_IN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.catalogue.Catalogue;
import lowdensity.report.Report;
import lowdensity.report.chart.Figure;
import lowdensity.results.ResultFolder;
import lowdensity.results.StoredRun;
import lowdensity.storage.Bundled;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  private static final String PUBLISHED = Workspace.published(2, 4, 3, 2, 0.5);
  private static final String TRACKS =
      "id,x,y\n" + "back,0,0\nback,10,0\n".repeat(3) + "once,0,0\nonce,1,1\nstill,3,3\n";

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void twoSetsOfWhichOneHasData() throws IOException {
    Folders.write(
        folder, "descriptors/absent.toml", "format_version = 1\nposition = 1\n" + STAND_IN);
    Folders.write(
        folder,
        "descriptors/mine.toml",
        "format_version = 1\ntitle = 'Mine'\nposition = 2\n" + STAND_IN);
    Folders.write(folder, "data/mine/t.csv", TRACKS);
    out = folder.resolve("out");
  }

  private Run reproduce(Object... more) {
    return new Workspace(folder).reproduceInto(out, more);
  }

  private List<String> columns(String file, String... names) throws IOException {
    return Folders.columns(Files.readString(out.resolve(file)), names);
  }

  @Test
  void writesTheContractsFilesAndLabelsTheStandInEverywhere() throws IOException {
    assertThat(reproduce().ok().out()).contains("1 of 2 data sets were synthetic", "make data");
    Map<String, String> files = Folders.contents(out);
    assertThat(files.get("curves.csv"))
        .startsWith("dataset,curve,points,segments,method,lambda,upper_bound")
        .contains("mine,back,6,5,exact,5,5", "mine,still,1,0,exact,0,0");
    assertThat(files.get("summary.csv"))
        .startsWith(
            "dataset,origin,method,curves,max_curve_size,max_lambda,median_lambda,median_ratio")
        .contains("mine,unrecognised,exact,2,5,5,3,1.000");
    assertThat(files.get("manifest.json"))
        .contains("\"format_version\": 3", "\"sha256\"")
        .doesNotContain(folder.toString());
    assertThat(
            Pattern.compile("(?:src|href)=\"(?!data:|#)([^\"]*)")
                .matcher(files.get("index.html"))
                .results()
                .map(link -> link.group(1)))
        .contains("curves.csv", "table2.csv", "paper/table2.tex")
        .isSubsetOf(files.keySet());
    files.forEach(
        (name, content) -> {
          if (name.matches(
              "(table\\d|claims|accuracy|summary|curves|histograms|macros|index|paper/(table|distribution).*)\\..*|figures/(histogram-absent|sheet-1|accuracy)\\.svg")) {
            assertThat(content).as(name).contains("synthetic");
          }
        });
    assertThat(
            columns("histograms.csv", "dataset", "method", "curves").stream()
                .filter(row -> row.startsWith("absent,exact,"))
                .mapToInt(row -> Integer.parseInt(row.substring(13)))
                .sum())
        .isEqualTo(12);
    assertThat(files).doesNotContainKey("densest/mine.png");
    assertThat(files.containsKey("densest/absent.png")).isEqualTo(Figure.canDraw());
  }

  @Test
  void theMacrosCountTheSetsThatThePageCounts() throws IOException {
    for (String name : List.of("absent", "mine")) {
      Folders.write(
          folder, "descriptors/" + name + ".toml", "format_version = 1\n" + STAND_IN + PUBLISHED);
    }
    assertThat(reproduce().ok().out())
        .contains("Of the other data (1 unrecognised), it holds for 1 of 1");
    assertThat(out.resolve("macros.tex"))
        .content()
        .contains("{\\ldSets}{1}", "{\\ldSmallMedian}{1}", "{\\ldSmallMedianSets}{mine}");
  }

  @Test
  void twoRunsAndARebuildGiveTheSameBytes() throws IOException {
    reproduce("--threads", 1).ok();
    Map<String, String> first = Folders.contents(out);
    reproduce("--threads", 3).ok();
    assertThat(Folders.contents(out)).isEqualTo(first);
    Run.of("tables", "--from", out, "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(folder.resolve("again"))).isEqualTo(first);
  }

  @Test
  void theReportCountsTheConfirmedBoundsAndNamesTheOthers() throws IOException {
    assertThat(reproduce().ok().out())
        .contains("confirmed the upper bound on λ for 14 of the 14 curves.");
    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replaceFirst("\"undecided\": \\[ ]", "\"undecided\": [\"u\"]")
            .replaceFirst("\"refuted\": \\[ ]", "\"refuted\": [\"r\"]"));
    assertThat(Report.of(StoredRun.read(out), false).findings())
        .anyMatch(line -> line.endsWith("14 of the 16 curves. It left undecided: u of absent."))
        .anyMatch(line -> line.matches("Warning: .* is false.* r of absent.*"));
  }

  @Test
  void aMissingDataFolderIsAnErrorAndNoFallBack() {
    assertThat(Run.of("reproduce", "--data", folder.resolve("typo"), "--out", out).failure(1))
        .contains("typo: no such folder");
    assertThat(out).doesNotExist();
  }

  @Test
  void aFailedRunLeavesThePreviousResultsAndTheNextResumes() throws IOException {
    reproduce().ok();
    Map<String, String> before = Folders.contents(out);
    Folders.write(folder, "data/mine/t.csv", TRACKS + "back,x,1\n");
    assertThat(reproduce().failure(1)).contains("t.csv, line 11");
    assertThat(Folders.contents(out)).containsAllEntriesOf(before);
    Folders.write(folder, "data/mine/t.csv", TRACKS);
    assertThat(reproduce().ok().err())
        .contains("absent (synthetic): resumed")
        .doesNotContain("Mine: resumed");
    assertThat(Folders.contents(out)).isEqualTo(before);
  }

  @Test
  void aFinishedSetIsNotResumedOnceTheSettingsChange() throws IOException {
    Folders.write(folder, "data/mine/t.csv", "nonsense");
    reproduce().failure(1);
    Folders.write(folder, "data/mine/t.csv", TRACKS);
    assertThat(reproduce("--seed", 2).ok().err()).doesNotContain("resumed");
  }

  @Test
  void aRunKilledWhileItMovedItsFilesIsCompletedByTheNextCommand() throws IOException {
    reproduce().ok();
    Path old = out;
    out = folder.resolve("new");
    reproduce("--seed", 2).ok();
    Map<String, String> expected = Folders.contents(out);
    Path ready =
        Files.move(out, Files.createDirectories(old.resolve(".unfinished")).resolve("ready"));
    Files.move(
        ready.resolve("curves.csv"),
        old.resolve("curves.csv"),
        StandardCopyOption.REPLACE_EXISTING);
    Run.of("tables", "--from", old, "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(old)).isEqualTo(expected);
  }

  @Test
  void onlyTheProgramsOwnFilesAreReplacedOrRemoved() throws IOException {
    Path notes = Folders.write(out, "figures/notes.txt", "mine");
    reproduce().ok();
    reproduce("jitter").ok();
    assertThat(out.resolve("table2.csv")).doesNotExist();
    assertThat(notes).hasContent("mine");
    Folders.write(out, "table2.csv", "mine too");
    Map<String, String> before = Folders.contents(out);
    assertThat(reproduce().failure(1)).contains("table2.csv was not written by lowdensity");
    assertThat(Folders.contents(out)).containsAllEntriesOf(before);
  }

  @Test
  void aManifestCannotClaimFilesOutsideItsFolder() throws IOException {
    reproduce().ok();
    Path victim = Folders.write(folder, "victim", "mine");
    Folders.write(
        out,
        "manifest.json",
        Files.readString(out.resolve("manifest.json")).replace("\"table1.md\"", "\"../victim\""));
    assertThat(reproduce().failure(1)).contains("manifest.json");
    assertThat(victim).exists();
  }

  @Test
  void twoRunsCannotShareAFolder() throws IOException {
    ResultFolder held = new ResultFolder(out);
    try (held) {
      assertThat(reproduce().failure(1)).contains("another run");
    }
  }

  @Test
  void aRunOnTheReferencesInputsReportsEachDifference() throws IOException {
    reproduce().ok();
    Path reference = Files.move(out, folder.resolve("reference"));
    assertThat(reproduce("--reference", reference).ok().out())
        .contains("no difference from it in 45 rows");
    Folders.write(
        reference,
        "curves.csv",
        Files.readString(reference.resolve("curves.csv"))
            .replace("back,6,5,exact,5,5", "back,6,5,exact,4,4"));
    assertThat(reproduce("--reference", reference).ok().out())
        .contains("1 DIFFER", "mine, curve back, exact: reference lambda 4");
    assertThat(columns("reference-differences.csv", "dataset", "curve"))
        .containsExactly("mine,back");
    Folders.write(folder, "data/mine/t.csv", TRACKS + "\n");
    assertThat(reproduce("--reference", reference).ok().out())
        .as("other bytes with the same curves")
        .contains("1 DIFFER");
    Folders.write(folder, "data/mine/t.csv", TRACKS.replace("back", "renamed"));
    assertThat(reproduce("--reference", reference).ok().out())
        .contains("no difference from it in 36 rows of absent.");
  }

  @Test
  void aSampleIsSeededAndSaysThatItIsOne() throws IOException {
    Folders.write(
        folder,
        "data/mine/t.csv",
        IntStream.range(0, 100)
            .mapToObj(i -> i + ",0,0\n" + i + ",1,1\n")
            .collect(Collectors.joining("", "id,x,y\n", "")));
    List<List<String>> draws = new ArrayList<>();
    for (int seed : new int[] {5, 5, 6}) {
      reproduce("--sample", 10, "--seed", seed, "projection").ok();
      draws.add(
          columns("curves.csv", "dataset", "curve").stream()
              .filter(row -> row.startsWith("mine"))
              .distinct()
              .toList());
    }
    assertThat(draws.get(0)).hasSize(10).isEqualTo(draws.get(1)).isNotEqualTo(draws.get(2));
    assertThat(columns("sensitivity.csv", "origin")).contains("unrecognised, sample");
  }

  @Test
  void droppingShortStepsRemovesTheJitterAndLeavesTheTrack() throws IOException {
    Folders.write(folder, "data/mine/t.csv", "x,y\n-500,0\n" + "0,0\n3,0\n".repeat(20) + "500,0\n");
    reproduce("jitter").ok();
    assertThat(columns("sensitivity.csv", "dataset", "variant", "max_lambda", "ratio_median"))
        .contains("Mine,all fixes,41,1.00", "Mine,1 m,41,1.00", "Mine,5 m,2,0.05");
  }

  @Test
  void planeDataDoesNotCountAsUnmovedByAProjection() throws IOException {
    Folders.write(folder, "data/mine/t.csv", "x,y\n-500,0\n0,0\n500,900\n");
    assertThat(reproduce("projection").ok().out())
        .contains("leave out Mine")
        .doesNotContain("of 1 real curves");
  }

  @Test
  void theManualsDescriptorAndExperimentAddAThirteenthSet() throws IOException {
    Matcher examples =
        Pattern.compile("(?s)```toml\n# (\\S+)\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/experiments.md")));
    Map<String, String> files =
        examples
            .results()
            .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
    Path data = folder.resolve("own");
    Folders.write(data, "otter.toml", files.get("datasets/otter.toml"));
    Folders.write(
        data,
        "otter/a.csv",
        "collar,E,N,when\nk,0,0,1\nk,90,0,2\nk,0,0,3\nk,500,0,99999\nk,600,0,100000\n");
    assertThat(Catalogue.of(List.of(Bundled.path("datasets"), data)).datasets()).hasSize(13);
    Run.of(
            "reproduce",
            "--data",
            data,
            "--out",
            out,
            Folders.write(folder, "otters.toml", files.get("experiments/otters.toml")))
        .ok();
    assertThat(columns("curves.csv", "dataset", "curve", "method", "lambda"))
        .contains("otter,k#1,exact,2", "otter,k#2,exact,1");
  }

  @Test
  void newerFormatsAreRefused() throws IOException {
    assertThat(reproduce(Folders.write(folder, "e.toml", "format_version = 2\n")).failure(1))
        .contains("format version 2 is newer");
    Folders.write(out, "manifest.json", "{\"format_version\": 4}");
    assertThat(Run.of("tables", "--from", out, "--out", folder.resolve("again")).failure(1))
        .contains("format version 4 is newer");
    assertThat(reproduce().failure(1)).contains("format version 4 is newer");
  }
}
