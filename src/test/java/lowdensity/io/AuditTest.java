package lowdensity.io;

import static lowdensity.cli.Outcome.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.cli.Outcome;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Splitting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Curves are audited in every format, and each doubt's advice is followed. All tracks are
 * synthetic.
 */
class AuditTest {
  private static final Walk A = Walk.from(0, 0, 40, 1);
  private static final String PLANE = Walk.plainTable(false, A);
  private static final String DEGREES = Walk.plainTable(true, A);

  private static String gpx(IntStream... segments) {
    return Stream.of(segments)
        .map(
            points ->
                points
                    .mapToObj(AuditTest::fix)
                    .collect(Collectors.joining("", "<trkseg>", "</trkseg>")))
        .collect(Collectors.joining("", "<gpx><trk>", "</trk></gpx>"));
  }

  /** A negative number is a fix at 0, 0. */
  private static String fix(int i) {
    return i < 0
        ? "<trkpt lat='0' lon='0'/>"
        : "<trkpt lat='"
            + A.lat(i)
            + "' lon='"
            + A.lon(i)
            + "'><time>"
            + Walk.time(i)
            + "</time></trkpt>";
  }

  private static String street(int from, int to) {
    return "LINESTRING (" + (A.at(from) + ";" + A.at(to)).replace(',', ' ').replace(';', ',') + ")";
  }

  @Test
  void timeThatRunsBackwardsIsADoubt() {
    Outcome.of(gpx(IntStream.range(0, 40).map(i -> 7 * i % 40)))
        .isSettledByItsAdvice(DEGREES, "backwards");
    Outcome.of(
            table(
                "",
                IntStream.range(0, 40)
                    .map(i -> 7 * i % 40)
                    .mapToObj(i -> A.at(i) + "," + Walk.time(i))
                    .toList()))
        .isSettledByItsAdvice(PLANE, "backwards");
  }

  @Test
  void trackSegmentsThatRepeatEarlierFixesAreADoubt() {
    Outcome.of(gpx(IntStream.range(0, 25), IntStream.range(10, 40)))
        .isSettledByItsAdvice(DEGREES, "backwards");
  }

  @Test
  void anOrderThatChangesNoSegmentIsNoDoubt() {
    assertThat(Outcome.of(gpx(IntStream.range(0, 40).map(i -> 39 - i))).doubts()).isEmpty();
    String apart = gpx(IntStream.range(20, 23), IntStream.range(0, 2));
    assertThat(Outcome.of(apart).doubts()).isEmpty();
    assertThat(Outcome.of(apart, "--sort-time").curves())
        .singleElement()
        .asString()
        .startsWith("3,");
  }

  @Test
  void planeCoordinatesThatLookLikeDegreesAreADoubt() {
    String text = table("x,y", A.rows(i -> A.lon(i) + "," + A.lat(i)));
    Outcome.of(text).isSettledByItsAdvice(DEGREES, "look like degrees");
    Outcome.of(table("", A.rows(i -> A.lat(i) + " " + A.lon(i))))
        .isSettledByItsAdvice(DEGREES, "look like degrees");
    Outcome.of("LINESTRING (" + String.join(",", A.rows(i -> A.lon(i) + " " + A.lat(i))) + ")")
        .isSettledByItsAdvice(DEGREES, "look like degrees");
    assertThat(Outcome.of(text, "--projection", "none").doubts()).isEmpty();
  }

  @Test
  void smallLocalCoordinatesAndAWalkFromTheOriginAreNoDoubt() {
    assertThat(Outcome.of(table("x,y\n0,0", A.rows(i -> A.x(i) / 7 + "," + A.y(i) / 7))).doubts())
        .isEmpty();
  }

  @Test
  void fixesAtZeroFarFromTheRestAreADoubt() {
    Outcome.of(gpx(IntStream.concat(IntStream.of(-1, -1), IntStream.range(0, 40))))
        .isSettledByItsAdvice(DEGREES, "0, 0");
    String metres = Walk.plainTable(false, Walk.from(500_000, 4_000_000, 40, 2));
    Outcome.of(metres + "0,0,0\n").isSettledByItsAdvice(metres, "0, 0");
  }

