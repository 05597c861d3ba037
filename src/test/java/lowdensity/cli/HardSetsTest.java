package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lowdensity.density.Method;
import lowdensity.experiment.SegmentRows;
import lowdensity.geometry.Segments;
import lowdensity.report.chart.Figure;
import lowdensity.testing.Folders;
import lowdensity.testing.HardInput;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in {@code datasets/hard}. With {@code -Dhard.write=true} it writes them anew. */
class HardSetsTest {
  /** Enough for one ball of the dense ladder, and few enough for a quadratic program. */
  private static final int MOST_SEGMENTS = 240;

  @TempDir Path folder;

  private static List<String> rows(String curve, Segments set) {
    return SegmentRows.of(set, curve).toList();
  }

  /** Up to the last digit, in which a sine may differ between machines. */
  private static void assertShipped(String name, List<String> rows) throws IOException {
    Path file = Path.of("datasets/hard", name + ".csv");
    if (Boolean.getBoolean("hard.write")) {
      Files.writeString(file, "curve,x1,y1,x2,y2\n" + String.join("\n", rows) + "\n");
    }
    List<String> shipped = Folders.columns(Files.readString(file), "curve", "x1", "y1", "x2", "y2");
    assertThat(shipped).hasSameSizeAs(rows);
    for (int k = 0; k < rows.size(); k++) {
      String[] made = rows.get(k).split(",", -1);
      String[] stored = shipped.get(k).split(",", -1);
      assertThat(stored[0]).isEqualTo(made[0]);
      for (int column = 1; column < made.length; column++) {
        double value = Double.parseDouble(made[column]);
        assertThat(Double.parseDouble(stored[column]))
            .isCloseTo(value, within(1e-13 * (1 + Math.abs(value))));
      }
    }
  }

  @Test
  void theWorstCasesAreThoseThatFactorFindsAndMeetItsProofs() throws IOException {
    List<String> methods = List.of("approx3", "approx4", "approx25", "turn12", "turn24");
    Run run =
        Run.of(
            "factor",
            "--method",
            String.join(",", methods),
            "--output-format",
            "csv",
            "--worst",
            folder);
    assertThat(run.ok().out().lines())
        .containsExactly(
            "method,balls,proved,reached",
            "approx3,3198,9/4,9/4",
            "approx4,49,4,4",
            "approx25,25,5,4",
            "turn12,12,4,4",
            "turn24,24,3,3");
    assertThat(run.err()).contains("seed 1, at most 14700000 distance tests");
    assertThat(Files.exists(folder.resolve("approx3.pdf"))).isEqualTo(Figure.canDraw());
    List<String> rows = new ArrayList<>();
    for (String method : methods) {
      Files.readAllLines(folder.resolve(method + ".csv")).stream()
          .skip(1)
          .forEach(row -> rows.add("for-" + method + "," + row));
    }
    assertShipped("hard-worst", rows);

    Segments nine =
        Segments.of(
            rows.stream()
                .limit(9)
                .flatMap(row -> Stream.of(row.split(",", -1)).skip(1))
                .mapToDouble(Double::parseDouble)
                .toArray());
    assertThat(Oracle.lambda(nine)).isEqualTo(9);
    assertThat(Oracle.approximation(nine, Method.APPROX3)).isEqualTo(4);
  }

  @Test
  void thePinwheelsGrow() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int size = 3; size < MOST_SEGMENTS; size = 2 * size - 1) {
      rows.addAll(rows("pinwheel-" + size, Shapes.pinwheel(size, 0.2)));
    }
    assertShipped("hard-pinwheels", rows);
  }

  @Test
  void theNearTiesAreTheBeginningsOfThoseThatTestTheExactSearch() throws IOException {
    List<String> rows = new ArrayList<>();
    for (HardInput input : HardInput.values()) {
      double[] ends = Shapes.ends(input.segments());
      rows.addAll(
          rows(
              input.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              Segments.of(Arrays.copyOf(ends, Math.min(ends.length, 4 * MOST_SEGMENTS)))));
    }
    assertShipped("hard-ties", rows);
  }

  @Test
  void theyAreLabelledSyntheticAndNeverPooledWithRealData() throws IOException {
    Workspace work = new Workspace(folder);
    work.write("data/mine.toml", "format_version = 1\n");
    work.write("data/mine/t.csv", Workspace.shuttles(1, 4));
    Path experiment =
        work.experiment("datasets = ['mine', 'hard']\nmethods = ['approx3', 'exact']\n");
    Run run =
        Run.of("reproduce", "--data", folder.resolve("data"), "--out", work.out(), experiment);
    assertThat(run.ok().err()).doesNotContain("warning");
    assertThat(run.out())
        .contains("measured 4 curves in 1 data set")
        .contains(
            "100% of 4 real curves, and never less than 1.00 of λ; on the hard synthetic sets,"
                + " 0.44")
        .doesNotContain("make data");
    assertThat(work.columns("curves.csv", "dataset", "origin", "curve", "method", "lambda"))
        .contains(
            "hard-worst,synthetic,for-approx3,approx3,4",
            "hard-worst,synthetic,for-approx3,exact,9",
            "hard-pinwheels,synthetic,pinwheel-129,exact,129",
            "hard-ties,synthetic,dense-ladder,exact,200",
            "hard-ties,synthetic,near-parallel,exact,120");
  }

  @Test
  void segmentsPrintsThem() throws IOException {
    Run run = Run.of("segments", "--experiment", "hard").ok();
    assertThat(run.out()).contains(Files.readAllLines(Path.of("datasets/hard/hard-worst.csv")));
    assertThat(run.err()).contains("Worst cases (synthetic)");
  }
}
