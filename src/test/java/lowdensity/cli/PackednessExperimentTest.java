package lowdensity.cli;

import static lowdensity.cli.Workspace.shuttles;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackednessExperimentTest {
  @TempDir Path folder;

  /** k passes over a segment have λ = k and c = 2k, so both grow linearly. */
  @Test
  void theReportAnswersFromKnownValues() throws IOException {
    Workspace work = new Workspace(folder);
    work.describe("few", "");
    work.write("data/few/t.csv", shuttles(1, 9));
    work.describe("many", "");
    work.write("data/many/t.csv", shuttles(60, 60));
    // The 39 laps of a fine spiral lie in one disc, but a ball of one step's radius meets few.
    work.describe("spiral", "");
    work.write(
        "data/spiral/t.csv",
        IntStream.range(0, 3_000)
            .mapToDouble(i -> Math.sqrt(20.0 * i))
            .mapToObj(angle -> angle * Math.cos(angle) + "," + angle * Math.sin(angle) + "\n")
            .collect(Collectors.joining("", "x,y\n", "")));
    assertThat(work.reproduce(work.experiment("[packedness]\nsquares_limit = 100\n")).ok().out())
        .contains(
            "low-density but not packed: spiral.",
            "Both models fit: few. Neither fits: many. Packed but not low-density: none.",
            "λ grows like n to the power 1.00",
            "c like n to the power 1.00",
            "called squares, gives from 0.49 to 0.51 times c",
            "left out above 100 points: on 1 of the curves");
    assertThat(work.columns("packedness.csv", "curve", "method", "c", "upper_bound"))
        .filteredOn(row -> row.startsWith("60,discs,"))
        .singleElement()
        .satisfies(
            row -> assertThat(Double.parseDouble(row.split(",", -1)[2])).isBetween(118.8, 120.0))
        .satisfies(
            row -> assertThat(Double.parseDouble(row.split(",", -1)[3])).isBetween(120.0, 121.3));
    assertThat(work.columns("squares.csv", "dataset", "curves", "left_out"))
        .containsExactly("few,9,0", "many,1,0", "spiral,0,1");

    Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).ok();
    assertThat(Folders.contents(folder.resolve("again"))).isEqualTo(Folders.contents(work.out()));
    work.write("out/packedness.csv", work.result("packedness.csv").replaceFirst("few,3,.*\n", ""));
    assertThat(Run.of("tables", "--from", work.out(), "--out", folder.resolve("again")).failure(1))
        .contains("packedness.csv", "not those that the run wrote");
  }
}
