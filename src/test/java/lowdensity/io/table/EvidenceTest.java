package lowdensity.io.table;

import static lowdensity.cli.Outcome.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.cli.Outcome;
import lowdensity.io.Read;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.testing.Walk;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unused columns are tried as id and as order. All tracks are synthetic. */
class EvidenceTest {
  private static final Walk A = Walk.from(0, 0, 40, 1);
  private static final Walk B = Walk.from(900, 500, 40, 2);
  private static final String ONE = Walk.plainTable(false, A);
  private static final String BOTH = Walk.plainTable(false, A, B);

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<String> shuffled(List<String> rows) {
    List<String> copy = new ArrayList<>(rows);
    Collections.shuffle(copy, new Random(5));
    return copy;
  }

  @Test
  void anUnlistedIdOfInterleavedTracksIsFoundAndNamed() {
    List<String> rows =
        join(A.rows(i -> "p,f," + i + "," + A.at(i)), B.rows(i -> "q,f," + i + "," + B.at(i)));
    assertThat(Outcome.of(table("Tier,sex,t,x,y", rows)).isRight(BOTH).err())
        .contains("id: Tier", "finding Tier by the values");
  }

  @Test
  void tracksOneAfterTheOtherAreKeptApartWithADoubt() {
    List<String> rows =
        join(A.rows(i -> "4," + i + "," + A.at(i)), B.rows(i -> "9," + (40 + i) + "," + B.at(i)));
    Outcome outcome =
        Outcome.of(table("logger,t,x,y", rows)).isSettledByItsAdvice(BOTH, "1 (logger)", "jumps");
    assertThat(outcome.curves()).isEqualTo(Outcome.of(BOTH).curves());
  }

  @Test
  void blocksWithoutAJumpStayOneCurveWithADoubt() {
    Outcome.of(table("phase,x,y", A.rows(i -> (i < 20 ? "out," : "back,") + A.at(i))))
        .isSettledByItsAdvice(ONE, "blocks");
  }

  @Test
  void anIdThatChangesOnlyAfterManyRowsIsStillSeen() {
    Walk first = Walk.from(0, 0, 3000, 3);
    Walk second = Walk.from(90_000, 0, 30, 4);
    Outcome.of(
            table(
                "sender,x,y",
                join(first.rows(i -> "s," + first.at(i)), second.rows(i -> "u," + second.at(i)))))
        .isSettledByItsAdvice(Walk.plainTable(false, first, second), "sender");
  }

  @Test
  void theTripsOfAUserAreNotJoined() {
    Walk third = Walk.from(0, 0, 40, 7);
    List<String> rows =
        join(
            join(A.rows(i -> "1,1," + A.at(i)), B.rows(i -> "1,2," + B.at(i))),
            third.rows(i -> "2,1," + third.at(i)));
    String plain = Walk.plainTable(false, A, B, third);
    Outcome.of(table("pid,legid,x,y", rows)).isRight(plain);
    Outcome.of(table("vehicle_id,journey,x,y", rows)).isSettledByItsAdvice(plain, "journey");
  }

  @Test
  void theAnimalIsTheIdThoughTheFirstRowsHaveNone() {
    Walk before = Walk.from(-500, 0, 300, 5);
    List<String> rows =
        join(
            before.rows(i -> "T,," + before.at(i)),
            join(A.rows(i -> "T,a," + A.at(i)), B.rows(i -> "T,b," + B.at(i))));
    assertThat(Outcome.of(table("tag_id,individual_id,x,y", rows)).isRight(BOTH).err())
        .contains("rows without an id: 300");
  }

