package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import lowdensity.report.chart.Figure;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackednessCommandTest {
  /** A straight line, which has c = 2, and three passes over one segment, which have 6. */
  private static final String TABLE =
"""
id,x,y
line,0,0
line,0,0
line,1,0
line,3,0
thrice,0,5
thrice,2,5
thrice,0,5
thrice,2,5
still,1,1
""";

  @TempDir Path folder;

  @Test
  void csvHasTheContractsColumnsAndBoundsWithinEpsilon() throws IOException {
    Run run =
        Run.withInput(TABLE, "packedness", "--epsilon", "0.001", "--output-format", "csv", "-")
            .ok();
    assertThat(run.out())
        .startsWith(
            "source,curve,points,segments,method,c,upper_bound,ball_x,ball_y,ball_radius,projection\n");
    assertThat(run.columns("curve", "method"))
        .containsExactly("line,discs", "thrice,discs", "still,discs");
    double[] known = {2, 6, 0};
    for (int i = 0; i < known.length; i++) {
      double value = Double.parseDouble(run.columns("c").get(i));
      assertThat(value).isLessThanOrEqualTo(known[i] + 1e-12);
      assertThat(Double.parseDouble(run.columns("upper_bound").get(i)))
          .isBetween(known[i], 1.001 * value);
    }
  }

  @Test
  void theTableAndJsonSummariseEachMethod() throws IOException {
    assertThat(Run.withInput(TABLE, "packedness", "--method", "discs,squares", "-").ok().out())
        .contains("at most", "Curves: 2, and 1 without")
        .containsPattern("c \\(discs\\): max [56]\\.\\d{4} \\(thrice\\)")
        .contains("c (squares): max ");
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Run.withInput(TABLE, "packedness", "--output-format", "json", "-").ok().out());
    assertThat(json.at("/summary/0/max_c").asDouble()).isCloseTo(6, within(0.06));
    assertThat(json.at("/summary/0/median_c").asDouble()).isCloseTo(4, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void projectedWitnessesAreRemeasuredAndAChangedValueFails(String format) throws IOException {
    Path input =
        Folders.write(
            folder, "t.csv", Walk.plainTable(true, Walk.from(0, 0, 80, 1), Walk.from(0, 0, 50, 2)));
    String saved =
        Run.of("packedness", "--method", "discs,squares", "--output-format", format, input)
            .ok()
            .out();
    assertThat(Run.of("verify", Folders.write(folder, "saved", saved), input).ok().out())
        .contains("4 of 4");
    Run changed =
        Run.of(
            "verify",
            Folders.write(folder, "saved", saved.replaceFirst("(discs,|\"c\": )", "$11")),
            input);
    assertThat(changed.failure(1)).contains("does not match");
    assertThat(changed.out()).contains("its ball measures", "3 of 4");
  }

  @Test
  void theFilesShowC() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    Run.withInput(
            TABLE,
            "packedness",
            "--picture",
            folder.resolve("p.svg"),
            "--histogram",
            folder.resolve("h.svg"),
            "--geojson",
            folder.resolve("w.json"),
            "-")
        .ok();
    assertThat(folder.resolve("p.svg")).content(UTF_8).contains("thrice", "c from");
    assertThat(folder.resolve("h.svg")).content(UTF_8).contains("Distribution of c");
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("w.json").toFile())
                .at("/features/0/properties/c")
                .asDouble())
        .isCloseTo(2, within(0.02));
  }

  @Test
  void aSpentWorkLimitIsAWarningInJsonToo() throws IOException {
    Run run =
        Run.withInput(
                Walk.plainTable(false, Walk.from(0, 0, 300, 1)),
                "packedness",
                "--work-limit",
                1,
                "--output-format",
                "json",
                "-")
            .ok();
    assertThat(run.err())
        .contains("warning: on 1 curve", "its work limit")
        .doesNotContain("precision");
    assertThat(new ObjectMapper().readTree(run.out()).at("/warnings/0").asText())
        .contains("--work-limit");
  }

  /** Three segments end a few ulp apart, so that no disc can be told to hold all three ends. */
  @Test
  void endsThatNearlyCoincideAreBlamedOnThePrecisionAlone() {
    String star = "x1,y1,x2,y2\n0,0,1,1\n2,0,1.000000000000003,1\n1,2,1,1.000000000000003\n";
    assertThat(Run.withInput(star, "packedness", "-").ok().err())
        .contains("on 1 curve the search reached the precision")
        .doesNotContain("limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.00001", "-1", "2", "much"})
  void anEpsilonOutOfRangeIsBadUsage(String epsilon) {
    assertThat(Run.of("packedness", "--epsilon=" + epsilon, "-").failure(2)).contains("--epsilon");
  }
}
