package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.density.Index;
import lowdensity.report.chart.Figure;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("it changes the default locale and time zone")
class DensityCommandTest {
  /** A straight line with λ = 4, five passes over one segment, and a curve that never moves. */
  private static final String TABLE =
      "id,x,y\n"
          + "line,0,0\nline,1,0\nline,1,0\nline,2,0\nline,3,0\nline,4,0\nline,5,0\n"
          + "=1+1,-5,-5\n=1+1,-5,-3\n".repeat(3)
          + "still,1,1\nstill,,\n";

  private static final String GEOGRAPHIC =
      "id,lon,lat\n" + "a,179.9999,60\na,-179.9999,60\n".repeat(2);

  @TempDir Path folder;

  @Test
  void csvHasTheContractsColumnsAndCountsGoToStandardError() throws IOException {
    Run run = Run.withInput(TABLE, "density", "--output-format", "csv", "-").ok();
    assertThat(run.out())
        .startsWith(
            "source,curve,points,segments,method,lambda,upper_bound,ball_x,ball_y,ball_radius")
        .containsPattern(",5,5,-[\\d.]+,-[\\d.]+,");
    assertThat(run.columns("curve", "points", "segments", "method", "lambda", "upper_bound"))
        .containsExactly("line,7,5,exact,4,4", "'=1+1,6,5,exact,5,5", "still,1,0,exact,0,0");
    assertThat(run.err())
        .contains(
            "rows without coordinates: 1",
            "repeated positions (no segment): 1",
            "Projection: none");
  }

  @Test
  void theTableEndsInASummaryThatLeavesOutEmptyCurves() {
    assertThat(Run.withInput(TABLE, "density", "-").ok().out())
        .contains(
            "Curves: 2, and 1 without a segment",
            "max 5 (=1+1), median 4.5",
            "Projection: none",
            "Rows dropped: 1");
  }

