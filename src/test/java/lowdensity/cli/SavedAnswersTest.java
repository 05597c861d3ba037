package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedAnswersTest {
  /**
   * Equal steps on a line: a ball as wide as a step is long meets 3 of them, and one twice as wide
   * 4.
   */
  private static final String LINE =
      IntStream.range(0, 9).mapToObj(i -> i + ",0\n").collect(Collectors.joining("", "x,y\n", ""));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void theLengthRatioIsSavedSoThatVerifyNeedsNoOption(String format) throws IOException {
    Path input = Folders.write(folder, "t.csv", LINE);
    String saved =
        Run.of("density", "--length-ratio", 0.5, "--output-format", format, input).ok().out();
    assertThat(saved).contains("length_ratio").containsPattern("exact,6,6|\"lambda\": 6,");
    assertThat(Run.of("verify", Folders.write(folder, "saved", saved), input).ok().out())
        .contains("1 of 1");
    assertThat(
            Run.of(
                    "verify",
                    Folders.write(folder, "saved", saved.replace("length_ratio", "note")),
                    input)
                .out())
        .contains("says 6, its ball counts 0");
  }

  @Test
  void theDiameterGivesThreeOnALineAndTheColumnsAreOtherwiseUnchanged() throws IOException {
    assertThat(Run.withInput(LINE, "density", "--length-ratio", 2, "-").ok().out())
        .contains("λ (exact, length ratio 2): max 3");
    assertThat(Run.withInput(LINE, "density", "--output-format", "csv", "-").ok().out())
        .contains("ball_radius,projection\n");
  }

  @Test
  void anApproximationIsToldThatTheLengthRatioIsExactOnly() {
    assertThat(Run.of("density", "--method", "exact,approx4", "--length-ratio", 2, "-").failure(2))
        .contains("exact only", "--method exact");
  }

  @Test
  void aResultThatLacksCurvesOrMethodsIsNotConfirmedUnlessThatIsMeant() throws IOException {
    Path input =
        Folders.write(
            folder,
            "t.csv",
            Walk.plainTable(
                false, Walk.from(0, 0, 9, 1), Walk.from(0, 0, 9, 2), Walk.from(0, 0, 9, 3)));
    String whole =
        Run.of("density", "--method", "exact,approx4", "--output-format", "csv", input).ok().out();
    Path cut =
        Folders.write(folder, "cut.csv", whole.lines().limit(4).collect(Collectors.joining("\n")));
    Run run = Run.of("verify", cut, input);
    assertThat(run.failure(1)).contains("cut short", "--partial");
    assertThat(run.out()).contains("3 of 3", "only 1 of 3 curves");
    assertThat(Run.of("verify", "--partial", cut, input).ok().out()).contains("only 1 of 3 curves");
  }

  @Test
  void doubtsAreInTheJson() throws IOException {
    Walk walk = Walk.from(0, 0, 9, 1);
    String json =
        Run.withInput(
                Walk.plainTable(true, walk).replace("lon,lat", "x,y"),
                "density",
                "--output-format",
                "json",
                "-")
            .ok()
            .out();
    assertThat(new ObjectMapper().readTree(json).at("/warnings/0").asText())
        .contains("--coordinates degrees");
  }
}
