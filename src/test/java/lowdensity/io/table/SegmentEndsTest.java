package lowdensity.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lowdensity.cli.Outcome;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of segments that may be something else. All are synthetic. */
class SegmentEndsTest {
  private static final Walk A = Walk.from(0, 0, 40, 1);
  private static final Walk B = Walk.from(30, 20, 40, 2);
  private static final String ENDS = "x1,y1,x2,y2";

  private static String table(String header, int rows, IntFunction<String> row) {
    return Outcome.table(header, IntStream.range(0, rows).mapToObj(row).toList());
  }

  private static String segment(Walk walk, int i) {
    return walk.at(i) + "," + walk.at(i + 1);
  }

  @Test
  void twoMoversAreOfferedEachByItself() {
    for (String text :
        List.of(
            table(ENDS, 40, i -> A.at(i) + "," + B.at(i)),
            table("", 40, i -> A.at(i) + "," + B.at(i)),
            table("frame," + ENDS, 40, i -> i + "," + A.at(i) + "," + B.at(i)))) {
      Outcome.of(text).isSettledByItsAdvice(Walk.plainTable(false, A), "move like tracks");
      Outcome.of(text).isSettledByItsAdvice(Walk.plainTable(false, B), "move like tracks");
    }
  }

  @Test
  void aThirdPairIsNeverIgnored() {
    Outcome.of(table(ENDS + ",x3,y3", 2, i -> A.at(i) + "," + B.at(i) + ",7.5,1.5"))
        .isSettledByItsAdvice(table("x,y", 2, A::at), "third position");
  }

  @Test
  void fourBareColumnsOfAFewRowsMayBeATrack() {
    Walk far = Walk.from(500, 900, 4, 3);
    Outcome.of(table("", 4, i -> i + "," + far.at(i) + "," + (7 + i)))
        .isSettledByItsAdvice(Walk.plainTable(false, far), "no header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"k", "trajectory_index", "name", ""})
  void anyColumnMayPartChains(String name) {
    String plain = Walk.plainTable(false, A, B);
    IntFunction<String> inBlocks = i -> segment(i < 39 ? A : B, i % 39) + "," + i / 39;
    IntFunction<String> inTurn = i -> segment(i % 2 == 0 ? A : B, i / 2) + "," + i % 2;
    for (IntFunction<String> row : List.of(inBlocks, inTurn)) {
      Outcome.of(table(ENDS + "," + name, 78, row)).isSettledByItsAdvice(plain, "column 5");
    }
  }

  @Test
  void blankRowsMayPartChains() {
    Walk far = Walk.from(900, 0, 40, 3);
    Outcome.of(table(ENDS, 78, i -> (i == 39 ? "\n" : "") + segment(i < 39 ? A : far, i % 39)))
        .isSettledByItsAdvice(Walk.plainTable(false, A, far), "may part curves");
  }

  @Test
  void chainsFiguresRandomSegmentsAndRoadsRaiseNoWarning() {
    Random random = new Random(1);
    List<String> roads = new ArrayList<>();
    for (int street = 0; street < 12; street++) {
      for (int i = 0; i < 5; i++) {
        String ends = street < 6 ? "%1$d,%2$d,%1$d,%3$d" : "%2$d,%1$d,%3$d,%1$d";
        roads.add(ends.formatted(street % 6, i, i + 1) + ",s" + street + "," + (1 + street / 5));
      }
    }
    for (String text :
        List.of(
            table(ENDS + ",lap", 39, i -> segment(A, i) + "," + i / 10),
            table(ENDS, 30, i -> i + ",0," + i + ",9"),
            table(
                ENDS + ",colour",
                99,
                i ->
                    "%s,%s,%s,%s,".formatted(random.doubles(4, 0, 900).boxed().toArray()) + i / 33),
            Outcome.table(ENDS + ",name,lanes", roads))) {
      assertThat(Outcome.of(text).doubts()).as(text).isEmpty();
    }
  }

  @Test
  void boxesOfSeveralTracksThatTakeTurnsAreQuestioned() {
    IntFunction<String> box =
        i -> {
          Walk walk = i % 2 == 0 ? A : Walk.from(5000, 0, 40, 4);
          return i / 2
              + ","
              + i % 2
              + ","
              + walk.at(i / 2)
              + ","
              + (walk.x(i / 2) + 90)
              + ","
              + (walk.y(i / 2) + 200);
        };
    assertThat(Outcome.of(table("frame,track_id," + ENDS, 80, box)).doubts())
        .anyMatch(doubt -> doubt.contains("move like tracks"));
  }

  @Test
  void sortedSegmentsAndChainsWithRoundedEndsRaiseNoWarning() {
    Random random = new Random(2);
    String sorted =
        table(
            ENDS,
            150,
            i -> 6 * i + ",%s,%s,%s".formatted(random.doubles(3, 0, 900).boxed().toArray()));
    String rounded = table(ENDS, 39, i -> (A.x(i) + 0.01) + "," + A.y(i) + "," + A.at(i + 1));
    assertThat(List.of(sorted, rounded)).allMatch(text -> Outcome.of(text).doubts().isEmpty());
  }

  @Test
  void aCurveThatWePrintedMayBeCalledNa() {
    String printed = "source,curve," + ENDS + "\na.shp,NA,0,0,5,0\na.shp,ZA,0,9,5,9\n";
    assertThat(Outcome.of(printed).curves()).hasSize(2);
  }
}