  @Test
  void jsonHasTheSameFields() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Run.withInput(
                        TABLE,
                        "density",
                        "--method",
                        "approx4,exact",
                        "--output-format",
                        "json",
                        "-")
                    .ok()
                    .out());
    assertThat(json.at("/results/2/curve").asText()).isEqualTo("=1+1");
    assertThat(json.at("/results/3/upper_bound").asInt()).isEqualTo(5);
    assertThat(json.at("/summary/0/method").asText()).isEqualTo("approx4");
    assertThat(json.at("/summary/1/median_lambda").asDouble()).isEqualTo(4.5);
    assertThat(json.at("/dropped/no_coordinates").asInt()).isEqualTo(1);
  }

  @Test
  void degreesAreProjectedUnlessThatIsTurnedOff() throws IOException {
    Run local = Run.withInput(GEOGRAPHIC, "density", "--output-format", "csv", "-").ok();
    assertThat(Double.parseDouble(local.columns("ball_radius").get(0)))
        .isCloseTo(11.16, within(0.01));
    assertThat(Math.abs(Double.parseDouble(local.columns("ball_x").get(0))))
        .isCloseTo(180, within(0.001));
    assertThat(local.err()).contains("Projection: local");
    assertThat(
            Run.withInput(
                    GEOGRAPHIC, "density", "--projection", "none", "--output-format", "csv", "-")
                .ok()
                .columns("ball_radius", "projection"))
        .containsExactly("359.9998,none");
  }

  @Test
  void outputDependsOnNeitherLocaleNorTimeZoneNorThreads() {
    String table =
        IntStream.range(0, 3_000)
            .mapToObj(
                i ->
                    i % 50
                        + ","
                        + Math.sin(i * i)
                        + ","
                        + Math.cos(i)
                        + ",2020-03-29 02:"
                        + (10 + i % 49))
            .collect(Collectors.joining("\n", "ID,LONGITUDE,LATITUDE,TIME\n", "\n"));
    Run plain =
        Run.withInput(table, "density", "--threads", 1, "--method", "exact,approx3", "-").ok();
    Locale locale = Locale.getDefault();
    java.util.TimeZone zone = java.util.TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("Europe/Berlin"));
      assertThat(Run.withInput(table, "density", "--threads", 4, "--method", "exact,approx3", "-"))
          .isEqualTo(plain);
    } finally {
      Locale.setDefault(locale);
      java.util.TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @EnumSource(Index.class)
  void everyIndexIsOffered(Index index) throws IOException {
    assertThat(
            Run.withInput(
                    TABLE,
                    "density",
                    "--method",
                    "approx3",
                    "--index",
                    index,
                    "--curve",
                    "=1+1",
                    "--output-format",
                    "csv",
                    "-")
                .ok()
                .columns("lambda"))
        .containsExactly("5");
  }

  @Test
  void oneSetJoinsTheLinesWithoutConnectingThem() throws IOException {
    assertThat(
            Run.withInput(
                    "LINESTRING (0 0, 2 0)\nLINESTRING (1 -1, 1 1)",
                    "density",
                    "--one-set",
                    "--output-format",
                    "csv",
                    "-")
                .ok()
                .columns("segments", "lambda"))
        .containsExactly("2,2");
  }

  @Test
  void aBadInputFailsTheRunButNotTheOtherInputs() throws IOException {
    Run run =
        Run.of(
            "density",
            "--output-format",
            "csv",
            Folders.write(folder, "bad.csv", "x,y\n1,z\n"),
            Folders.write(folder, "huge.csv", "x,y\n0,0\n1,1e200\n"),
            Folders.write(folder, "good.csv", TABLE));
    assertThat(run.failure(1))
        .contains("bad.csv, line 2, column 2 (y): \"z\"", "huge.csv", "1e150");
    assertThat(run.columns("lambda")).containsExactly("4", "5", "0");
  }

  @Test
  void noCurveAtAllSaysWhyTheRowsWereDropped() {
    assertThat(Run.withInput("lon,lat\nNA,NA\n181,91\n", "density", "-").failure(1))
        .contains("no curve", "without coordinates: 1", "impossible position: 1");
  }

  @Test
  void aSpentWorkLimitIsSaid() {
    assertThat(
            Run.withInput(
                    TABLE.replace("line,3,0", "line,3.5,0"), "density", "--work-limit", 1, "-")
                .ok()
                .err())
        .contains("--work-limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "nonsense",
        "density",
        "density --method best -",
        "density --threads 0 -",
        "density --lon a -",
        "density --split-gaps soon -",
        "density --picture a.jpg -",
        "density --min-points 3 -"
      })
  void badUsageExitsWithTwo(String arguments) {
    assertThat(
            Run.of(Stream.of(arguments.split(" ", -1)).filter(word -> !word.isEmpty()).toArray())
                .failure(2))
        .startsWith("error: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "density",
        "packedness",
        "verify",
        "stream",
        "reproduce",
        "tables",
        "data",
        "completion"
      })
  void everyCommandHasHelpWithExamplesAndIsCompleted(String command) {
    assertThat(Run.of(command, "--help").ok().out())
        .containsPattern("(?s)Examples:.*lowdensity " + command);
    assertThat(Run.of("completion").ok().out())
        .contains("_picocli_lowdensity_" + command, "approx25");
    assertThat(Run.of(command, "--version").ok().out()).matches("lowdensity \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void thePictureMarksTheBallAndTheCountedSegments() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    Run.withInput(
            TABLE,
            "density",
            "--picture",
            folder.resolve("p.png"),
            "--histogram",
            folder.resolve("h.svg"),
            "-")
        .ok();
    BufferedImage image = javax.imageio.ImageIO.read(folder.resolve("p.png").toFile());
    assertThat(
            IntStream.of(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(rgb -> rgb & 0xffffff)
                .distinct()
                .toArray())
        .contains(0xD55E00, 0x0072B2);
    assertThat(folder.resolve("h.svg")).content(UTF_8).contains("2 curves");
  }

  @Test
  void theWitnessOnAMapIsRoundAndDoesNotWrapRoundTheWorld() throws IOException {
    Path map = folder.resolve("w.geojson");
    Run.withInput(GEOGRAPHIC, "density", "--geojson", map, "-").ok();
    JsonNode features = new ObjectMapper().readTree(map.toFile()).get("features");
    JsonNode centre = features.at("/1/geometry/coordinates");
    for (JsonNode corner : features.at("/0/geometry/coordinates/0")) {
      assertThat(corner.get(0).asDouble()).isCloseTo(centre.get(0).asDouble(), within(0.001));
      assertThat(
              net.sf.geographiclib.Geodesic.WGS84.Inverse(
                      centre.get(1).asDouble(),
                      centre.get(0).asDouble(),
                      corner.get(1).asDouble(),
                      corner.get(0).asDouble())
                  .s12)
          .isCloseTo(11.16, within(0.01));
    }
    assertThat(features.at("/2/geometry/coordinates").size()).isEqualTo(3);
    assertThat(Run.of("density", "--geojson", map, map).failure(2)).contains("also an input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void savedWitnessesAreRecountedEvenAfterTheInputHasMoved(String format) throws IOException {
    Folders.write(folder, "here/a/t.csv", TABLE);
    Folders.write(folder, "here/b/t.csv", GEOGRAPHIC.replace("a,", "line,"));
    Path saved =
        Folders.write(
            folder,
            "saved",
            Run.of(
                    "density",
                    "--method",
                    "exact,approx4",
                    "--output-format",
                    format,
                    folder.resolve("here"))
                .ok()
                .out());
    Path moved = Files.move(folder.resolve("here"), folder.resolve("there"));
    assertThat(Run.of("verify", saved, moved).ok().out()).contains("8 of 8");
    Folders.write(moved, "a/t.csv", TABLE.replace("-5,", "-50,").replace("still", "gone"));
    Run changed = Run.of("verify", saved, moved);
    assertThat(changed.failure(1)).contains("does not match");
    assertThat(changed.out())
        .contains(
            "says 5, its ball counts 0",
            "curve still, exact: this curve is not in the input",
            "4 of 8");
  }

  @Test
  void verifyRefusesAFileThatIsNoResult() throws IOException {
    Path table = Folders.write(folder, "t.csv", TABLE);
    assertThat(Run.of("verify", table, table).failure(1)).contains("not as this program writes it");
  }
}
