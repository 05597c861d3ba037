package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lowdensity.catalogue.Checksums;
import lowdensity.report.chart.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworksExperimentTest {
  /** Five streets from one junction, of which one is listed twice. */
  private static final String STAR =
      "MULTILINESTRING ((0 0, 900 0), (0 0, 0 900), (0 0, -900 0), (0 0, 0 -900), (0 0, 700 700),"
          + " (900 0, 0 0))\n";

  @TempDir Path folder;

  @Test
  void aKnownFileNeedsNoFolderOfItsOwnAndIsTabulatedDrawnAndCredited() throws IOException {
    Workspace work = new Workspace(folder);
    work.describe("tracks", Workspace.STAND_IN);
    work.describe(
        "star",
        "group = 'networks'\n"
            + "citation = 'Surveyors'\n"
            + "[read]\n"
            + "network = true\n"
            + "[[file]]\n"
            + "name = 'star.wkt'\n"
            + "origin = 'known'\n"
            + "pictures = true\n"
            + "sha256 = '"
            + Checksums.sha256(STAR)
            + "'\n");
    work.write("data/networks/star.wkt", STAR);
    assertThat(work.reproduce("networks").ok().out())
        .contains("1 network in 1 data set", "λ is from 5 to 5");
    assertThat(work.columns("networks.csv", "dataset", "origin", "segments", "unprojected_exact"))
        .containsExactly("star,known,5,5");
    assertThat(work.result("credits.md")).contains("Surveyors");
    assertThat(work.out().resolve("densest/star.png").toFile().exists())
        .isEqualTo(Figure.canDraw());
  }

  @Test
  void withoutDataAShippedNetworkIsOneLabelledStandIn() throws IOException {
    Workspace work = new Workspace(folder);
    Path experiment = work.experiment("datasets = ['monaco']\n");
    assertThat(
            Run.of(
                    "reproduce",
                    "--data",
                    Files.createDirectory(folder.resolve("empty")),
                    "--out",
                    work.out(),
                    experiment)
                .ok()
                .err())
        .contains("edges listed again")
        .doesNotContain("warning");
    assertThat(work.columns("curves.csv", "dataset", "origin")).containsExactly("monaco,synthetic");
    assertThat(work.columns("networks.csv", "origin")).containsExactly("synthetic");
  }
}
