package lowdensity.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import lowdensity.cli.Outcome;
import lowdensity.io.Read;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and values that pass for more than they are. All tracks are synthetic. */
class MisleadingColumnsTest {
  private static final Walk A = Walk.from(0, 0, 60, 1);

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0", "None", "65535", "-1.000e+00"})
  void rowsThatWereAssignedToNoTrackAreOfferedToBeLeftOut(String none) {
    Random random = new Random(1);
    String text =
        Outcome.table(
            "track_id,x,y",
            A.rows(
                i ->
                    "7,"
                        + A.at(i)
                        + "\n"
                        + none
                        + ","
                        + random.nextInt(900)
                        + ".5,"
                        + random.nextInt(900)));
    Outcome.of(text).isSettledByItsAdvice(Walk.plainTable(false, A), "belong to no track", none);
  }

  @Test
  void aFastMoverMayHaveSuchAnId() {
    String text =
        Outcome.table(
            "track_id,x,y", A.rows(i -> "7," + A.at(i) + "\n0," + 20 * A.x(i) + "," + 20 * A.y(i)));
    assertThat(Outcome.of(text).doubts()).isEmpty();
  }

  @Test
  void aColumnThatIsOnlyNamedLikeAnIdMustEarnItsPlace() {
    // A reader's eye goes along a line, and now and then back to the word before.
    int[] word = {0, 1, 2, 3, 1, 2, 4, 5, 6, 7, 5, 6, 8, 9, 10, 11, 9, 10, 12, 13};
    StringBuilder text = new StringBuilder("x,y,visit_id\n");
    for (int i = 0; i < word.length; i++) {
      text.append(80 * word[i] + 0.5 * i + "," + (300 + i % 3) + "," + (i % 6 > 3 ? 2 : 1) + "\n");
    }
    String plain = text.toString().replaceAll("(?m),[^,]*$", "");
    Outcome.of(text.toString()).isSettledByItsAdvice(plain, "visit_id");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Global_Y", "along"})
  void aCoordinateIsNeverOfferedAsTheClock(String name) {
    Random random = new Random(2);
    String text =
        Outcome.table(
            "x,y," + name,
            A.rows(
                i -> {
                  double y = 40 * (i % 20) + 30 * random.nextDouble();
                  return random.nextDouble() + 500 + "," + y + "," + (y + 7000);
                }));
    assertThat(Outcome.of(text).doubts()).noneMatch(doubt -> doubt.contains(name));
  }

  @Test
  void aPlainTableIsNotGeoLifeForItsExtension(@TempDir Path folder) throws IOException {
    Path file = Folders.write(folder, "a.plt", "1000.5 0\n1001.5 2\n");
    assertThat(Read.files(file).shape()).isEqualTo("1000.5 0, 1001.5 2");
  }

  @Test
  void aTrueClockIsStillOfferedForAMoverOfSteadySpeed() {
    Random random = new Random(3);
    String text =
        Outcome.table(
            "elapsed,x,y",
            A.rows(
                i -> {
                  double time = 100 * random.nextDouble();
                  return time + "," + (500 + 20 * time) + "," + (900 + 5 * time);
                }));
    assertThat(Outcome.of(text).doubts()).anyMatch(doubt -> doubt.contains("--time elapsed"));
  }
}
