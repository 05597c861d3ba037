package lowdensity.io;

import static lowdensity.cli.Outcome.table;
import static org.assertj.core.api.Assertions.assertThat;

import lowdensity.cli.Outcome;
import lowdensity.cli.Run;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice in the refusals of tables works when it is followed. All tracks are synthetic. */
class AdviceTest {
  private static final Walk A = Walk.from(0, 0, 12, 1);
  private static final String PLANE = Walk.plainTable(false, A);

  @Test
  void timesOfDayThatPassMidnight() {
    String text =
        table(
            "tag_day,time,x,y",
            A.rows(
                i ->
                    (i < 6 ? "2030-01-01,23:0" + i : "2030-01-02,00:" + (10 + i)) + "," + A.at(i)));
    assertThat(Outcome.of(text, "--time", "time").err())
        .contains("--keep-order", "--time DATE+TIME");
    Outcome.of(text, "--time", "time", "--keep-order").isRight(PLANE);
    Outcome.of(text, "--time", "tag_day+time").isRight(PLANE);
  }

  @Test
  void datesThatMayBeEitherWayRound() {
    Outcome.of(table("date,x,y", A.rows(i -> (1 + i % 6) + "/" + (1 + i / 6) + "/2030," + A.at(i))))
        .isSettledByItsAdvice(PLANE, "day first");
  }

  @Test
  void severalColumnsOfTimes() {
    String text =
        table("sent,seen,x,y", A.rows(i -> Walk.time(i) + "," + Walk.time(i + 1) + "," + A.at(i)));
    assertThat(Outcome.of(text).doubts())
        .singleElement()
        .asString()
        .contains("several columns", "--time");
    Outcome.of(text, "--time", "sent").isRight(PLANE);
  }

  @Test
  void aTimeThatIsNone() {
    String text = table("time,x,y", A.rows(i -> "early," + A.at(i)));
    assertThat(Outcome.of(text).err()).contains("--time (a column, or none)");
    Outcome.of(text, "--time", "none").isRight(PLANE);
  }

  @Test
  void curvesThatAreAllSinglePoints() {
    Outcome.of("id,x,y\n1,0,0\n2,4,0\n3,4,1\n")
        .isSettledByItsAdvice("x,y\n0,0\n4,0\n4,1\n", "single point");
    Outcome.of("0,0,1\n4,0,2\n5,1,3\n")
        .isSettledByItsAdvice("x,y\n0,0\n4,0\n5,1\n", "single point");
  }

  @Test
  void manyColumnsWithoutAHeader() {
    String text = table("", A.rows(i -> "a," + A.at(i) + "," + Math.sin(i) + "," + Math.cos(i)));
    Outcome.of(text).isSettledByItsAdvice(PLANE, "Its first rows");
  }

  @Test
  void projectedValuesUnderTheNamesOfDegrees() {
    String metres = Walk.plainTable(false, Walk.from(400_000, 6_000_000, 12, 2));
    Outcome.of(metres.replace("x,y", "lon,lat")).isSettledByItsAdvice(metres, "impossible");
  }

  @ParameterizedTest
  @CsvSource({"--max-field, 3", "--max-points, 5"})
  void aLimitIsRaisedByTheOptionThatItNames(String option, String tooSmall) {
    assertThat(Outcome.of(PLANE, option, tooSmall).err()).contains("raise it with " + option);
    Outcome.of(PLANE, option, "100").isRight(PLANE);
  }

  @Test
  void optionsThatContradictEachOtherAreBadUsage() {
    assertThat(Run.of("density", "--drop-zeros", "--keep-zeros", "-").failure(2))
        .contains("only one of --drop-zeros and --keep-zeros");
  }
}
