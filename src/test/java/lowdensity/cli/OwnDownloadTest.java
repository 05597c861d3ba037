package lowdensity.cli;

import static lowdensity.cli.Workspace.published;
import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import lowdensity.catalogue.Checksums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a referee brings get a verdict, and are labelled for what is known of them. */
class OwnDownloadTest {
  @TempDir Path folder;
  private Workspace work;
  private Path exact;

  @BeforeEach
  void fiveCurvesOfFourPointsOnAverage() throws IOException {
    work = new Workspace(folder);
    work.describe(
        "a", "citation = 'Collectors'\nlicence = 'Theirs'\n" + published(5, 4, 2, 1, 0.3));
    work.write("data/a/t.csv", shuttles(1, 5));
    exact = work.experiment("");
  }

  @Test
  void unknownFilesGetAnUnverifiedVerdictAndTheirOwnCredit() throws IOException {
    assertThat(work.reproduce(exact).ok().out())
        .contains("5 curves of 4.0 points on average, and Table 1 has 5 of 4.0: fits", "--vouch a");
    assertThat(
            work.columns("comparison.csv", "published_max_lambda", "exact_max_lambda", "verdict"))
        .containsExactly("2,5,consistent (unverified)");
    assertThat(work.result("index.html"))
        .contains("Supplied by the user")
        .doesNotContain("Collectors", "Theirs");
  }

  @Test
  void sizesThatDoNotFitTableOneAreSaidToDiffer() throws IOException {
    work.write("data/a/t.csv", shuttles(2, 4));
    work.reproduce(exact).ok();
    assertThat(work.columns("sizes.csv", "published_curves", "ours_curves", "check"))
        .containsExactly("5,3,the count differs");
  }

  @Test
  void aVouchedSetIsTheOriginalOnTheUsersWord() throws IOException {
    assertThat(work.reproduce("--vouch", "b", exact).failure(1)).contains("--vouch names b");
    assertThat(work.reproduce("--vouch", "a", exact).ok().out()).contains("on the user's word");
    assertThat(work.columns("comparison.csv", "origin", "verdict"))
        .containsExactly("original, vouched,consistent");
    assertThat(work.result("credits.md")).contains("Collectors");
  }

  private void pinUnseen(int curves, double points) throws IOException {
    work.describe(
        "a",
        published(curves, points, 2, 1, 0.3)
            + "[[file]]\nname = 't.csv'\norigin = 'original'\nunseen = true\nsha256 = '"
            + Checksums.sha256(shuttles(1, 5))
            + "'\n");
  }

  @Test
  void aPinnedFileThatWeHaveNotSeenIsThePapersSetIfItsSizesFit() throws IOException {
    pinUnseen(5, 4);
    assertThat(work.reproduce(exact).ok().out()).contains("Table 1 has 5 of 4.0: fits");
    assertThat(work.columns("comparison.csv", "origin", "verdict"))
        .containsExactly("original,consistent");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 32, 0, 5 of 32.0: the mean size differs",
    "40, 4, 0, 40 of 4.0: the count differs",
    "5, 32, 2, 5 of 32.0: the mean size differs"
  })
  void otherwiseItSaysHowTheyDifferAndGetsNoVerdict(
      int curves, double points, int sample, String words) throws IOException {
    pinUnseen(curves, points);
    Path experiment = work.experiment(sample == 0 ? "" : "sample = " + sample);
    assertThat(work.reproduce(experiment).ok().out())
        .contains("5 curves of 4.0 points on average, and Table 1 has " + words)
        .contains("is not tested here")
        .doesNotContain("Verdict", "is the paper's own set");
    assertThat(work.columns("comparison.csv", "exact_max_lambda", "verdict"))
        .containsExactly(",none: not the sizes of Table 1");
    assertThat(work.columns("curves.csv", "origin")).containsOnly("related");
  }

  @Test
  void theClaimsAreCountedOnThePapersOwnDataAndOnOtherDataApart() throws IOException {
    String dense = shuttles(60, 62);
    work.describe(
        "b",
        published(3, 62, 2, 1, 0.3)
            + "[[file]]\nname = 't.csv'\norigin = 'substitute'\nsha256 = '"
            + Checksums.sha256(dense)
            + "'\n");
    work.write("data/b/t.csv", dense);
    assertThat(work.reproduce("--vouch", "a", exact).ok().out())
        .contains(
            "median λ < 51 holds, by the exact method, for 1 of 1 of its own sets that are here (1"
                + " original); in the paper, for 1 of 1. Of the other data (1 substitute), it holds"
                + " for 0 of 1.");
  }

  @Test
  void doubtsAreInTheManifestAndOnThePageWithoutAPathOfTheMachine() throws IOException {
    work.write("data/a/t.csv", "lon,lat\n8.1,50.1\n8.1,50.2\n0,0\n8.2,50.2\n8.3,50.2\n");
    assertThat(work.reproduce(exact).ok().err()).contains("warning: a: t.csv", "drop_zeros = true");
    assertThat(work.result("manifest.json"))
        .containsPattern("\"doubts\": \\[ \"t.csv.*drop_zeros = true");
    assertThat(work.result("index.html"))
        .contains("Warning about a: t.csv")
        .doesNotContain(folder.toString());
  }

  @Test
  void theRealTruckIsStillTheOriginalUnpackedAndWithOtherSeparators() throws IOException {
    Path packed = Path.of("../shared/datasets/truck/trucks.csv.gz");
    assumeTrue(Files.exists(packed), "the real data in ../shared is absent");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      work.write(
          "data/truck/mine.txt",
          new String(in.readAllBytes(), StandardCharsets.UTF_8).replace(',', ';'));
    }
    Run.of(
            "reproduce",
            "--data",
            folder.resolve("data"),
            "--out",
            work.out(),
            work.experiment("datasets = ['truck']\n"))
        .ok();
    assertThat(work.columns("comparison.csv", "origin", "exact_max_lambda", "verdict"))
        .containsExactly(
            "original, with three unsourced breaks,83,consistent (with three unsourced breaks)");
  }
}