  @Test
  void streetsMeasuredOneByOneAreADoubt() {
    Outcome.of(table("", IntStream.range(1, 40).mapToObj(i -> street(i - 1, i)).toList()))
        .isSettledByItsAdvice(PLANE, "share their ends");
  }

  @Test
  void aLayerOfPointsWithoutTimesIsADoubt() {
    String feature =
        "{'type':'Feature','properties':{'kind':'café'},'geometry':{'type':'Point','coordinates':[@]}}"
            .replace('\'', '"');
    Outcome.of(table("", A.rows(i -> feature.replace("@", A.lon(i) + "," + A.lat(i)))))
        .isSettledByItsAdvice(DEGREES, "no time");
  }

  @Test
  void tripsFromOneDepotAreNoStreets() {
    assertThat(
            Outcome.of(table("", IntStream.range(1, 40).mapToObj(i -> street(0, i)).toList()))
                .doubts())
        .isEmpty();
  }

  @Test
  void segmentsListedTwiceInOneSetAreADoubt() {
    List<String> streets =
        IntStream.range(1, 40)
            .boxed()
            .flatMap(i -> Stream.of(street(i - 1, i), street(i, i - 1)))
            .toList();
    Outcome.of(table("", streets), "--one-set").isSettledByItsAdvice(PLANE, "listed twice");
    Outcome.of(
            table(
                "x1,y1,x2,y2",
                streets.stream()
                    .map(street -> street.replaceAll("LINESTRING \\(|\\)", "").replace(' ', ','))
                    .toList()))
        .isSettledByItsAdvice(PLANE, "listed twice");
  }

  @ParameterizedTest
  @CsvSource({"002570001", "2570001", "992571234"})
  void aisStationsThatMoveAreADoubt(String mmsi) {
    List<String> rows = new ArrayList<>(A.rows(i -> "257000001," + A.lon(i) + "," + A.lat(i)));
    rows.add(mmsi + ",15,66");
    assertThat(Outcome.of(table("MMSI,LON,LAT", rows)).doubts()).isEmpty();
    rows.add(mmsi + ",15,66.00001");
    Outcome.of(table("MMSI,LON,LAT", rows)).isSettledByItsAdvice(DEGREES, "not ships");
  }

  @Test
  void aDoubtIsAnErrorIfStrictAndOtherInputsAreStillRead(@TempDir Path folder) throws IOException {
    Folders.write(folder, "a.gpx", gpx(IntStream.of(0, 2, 1)));
    Folders.write(folder, "b.gpx", gpx(IntStream.of(0, 1, 2)));
    Read read = Read.of(new Loader(Read.with(Rule.STRICT)), folder);
    assertThat(read.faults())
        .singleElement()
        .asString()
        .contains("a.gpx", "--strict", "--sort-time");
    assertThat(read.tracks()).hasSize(1);
  }

  @Test
  void aGapIsSeenBesideAFixWithoutATimeAndARouteStaysWhole() {
    String text =
        "<gpx><rte><rtept lat='1' lon='1'/><rtept lat='2' lon='1'/></rte><trk><trkseg>"
            + fix(0)
            + "<trkpt lat='65' lon='15.5'/>"
            + fix(30)
            + fix(31)
            + "</trkseg></trk></gpx>";
    assertThat(Read.text(Read.with(new Splitting(600, 0, 0, 1)), text).tracks())
        .extracting(track -> track.id() + ":" + track.pointCount())
        .containsExactly("1:2", "2#1:2", "2#2:2");
  }

  @Test
  void anOziExplorerBreakStartsANewLineAndItsTimesAreDays() {
    Read read =
        Read.text(
"""
OziExplorer Track Point File Version 2.1
WGS 84
feet
r
0,2
3
 1.5, 2.5,1,-777,25570.5, 02-Jan-70, 12:00:00
2,3,0
4,5,1,0,25571
""");
    assertThat(read.shape()).isEqualTo("2.5 1.5, 3 2 | 5 4");
    assertThat(read.tracks().get(0).points().time(0)).isEqualTo(129_600);
  }
}
