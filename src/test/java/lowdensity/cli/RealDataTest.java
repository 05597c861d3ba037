package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The real data in {@code ../shared}, against an independent solver's values. Skipped without it.
 */
class RealDataTest {
  private static final Path SHARED = Path.of("..", "shared");

  @TempDir Path folder;

  @BeforeEach
  void needsTheData() {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("datasets")), "the real data in ../shared is absent");
  }

  @Test
  void exactLambdaAgreesOnAllTwelveSetsAndWithTheReferenceRun() throws IOException {
    Path out = folder.resolve("out");
    Path experiment =
        Folders.write(folder, "exact.toml", "format_version = 1\n[[variant]]\nname = 'plain'\n");
    assertThat(
            Run.of("reproduce", "--data", SHARED.resolve("datasets"), "--out", out, experiment)
                .ok()
                .out())
        .contains(
            "1 original (with three unsourced breaks), 3 part, 8 substitute",
            "no difference from it in 5467 rows");
    String[] columns = {
      "dataset", "curves", "max_curve_size", "max_lambda", "median_lambda", "median_ratio"
    };
    assertThat(Folders.columns(Files.readString(out.resolve("summary.csv")), columns))
        .isEqualTo(
            Folders.columns(Files.readString(SHARED.resolve("expected/summary.csv")), columns));
  }

  @Test
  void thePublicFileGivesThePapersBusesAndTrucksGroupedByDay() throws IOException {
    for (String set : List.of("bus", "truck")) {
      Files.copy(
          SHARED.resolve("originals/vehicles.parquet"),
          Files.createDirectories(folder.resolve("data").resolve(set)).resolve("vehicles.parquet"));
    }
    Path experiment =
        Folders.write(folder, "two.toml", "format_version = 1\ndatasets = ['bus', 'truck']\n");
    Run run =
        Run.of(
                "reproduce",
                "--data",
                folder.resolve("data"),
                "--out",
                folder.resolve("out"),
                experiment)
            .ok();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out()).contains("no difference from it in 381 rows of truck, bus");
    assertThat(
            Folders.columns(
                Files.readString(folder.resolve("out/comparison.csv")),
                "exact_curves",
                "exact_max_lambda",
                "exact_median_lambda",
                "exact_median_ratio",
                "verdict"))
        .containsExactly(
            "273,83,19,0.046,consistent (grouped by day)",
            "108,31,14,0.022,consistent (grouped by day)");
  }

  @Test
  void thePublicSubstitutesGiveTheIndependentSolversValues() throws IOException {
    for (List<String> set :
        List.of(
            List.of("vessel-y", "boat-positions.csv"),
            List.of("seabird", "ICARUS Ascension Island Government.csv"))) {
      Files.copy(
          SHARED.resolve("sources").resolve(set.get(1)),
          Files.createDirectories(folder.resolve("data").resolve(set.get(0))).resolve(set.get(1)));
    }
    Workspace work = new Workspace(folder);
    Path experiment = work.experiment("datasets = ['vessel-y', 'seabird']\n");
    Run run =
        Run.of(
            "reproduce",
            "--as-reference",
            "--data",
            folder.resolve("data"),
            "--out",
            work.out(),
            experiment);
    assertThat(run.ok().err()).doesNotContain("warning");
    assertThat(work.columns("summary.csv", "curves", "max_lambda", "median_lambda"))
        .containsExactly("250,319,9", "123,162,21");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "approx4", "approx25"})
  void everyTruckAgrees(String method) throws IOException {
    assertThat(
            Run.of(
                    "density",
                    "--method",
                    method,
                    "--projection",
                    "none",
                    "--output-format",
                    "csv",
                    SHARED.resolve("datasets/truck"))
                .ok()
                .columns("curve", "points", "segments", "lambda"))
        .isEqualTo(
            Folders.columns(
                Files.readString(SHARED.resolve("expected/truck.csv")),
                "curve",
                "points",
                "segments",
                method));
  }

  @ParameterizedTest
  @CsvSource({"triangular_37, 0.6, 1.81", "triangular_19, 0.95, 2"})
  void everyTruckAgreesForALattice(String name, double pitch, double reach) throws IOException {
    Path file =
        Folders.write(
            folder,
            "lattice.toml",
            "format_version = 1\n[[method]]\nname = 'm'\nlattice = 'triangular'\npitch = "
                + pitch
                + "\nreach = "
                + reach);
    assertThat(
            Run.of(
                    "density",
                    "--methods-from",
                    file,
                    "--method",
                    "m",
                    "--projection",
                    "none",
                    "--output-format",
                    "csv",
                    SHARED.resolve("datasets/truck"))
                .ok()
                .columns("curve", "lambda"))
        .hasSize(276)
        .isEqualTo(
            Folders.columns(
                Files.readString(SHARED.resolve("expected/truck-families.csv")), "curve", name));
  }

  @ParameterizedTest
  @CsvSource({
    "athens_large-roads.zip, 22",
    "chicago-roads.zip, 24",
    "korita-zbevnica.gpx, 6 4 4",
    "route1.geojson, 5"
  })
  void theKnownValuesOfOtherInputsComeOut(String file, String lambdas) throws IOException {
    assertThat(
            String.join(
                " ",
                Run.of(
                        "density",
                        "--projection",
                        "none",
                        "--output-format",
                        "csv",
                        SHARED.resolve("inputs").resolve(file))
                    .ok()
                    .columns("lambda")))
        .isEqualTo(lambdas);
  }

  /** The Danish AIS does hold stations that move, and three taxis do report 0, 0. */
  @ParameterizedTest
  @CsvSource({"inputs, danish-ais.*not ships", "datasets, 't-drive.*at 0, 0'"})
  void everyFileIsReadWithNoOptionAndNoFalseAlarmSettledAndRecounted(String name, String warning)
      throws IOException {
    Run run = Run.of("density", "--output-format", "csv", SHARED.resolve(name)).ok();
    assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
        .singleElement()
        .asString()
        .containsPattern(warning);
    assertThat(run.columns("lambda"))
        .hasSizeGreaterThan(1_000)
        .isEqualTo(run.columns("upper_bound"));
    Run.of("verify", Folders.write(folder, "saved.csv", run.out()), SHARED.resolve(name)).ok();
  }
}