  @Test
  void aNewTagOnTheSameAnimalIsNoDoubt() {
    List<String> rows = join(A.rows(i -> "T1,a," + A.at(i)), B.rows(i -> "T2,a," + B.at(i)));
    assertThat(Outcome.of(table("tag_id,individual_id,x,y", rows)).doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensor-type", "study-name", "sensor_type_id"})
  void sensorsAndStudiesUnderOneIdAreADoubt(String name) {
    Walk near = Walk.from(0, 0, 40, 6);
    List<String> rows = join(A.rows(i -> "a,p," + A.at(i)), near.rows(i -> "a,q," + near.at(i)));
    Outcome.of(table("individual_id," + name + ",x,y", rows))
        .isSettledByItsAdvice(Walk.plainTable(false, A, near), name, "under one id");
  }

  @Test
  void anIdThatOnlyNumbersTheRowsIsNone() {
    Outcome.of(table("id,x,y", A.rows(i -> i + "," + A.at(i)))).isRight(ONE);
  }

  @Test
  void aCounterIsNoIdThoughARowComesTwiceOrItStartsAgain() {
    Outcome.of(table("fix_id,x,y", join(A.rows(i -> i + "," + A.at(i)), List.of("39," + A.at(39)))))
        .isRight(ONE);
    Walk shorter = Walk.from(900, 0, 12, 9);
    List<String> rows =
        join(A.rows(i -> i + ",a," + A.at(i)), shorter.rows(i -> i + ",b," + shorter.at(i)));
    Outcome.of(table("id,name,x,y", rows)).isRight(Walk.plainTable(false, A, shorter));
    assertThat(Outcome.of(table("id,x,y", rows).replaceAll(",[ab],", ",")).doubts())
        .first()
        .asString()
        .contains("looks like the id");
  }

  @Test
  void theHeightOfAWalkThereAndBackNeverReordersIt() {
    List<String> points =
        IntStream.range(0, 60)
            .mapToObj(i -> 10 * Math.min(i, 59 - i) + i / 30 + "," + i / 30)
            .toList();
    List<String> rows =
        points.stream()
            .map(
                point ->
                    point + "," + (100 + Integer.parseInt(point.substring(0, point.indexOf(',')))))
            .toList();
    assertThat(Read.text(table("x,y,ele", rows)).shape())
        .isEqualTo(Read.text(table("x,y", points)).shape());
  }

  @Test
  void aPacketNumberThatWrapsRoundIsNoOrder() {
    Outcome.of(table("seq,x,y", A.rows(i -> i % 16 + "," + A.at(i)))).isRight(ONE);
  }

  @Test
  void aLikelyIdThatShufflesTheTrackIsADoubt() {
    Outcome.of(table("cell_id,x,y", A.rows(i -> i % 4 + "," + A.at(i))))
        .isSettledByItsAdvice(ONE, "looks like the id");
  }

  @Test
  void measurementsAndPartsOfADateAreNoIds() {
    Random random = new Random(1);
    Outcome.of(
            table(
                "lap,battery,hour,satellites,state,height,x,y",
                A.rows(
                    i ->
                        i / 12
                            + ","
                            + (99 - i / 10)
                            + ","
                            + i / 15
                            + ","
                            + random.nextInt(3)
                            + ","
                            + (i / 5 % 2 == 0 ? "rest," : "move,")
                            + random.nextInt(900)
                            + ","
                            + A.at(i))))
        .isRight(ONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frame", "shape_pt_sequence", "Bild", "k"})
  void shuffledRowsAreSortedByTheirNumberWhateverItsName(String name) {
    assertThat(
            Outcome.of(table("x,y," + name, shuffled(A.rows(i -> A.at(i) + "," + i))))
                .isRight(ONE)
                .err())
        .contains("time: " + name);
  }

  @Test
  void anUnknownIdAndAnUnknownOrderAreFoundTogether() {
    List<String> rows =
        join(A.rows(i -> "p," + i + "," + A.at(i)), B.rows(i -> "q," + i + "," + B.at(i)));
    Outcome.of(table("wer,wann,x,y", shuffled(rows))).isRight(BOTH);
  }

  @Test
  void twoRowsOutOfPlaceAreSortedByTheirCounter() {
    List<String> rows = new ArrayList<>(A.rows(i -> i + "," + A.at(i)));
    Collections.swap(rows, 10, 13);
    Outcome.of(table("n,x,y", rows)).isRight(ONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"track", "TAG", "device", "wind_id"})
  void aHeadingOrAFlagThatIsCalledLikeAnIdIsNotUsed(String name) {
    Random random = new Random(2);
    for (IntFunction<String> value :
        List.<IntFunction<String>>of(
            i -> String.valueOf(10 * random.nextInt(6)), i -> i % 5 == 2 ? "C" : "T")) {
      Outcome outcome =
          Outcome.of(table(name + ",t,x,y", A.rows(i -> value.apply(i) + "," + i + "," + A.at(i))))
              .isSettledByItsAdvice(ONE, "looks like the id");
      assertThat(outcome.err()).contains("--id none").doesNotContain("+");
    }
  }

  @Test
  void disorderAfterAHundredThousandRowsIsSeen() {
    Walk far = Walk.from(0, 0, 103_000, 11);
    List<String> rows = far.rows(i -> i + "," + far.at(i));
    assertThat(
            Read.text(
                    table(
                        "n,x,y",
                        join(rows.subList(0, 100_000), shuffled(rows.subList(100_000, 103_000)))))
                .shape())
        .isEqualTo(Read.text(table("n,x,y", rows)).shape());
  }

  @Test
  void aSecondTrackThatSetsInLateInALongTableIsSeen() {
    Walk far = Walk.from(0, 0, 60_000, 12);
    List<String> rows = new ArrayList<>(far.rows(i -> "p," + far.at(i)));
    IntStream.range(0, 40).forEach(i -> rows.add(59_000 + 2 * i, "q," + B.at(i)));
    assertThat(Read.text(table("who,x,y", rows)).tracks())
        .extracting(Track::pointCount)
        .containsExactly(60_000, 40);
  }

  @Test
  void aClockOfTwelveHoursIsADoubt() {
    Walk line = Walk.from(0, 0, 200, 13);
    Outcome.of(
            table("time,x,y", line.rows(i -> Walk.time(i < 120 ? 720 + i : i) + "," + line.at(i))))
        .isSettledByItsAdvice(Walk.plainTable(false, line), "makes a curve longer");
  }

  @Test
  void aClimbAndHalfOfItsDescentAreNotSortedByTheHeight() {
    List<String> rows =
        IntStream.range(0, 300)
            .map(i -> i < 200 ? i : 399 - i)
            .mapToObj(k -> (1000 + 10 * k) + ",1000," + (500 + 2 * k + k * k % 3))
            .toList();
    assertThat(Read.text(table("x,y,elevation", rows)).shape())
        .isEqualTo(Read.text(Read.with(Rule.KEEP_ORDER), table("x,y,elevation", rows)).shape());
  }

  @Test
  void aCounterWithABlankOrSharedByManyIdsIsStillARival() {
    List<String> rows = join(shuffled(A.rows(i -> i + "," + A.at(i))), List.of(",5000,5000"));
    assertThat(Read.text(table("seq,x,y", rows)).warnings())
        .singleElement()
        .asString()
        .contains("--time seq");
    Walk far = Walk.from(0, 0, 100, 14);
    List<String> shared =
        IntStream.range(0, 1000)
            .mapToObj(
                k ->
                    k % 10
                        + ","
                        + (k / 10 + 50) % 100
                        + ","
                        + far.x((k / 10 + 50) % 100)
                        + ","
                        + (far.y((k / 10 + 50) % 100) + 5000 * (k % 10)))
            .toList();
    assertThat(Read.text(table("id,step,x,y", shared)).warnings())
        .singleElement()
        .asString()
        .contains("--time step");
  }

  @Test
  void whatANameOrThePublisherVouchesForOutlastsTheFirstRowsOfALongTable() {
    Walk far = Walk.from(0, 0, 60_000, 15);
    assertThat(
            Read.text(
                    table(
                        "vehicle_id,journey_id,x,y",
                        far.rows(
                            i ->
                                i % 2
                                    + ","
                                    + (i % 2 + 2 * (i / 58_000))
                                    + ","
                                    + far.x(i)
                                    + ","
                                    + (far.y(i) + 1e5 * (i % 2 + 2 * (i / 58_000))))))
                .tracks())
        .hasSize(4);
    assertThat(
            Read.text(
                    table(
                        "individual_id,sensor-type,x,y",
                        far.rows(i -> "a,s" + i % 2 + "," + far.at(i))))
                .warnings())
        .singleElement()
        .asString()
        .contains("under one id");
  }

  @Test
  void aRowWithoutATimeSaysNothingOfTheOrder() {
    assertThat(
            Read.text(
                    table(
                        "t,x,y",
                        IntStream.range(0, 1000)
                            .mapToObj(i -> (i == 500 ? "" : i) + "," + (1000 + 10 * i) + ",1000")
                            .toList()))
                .warnings())
        .isEmpty();
  }

  @Test
  void datesInTwoUnitsAreADoubt() {
    assertThat(
            Read.text(
                    table(
                        "time,x,y",
                        A.rows(i -> (1_700_000_000L + i) * (i < 30 ? 1 : 1000) + "," + A.at(i))))
                .warnings())
        .singleElement()
        .asString()
        .contains("finer unit");
  }

  @Test
  void aColumnOfTimesHasOneUnit() {
    Outcome.of(table("time,x,y", A.rows(i -> i * 10_000_000_000L + "," + A.at(i)))).isRight(ONE);
  }

  @Test
  void aMeasurementThatDriftsIsNotOffered() {
    Outcome.of(
            table(
                "wind,x,y",
                A.rows(i -> (i < 20 ? "" : 100.5 + Math.floorDiv(i, 5)) + "," + A.at(i))))
        .isRight(ONE);
  }

  @Test
  void idsThatASpreadsheetRoundedAreADoubt() {
    Outcome.of(table("device_id,x,y", A.rows(i -> "3.5E+14," + A.at(i))))
        .isSettledByItsAdvice(ONE, "rounded by a spreadsheet");
  }

  @Test
  void aNumberingHasNoGapsToSplitAt() {
    assertThat(
            Outcome.of(table("frame,x,y", A.rows(i -> i + "," + A.at(i))), "--split-gaps", "5")
                .err())
        .contains("no times");
  }

  @Test
  void anHourThatComesTwiceInALongTrackIsADoubt() {
    Walk year = Walk.from(0, 0, 2000, 8);
    Outcome.of(
            table(
                "time,x,y",
                year.rows(i -> Walk.time(i < 1000 ? 10 * i : 10 * i - 59) + "," + year.at(i))))
        .isSettledByItsAdvice(Walk.plainTable(false, year), "clocks go back");
  }

  @Test
  void aCoarseClockIsADoubtThatCanBeSettled() {
    Outcome.of(table("t,x,y", A.rows(i -> i / 4 + "," + A.at(i))))
        .isSettledByItsAdvice(ONE, "two positions at one time");
  }

  @Test
  void outliersAreKnownByTheirMarksWhereVisibleIsAbsent() {
    String text =
"""
x,y,manually-marked-outlier,algorithm-marked-outlier,manually-marked-valid
1,1,,,
2,2,TRUE,,
3,3,,true,
4,4,,true,true
""";
    assertThat(Read.text(text).shape()).isEqualTo("1 1, 4 4");
    assertThat(Read.text(Read.with(Rule.KEEP_OUTLIERS), text).shape())
        .isEqualTo("1 1, 2 2, 3 3, 4 4");
  }
}
