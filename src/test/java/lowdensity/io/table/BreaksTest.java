package lowdensity.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import lowdensity.cli.Outcome;
import lowdensity.cli.Run;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that part a file. All tracks are synthetic. */
class BreaksTest {
  private static final Walk A = Walk.from(0, 0, 40, 1);
  private static final Walk B = Walk.from(900, 500, 40, 2);
  private static final String BOTH = Walk.plainTable(false, A, B);

  private static String rows(Walk walk) {
    return Outcome.table("", walk.rows(walk::at));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "\n\n", ",", "NaN,NaN", "NA,NA", "x,y", "# next", "> 2", ">", "&", "END", "NaN"
      })
  void aRowAtAJumpIsOfferedAsABreak(String between) {
    String text = "x,y\n" + rows(A) + between + "\n" + rows(B);
    Outcome.of(text).isSettledByItsAdvice(BOTH, "may part curves", "--breaks", "--no-breaks");
    Outcome.of(text, "--no-breaks").isRight("x,y\n" + rows(A) + rows(B));
    Outcome.of(text, "--id", "none").isSettledByItsAdvice(BOTH, "may part curves");
  }

  @Test
  void marksPartAFileWithoutAHeaderWhateverFollowsThem() throws IOException {
    for (String mark : List.of("> a", "> 1", "> -Z1 -Lone two")) {
      String text = (mark + "\n" + rows(A) + mark + "\n" + rows(B)).replace(',', ' ');
      Outcome.of(text).isSettledByItsAdvice(BOTH, "may part curves");
      assertThat(
              Run.withInput(text, "density", "--breaks", "--output-format", "csv", "-")
                  .columns("curve"))
          .containsExactly("1", "2");
    }
  }

  @Test
  void aMarkIsQuestionedAlsoWithoutAJump() {
    String text = Outcome.table("x,y", A.rows(i -> (i == 20 ? ">\n" : "") + A.at(i)));
    Outcome.of(text).isSettledByItsAdvice("x,y\n" + rows(A), "may part curves");
  }

  @Test
  void curvesWhoseClocksStartAnewAreNotSortedIntoOneWithoutAWarning() {
    String text =
        Outcome.table("t,x,y", A.rows(i -> i + "," + A.at(i)))
            + Outcome.table("t,x,y", B.rows(i -> i + "," + B.at(i)));
    Outcome.of(text, "--breaks").isRight(BOTH);
    assertThat(Outcome.of(text).doubts()).anyMatch(doubt -> doubt.contains("--breaks"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN,NaN", ","})
  void lostFixesAreNoBreaksEvenInALongRun(String lost) {
    List<String> rows = A.rows(i -> i % 9 == 3 || (i > 13 && i < 29) ? lost : A.at(i));
    String kept = Outcome.table("x,y", rows.stream().filter(row -> !row.equals(lost)).toList());
    Outcome.of(Outcome.table("x,y", rows)).isRight(kept);
  }

  @Test
  void lostFixesBesideSurerBreaksDoNotPartCurves() {
    String first = Outcome.table("x,y", A.rows(i -> (i % 9 == 3 ? "NaN,NaN\n" : "") + A.at(i)));
    Outcome.of(first + "\n" + rows(B)).isSettledByItsAdvice(BOTH, "may part curves");
  }

  @Test
  void blankRowsWithinATrackAndLinesWithinAFieldAreNoBreaks() {
    String plain = "x,y\n" + rows(A);
    Outcome.of(plain.replace("\n", "\n\n")).isRight(plain);
    Outcome.of(Outcome.table("x,y", A.rows(i -> A.at(i) + (i % 10 == 0 ? "\n" : ""))))
        .isRight(plain);
    String noted = Outcome.table("x,y,note", A.rows(i -> A.at(i) + (i == 9 ? ",\"a\r\nb\"" : ",")));
    Outcome.of(noted, "--breaks").isRight(plain);
  }

  @Test
  void aBreakFarDownALongTableIsSeen() {
    Walk longer = Walk.from(0, 0, 70_000, 3);
    Walk far = Walk.from(1e6, 0, 30, 4);
    Run run = Run.withInput("x,y\n" + rows(longer) + "\n" + rows(far), "density", "-");
    assertThat(run.ok().err()).contains("--breaks");
  }

  @Test
  void rowsOfAnotherWidthAreABreakToo() {
    String text = Outcome.table("", A.rows(i -> A.at(i) + "," + i)) + rows(B);
    assertThat(Outcome.of(text, "--x", "1", "--y", "2").doubts()).isNotEmpty();
  }

  @Test
  void aChoiceOfRowsWouldLoseTheBreaks() {
    assertThat(Run.of("density", "--breaks", "--where", "a=b", "-").failure(2))
        .contains("only one");
  }

  @Test
  void marksPartAFileAlsoIfMostPartsAreSinglePoints() {
    String text =
        "x,y\n" + A.at(0) + "\n" + A.at(1) + "\n>\n" + String.join("\n>\n", B.rows(B::at)) + "\n";
    assertThat(Outcome.of(text).doubts()).anyMatch(doubt -> doubt.contains("--breaks"));
    assertThat(Outcome.of(text, "--breaks").curves()).hasSize(1 + B.size());
  }
}
