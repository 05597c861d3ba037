package lowdensity.cli;

import static lowdensity.cli.Workspace.shuttle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.catalogue.Checksums;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A published row that is for a sample is compared with seeded samples. */
class WholeSetTest {
  /** 99 curves with λ 4, and one with λ 40 that makes a sample's maximum 10 or more. */
  private static final String ONE_DENSE_CURVE =
      IntStream.range(0, 100)
          .mapToObj(id -> shuttle(id, id == 50 ? 40 : 4))
          .collect(Collectors.joining("", "id,x,y\n", ""));

  @TempDir Path folder;

  private Workspace withPublishedSampleOf30(int wholeSet, String origin) throws IOException {
    Workspace work = new Workspace(folder);
    work.describe(
        "a",
        Workspace.published(wholeSet, 5, 10, 2, 0.5)
                .replace("\ncurves = " + wholeSet, "\ncurves = 30")
            + "sample = true\n[[file]]\nname = 't'\norigin = '"
            + origin
            + "'\nsha256 = '"
            + Checksums.sha256(ONE_DENSE_CURVE)
            + "'\n");
    work.write("data/a/t.csv", ONE_DENSE_CURVE);
    return work;
  }

  @Test
  void theShareOfConsistentSamplesIsTheChanceOfDrawingTheDenseCurve() throws IOException {
    Workspace work = withPublishedSampleOf30(104, "part");
    assertThat(work.reproduce(work.experiment("")).ok().out())
        .contains("The paper's a figures could be a random sample", "the max λ fails most often");
    assertThat(
            work.columns(
                "samples.csv", "max_from", "max_to", "median_from", "median_to", "ratio_to"))
        .containsExactly("4,40,4,4,1.000");
    // 30 in 100 without replacement; with replacement it would be 0.26.
    assertThat(Double.parseDouble(work.columns("samples.csv", "share_consistent").get(0)))
        .isCloseTo(0.3, within(0.03));
    assertThat(work.columns("comparison.csv", "verdict")).containsExactly("plausible sample");
  }

  @Test
  void aSmallPartIsNotSampled() throws IOException {
    Workspace work = withPublishedSampleOf30(2000, "part");
    work.reproduce(work.experiment("")).ok();
    assertThat(work.columns("comparison.csv", "verdict")).containsExactly("none: part of the set");
  }

  @Test
  void eachCutGetsItsOwnRowsWhichAreStoredCompactly() throws IOException {
    Workspace work = new Workspace(folder);
    work.describe(
        "a", "title = 'A'\n" + Workspace.published(1, 5, 900, 900, 0.5) + "sample = true\n");
    for (int k = 0; k < 2; k++) {
      work.write("data/a/" + k + ".csv", "x,y,t\n" + k + ",0,0\n9,0,1\n9,9,100\n9,0,101\n");
    }
    Path experiment =
        work.experiment(
            """
            compact = true
            methods = ['approx4', 'exact']
            cut = [{dataset = 'a', name = 'short', split_gaps = 50}, {dataset = 'a', name = 'long'}]
            """);
    assertThat(work.reproduce(experiment).ok().out())
        .contains(
            "A figures do not look like a random sample of the set, in any of 2 ways",
            "That is unverified",
            "measured 4 curves in 1 data set",
            "approx4 finds λ itself on 100% of 4 real curves");
    assertThat(work.columns("summary.csv", "dataset", "curves", "max_lambda"))
        .containsExactly("short,4,1", "short,4,1", "long,2,3", "long,2,3");
    assertThat(work.result("manifest.json")).contains("(2 files)");
    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(folder.resolve("again")))
        .containsKey("curves-compact.csv.gz")
        .isEqualTo(Folders.contents(work.out()));
  }
}
