package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.cli.Outcome;
import lowdensity.testing.Databases;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;

/** Positions that a file holds besides the obvious ones, and the refusal where none are found. */
class IgnoredPositionsTest {
  private static final Walk A = Walk.from(200, 150, 30, 1);
  private static final Walk B = Walk.from(900, 500, 30, 2);

  @Test
  void aSecondPairOfCoordinatesIsADoubt() {
    Outcome.of(Outcome.table("x,y,x,y", A.rows(i -> A.at(i) + "," + B.at(i))))
        .isSettledByItsAdvice(Walk.plainTable(false, B), "further positions");
  }

  @Test
  void aTrackInThePlaneThatJumpsToZeroAgainAndAgainIsADoubt() {
    List<String> rows = new ArrayList<>(A.rows(A::at));
    rows.add(20, "0,0");
    rows.add(5, "0,0");
    Outcome.of(Outcome.table("x,y", rows))
        .isSettledByItsAdvice(Walk.plainTable(false, A), "at 0, 0");
  }

  @Test
  void aTableOfSegmentsHasIdsButAStreetsNameIsNone() {
    String rows = ",x1,y1,x2,y2\na,0,0,10,0\na,10,0,20,0\nb,0,5,10,5\nb,10,5,25,5\n";
    assertThat(Read.text("track_id" + rows).shape())
        .isEqualTo("a: 0 0, 10 0 | 10 0, 20 0; b: 0 5, 10 5 | 10 5, 25 5");
    Outcome.of("animal" + rows).isSettledByItsAdvice("track_id" + rows, "--id animal");
    String streets = "name" + rows + "c,10,0,10,5\n";
    Outcome.of(streets).isRight(streets.replaceAll("(?m)^\\w+,", ""));
  }

  @Test
  void aRouteFollowsItsShapePoints() {
    assertThat(
            Read.text(
                    "<gpx xmlns:g='urn:garmin'><rte><rtept lat='1'"
                        + " lon='1'><extensions><g:RoutePointExtension><g:rpt lat='1'"
                        + " lon='2'/><g:rpt lat='2'"
                        + " lon='2'/></g:RoutePointExtension></extensions></rtept><rtept lat='2'"
                        + " lon='3'/></rte></gpx>")
                .shape())
        .isEqualTo("1: 1 1, 2 1, 2 2, 3 2");
  }

  private static String graph(String keys, String first, String second) {
    return "<graphml>"
        + Stream.of(keys.split(" ", -1))
            .map(
                key ->
                    "<key id='"
                        + key
                        + "' for='node' attr.name='"
                        + key.replaceAll("\\d", "")
                        + "'/>")
            .collect(Collectors.joining())
        + "<graph><node id='a'>"
        + data(first)
        + "</node><node id='b'>"
        + data(second)
        + "</node><edge source='a' target='b'/></graph></graphml>";
  }

  private static String data(String values) {
    return values.replaceAll("(\\w+)=(\\S+)", "<data key='$1'>$2</data>");
  }

  @Test
  void anAttributeThatIsDeclaredTwiceIsOne() {
    assertThat(Read.text(graph("x1 y1 x2 y2", "x1=0 y1=0", "x2=300.5 y2=400.5")).shape())
        .isEqualTo("0 0, 300.5 400.5");
  }

  @Test
  void aDrawingBesideDegreesIsADoubt() {
    Outcome.of(graph("x y lon lat", "x=0 y=0 lon=8.5 lat=47", "x=30 y=40 lon=8.6 lat=47"))
        .isSettledByItsAdvice(
            graph("lon lat", "lon=8.5 lat=47", "lon=8.6 lat=47"), "lay out a drawing");
  }

  @Test
  void curvesWhosePartsAreAllStraightAreRead() {
    String line = Databases.hex("LINESTRING (1000 0, 1010 5)");
    String order = line.substring(0, 2);
    UnaryOperator<String> number =
        digits -> order.equals("00") ? "000000" + digits : digits + "000000";
    String compound = order + number.apply("09") + number.apply("01") + line;
    assertThat(
            Read.text("geom\n" + order + number.apply("0b") + number.apply("01") + compound + "\n")
                .shape())
        .isEqualTo("1: 1000 0, 1010 5");
  }

  @Test
  void aTableThatIsNotUnderstoodIsShownWithAnExampleThatWorks() {
    Outcome refused =
        Outcome.of(
            Outcome.table("n,p_x,p_y,q_x,q_y", A.rows(i -> i + "," + A.at(i) + "," + B.at(i))));
    assertThat(refused.err())
        .containsPattern("\n  1 +2 +3 +4 +5\n  n +p_x +p_y +q_x +q_y\n  0 +200.125 ");
    refused.isSettledByItsAdvice(Walk.plainTable(false, A), "--x 2 --y 3");
    Outcome.of(Outcome.table("n,gps", A.rows(i -> i + "," + A.x(i) + " " + A.y(i))))
        .isSettledByItsAdvice(Walk.plainTable(false, A), "--geometry 2");
  }

  @Test
  void theNamesMayBeInTheLastOfSomeComments() {
    Outcome.of(
            "#geometry: room.xml\n" + Outcome.table("# x\ty", A.rows(i -> A.x(i) + "\t" + A.y(i))))
        .isRight(Walk.plainTable(false, A));
  }

  @Test
  void listsAndRecordsAreRefusedByTheirNames() {
    assertThat(Read.text("id;lon;lat\n1;[4.5,4.6];[50.1,50.2]\n").faults())
        .singleElement()
        .asString()
        .contains("is a list");
    assertThat(Read.text("[{\"lon\": 4.5, \"lat\": 50.1}]").faults())
        .singleElement()
        .asString()
        .contains("array of records", "jq");
  }
}
