package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyUpperTest {
  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void twoWalks() throws IOException {
    input =
        Folders.write(
            folder, "t.csv", Walk.plainTable(true, Walk.from(0, 0, 80, 1), Walk.from(0, 0, 50, 2)));
  }

  private Path saved(String text) throws IOException {
    return Folders.write(folder, "saved.csv", text);
  }

  @Test
  void eachCurveIsProvedOnceWhateverItsMethods() throws IOException {
    String rows =
        Run.of("density", "--method", "approx4,exact", "--output-format", "csv", input).ok().out();
    assertThat(Run.of("verify", "--upper", saved(rows), input).ok().out())
        .contains("4 of 4 witnesses", "2 proved, 0 refuted, 0 undecided");
  }

  @Test
  void theLengthRatioIsHonoured() throws IOException {
    Path sticks =
        Folders.write(
            folder, "s.csv", "x1,y1,x2,y2\n1000,1000,1001,1000\n1000,1001.5,1001,1001.5\n");
    String rows =
        Run.of("density", "--length-ratio", 2, "--output-format", "csv", sticks).ok().out();
    assertThat(rows).contains(",exact,1,1,");
    assertThat(Run.of("verify", "--upper", saved(rows), sticks).ok().out()).contains("1 proved");
  }

  @Test
  void aBoundThatIsTooLowPassesTheRecountAndIsRefuted() throws IOException {
    Path line = Folders.write(folder, "l.csv", "x,y\n1000,1000\n1010,1000\n1020,1000\n1030,1000\n");
    Path rows =
        saved(
            "source,curve,points,segments,method,lambda,upper_bound,ball_x,ball_y,ball_radius,projection\n"
                + line
                + ","
                + Run.of("density", "--output-format", "csv", line).ok().columns("curve").get(0)
                + ",4,3,exact,1,1,1000,1000,1,none\n");
    Run.of("verify", rows, line).ok();
    Run run = Run.of("verify", "--upper", rows, line);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("REFUTED .* λ ≤ 1 is false: the ball of radius 10 around .* counts [23]")
        .contains("0 proved, 1 refuted")
        .doesNotContain("edge");
  }

  /** Three segments that one ball counts with two ulp to spare, against a bound of 2. */
  @Test
  void aBallAtTheEdgeOfTheToleranceIsCalledSo() throws IOException {
    Path sticks =
        Folders.write(
            folder,
            "s.csv",
            """
            x1,y1,x2,y2
            999.5,1000,1000.5,1000
            999,1001.0000000009998,1001,1001.0000000009998
            999,998.9999999990002,1001,998.9999999990002
            """);
    String rows = Run.of("density", "--output-format", "csv", sticks).ok().out();
    Path two = saved(rows.replaceFirst(",exact,.*", ",exact,2,2,1000,1000.5,1,none"));
    assertThat(Run.of("verify", "--upper", two, sticks).out())
        .contains("counts 3, but 2 of them only at the outer edge of the tolerance");
  }

  @Test
  void itDoesNotApplyToPackedness() throws IOException {
    String rows = Run.of("packedness", "--output-format", "csv", input).ok().out();
    assertThat(Run.of("verify", "--upper", saved(rows), input).failure(1))
        .contains("does not apply");
  }
}
