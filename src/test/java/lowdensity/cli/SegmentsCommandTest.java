package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentsCommandTest {
  @TempDir Path folder;

  private static List<String> readBack(Run segments) throws IOException {
    Run run =
        Run.withInput(segments.ok().out(), "density", "--strict", "--output-format", "csv", "-")
            .ok();
    return run.columns("segments", "lambda");
  }

  @Test
  void itPrintsTheCleanedSegmentsWithAllDigits() throws IOException {
    String input =
"""
id,x,y
=a,0,0
=a,0,0
=a,0.1234567890123456,1e-30
alone,5,5
"b,c",-1,2
"b,c",300,4
""";
    Run run = Run.withInput(input, "segments", "-").ok();
    assertThat(run.out())
        .isEqualTo(
"""
source,curve,x1,y1,x2,y2
stdin,'=a,0,0,0.1234567890123456,1E-30
stdin,"b,c",-1,2,300,4
""");
    assertThat(run.err()).contains("1 curve has no segment", "repeated positions (no segment): 1");
  }

  /** Curves on a lattice have ties, share their ends and repeat segments. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--projection local",
        "--projection none",
        "--min-step 15",
        "--one-set --no-network",
        "--network"
      })
  void densityReadsItBackToTheSameLambdaWithoutAWarning(String options) throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    for (String file : List.of("in/a.csv", "in/b.csv")) {
      StringBuilder text = new StringBuilder("id,lon,lat\n");
      for (int i = 0; i < 600; i++) {
        text.append(i / 60)
            .append(",116.300")
            .append(random.nextInt(4))
            .append(",39.900")
            .append(random.nextInt(4))
            .append('\n');
      }
      Folders.write(folder, file, text.toString());
    }
    String rest = " " + options + " --no-network".repeat(options.contains("network") ? 0 : 1);
    Function<String, Run> run =
        command ->
            Run.of(
                    Stream.concat(
                            Stream.of((command + rest).split(" ")), Stream.of(folder.resolve("in")))
                        .toArray())
                .ok();
    assertThat(readBack(run.apply("segments")))
        .isNotEmpty()
        .isEqualTo(run.apply("density --output-format csv").columns("segments", "lambda"));
  }

  @Test
  void anExperimentsSegmentsAreThoseOfItsRowsUnderTheSameNames() throws IOException {
    Workspace work = new Workspace(folder);
    work.describe("a", Workspace.STAND_IN);
    work.describe("b", "");
    work.write("data/b/one.csv", Workspace.shuttles(1, 3));
    work.write("data/b/two.csv", Workspace.shuttles(2, 3));
    Path experiment =
        work.experiment("projection = 'local'\nmin_step = 5\ntiming = true\nscaling = false\n");
    work.reproduce("--sample", 7, "--seed", 5, experiment).ok();
    Run run =
        Run.of(
                "segments",
                "--experiment",
                experiment,
                "--sample",
                7,
                "--seed",
                5,
                "--data",
                folder.resolve("data"),
                "--descriptors",
                folder.resolve("descriptors"))
            .ok();
    assertThat(run.err()).contains("a (synthetic, sample)");
    assertThat(run.columns("dataset", "curve").stream().distinct())
        .hasSize(12)
        .isEqualTo(work.columns("curves.csv", "dataset", "curve"));
    assertThat(readBack(run)).isEqualTo(work.columns("curves.csv", "segments", "lambda"));
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() {
    assertThat(Run.of("segments").failure(2)).contains("either inputs or --experiment");
    assertThat(Run.of("segments", "--experiment", "paper", "--min-step", 5).failure(2))
        .contains("--min-step is for inputs");
    assertThat(Run.of("segments", "--sample", 5, "-").failure(2))
        .contains("--sample needs --experiment");
  }
}
