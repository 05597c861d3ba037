package lowdensity.io.table;

import static lowdensity.cli.Outcome.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import lowdensity.cli.Outcome;
import lowdensity.io.Read;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.testing.Walk;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guess at the coordinates must fit the values. All tracks are synthetic. */
class PositionsTest {
  private static final Walk A = Walk.from(0, 0, 40, 1);
  private static final String PLANE = Walk.plainTable(false, A);
  private static final String DEGREES = Walk.plainTable(true, A);

  private static String degrees(int i) {
    return A.lon(i) + "," + A.lat(i);
  }

  @Test
  void aRowCounterNamedXLosesToTheCoordinate() {
    String text = table("X,x,y", A.rows(i -> (i + 1) + "," + A.at(i)));
    Outcome.of(text).isRight(PLANE);
    Outcome.of(text, "--x", "x", "--y", "y").isRight(PLANE);
    Outcome.of(table("X,easting,northing", A.rows(i -> (i + 1) + "," + A.at(i)))).isRight(PLANE);
    Outcome.of(table("X,x,y", A.rows(i -> (7 * i % 40 + 300) + "," + A.at(i)))).isRight(PLANE);
    Outcome.of(table("X,across,Y", A.rows(i -> i + "," + A.at(i))))
        .isSettledByItsAdvice(PLANE, "only numbers the rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lon,lat,note | \"%d\",%s,\"\"",
        "k,lon,lat,note | \"%d\",5,%s,\"\"",
        "lon,lat,note | %d,%s,",
        "who,lon,lat | \"r%d\",a,%s",
        "fix,lon,lat | %d,%s,"
      })
  void rowNamesAreToldFromADelimiterAtTheEnd(String header, String row) {
    String text = table(header, A.rows(i -> String.format(Locale.ROOT, row, i + 1, degrees(i))));
    Outcome.of(text).isRight(DEGREES);
    Outcome.of(text.replace(',', '\t')).isRight(DEGREES);
  }

  @Test
  void quotedRowsThatEndInADelimiterAreNotShifted() {
    Outcome.of(table("lat,lon,ele", A.rows(i -> '"' + A.lat(i) + "\",\"" + A.lon(i) + "\",\"7\",")))
        .isRight(DEGREES);
  }

  @Test
  void anEvenlySpacedXKeepsTheUsualLayoutWithADoubt() {
    List<String> points = A.rows(i -> (0.5 + 0.5 * i) + "," + A.y(i));
    Outcome outcome = Outcome.of(table("", A.rows(i -> points.get(i) + "," + Math.sqrt(i + 0.3))));
    assertThat(outcome.isSettledByItsAdvice(table("x,y", points), "do not confirm").curves())
        .isEqualTo(Outcome.of(table("x,y", points)).curves());
  }

  @Test
  void aNameMayHaveALineBreakInIt() {
    Outcome.of(
            table(
                "Export\nid,\"time\r\n(UTC)\",\"lat\n[°]\",\"lon\n[°]\"",
                A.rows(i -> "a," + Walk.time(i) + "," + A.lat(i) + "," + A.lon(i))))
        .isRight(DEGREES);
  }

  @Test
  void furtherRowsOfNamesAndUnitsAreNoData() {
    Outcome outcome =
        Outcome.of(
                table("NAME,POS_X,POS_Y\nName,Across,Up\n,(mm),(mm)", A.rows(i -> "a," + A.at(i))))
            .isRight(PLANE);
    assertThat(outcome.err()).contains("header lines: 2");
  }

  @Test
  void aLetterGivesTheHemisphere() {
    assertThat(Read.text("lat,lon\n01.5S,002.5E\nN 3.25,W4\n5.5°,6.5° W\n").shape())
        .isEqualTo("2.5 -1.5, -4 3.25, -6.5 5.5");
    assertThat(Read.text("lon,lat\n1.5N,2.5E\n").fault()).contains("other axis");
    assertThat(
            Read.text(
                    Read.with(new Columns("lat", "lon", null, null), Coordinates.DEGREES),
                    "lon,lat\n1.5N,2.5E\n")
                .shape())
        .isEqualTo("2.5 1.5");
  }

  @Test
  void withoutAHeaderAFlagAndAClockAreNoSegmentEnds() {
    Outcome outcome =
        Outcome.of(
            table(
                "",
                A.rows(
                    i ->
                        A.lat(i)
                            + " "
                            + A.lon(i)
                            + " "
                            + i / 30
                            + " "
                            + (1_600_000_000 - 61 * i - i % 3))));
    assertThat(outcome.doubts().get(0)).contains("columns 1 and 2", "--lon 2 --lat 1");
    Outcome.of(outcome.text(), "--lon", "2", "--lat", "1", "--id", "none").isRight(DEGREES);
  }

  @Test
  void withoutAHeaderOtherOrdersAreReadByTheirValuesWithADoubt() {
    Outcome.of(table("", A.rows(i -> i + " " + A.at(i).replace(',', ' '))))
        .isSettledByItsAdvice(PLANE, "columns 2 and 3");
    Outcome.of(table("", A.rows(i -> "a,1," + i + "," + A.at(i))))
        .isSettledByItsAdvice(PLANE, "columns 4 and 5");
    Outcome.of(table("", A.rows(i -> A.at(i) + "," + Math.sin(i))), "--time", "none")
        .isSettledByItsAdvice(PLANE, "do not confirm");
  }

  @Test
  void theUsualLayoutsWithoutAHeaderRaiseNoDoubt() {
    Outcome.of(table("", A.rows(i -> A.at(i) + "," + (0.5 * i)))).isRight(PLANE);
    Outcome.of(table("", A.rows(i -> "3," + A.at(i)))).isRight(PLANE);
    Outcome.of(table("", A.rows(i -> A.at(i) + "," + A.at(Math.min(39, i + 1))))).isRight(PLANE);
  }

  @Test
  void aTableInTheShapeOfTDriveIsDoubtedAwayFromBeijing() {
    Outcome.of(table("", A.rows(i -> "1," + Walk.time(i) + "," + A.lat(i) + "," + A.lon(i))))
        .isSettledByItsAdvice(DEGREES, "Beijing");
  }

  @Test
  void aTableInTheShapeOfAthensNeedsItsNorthings() {
    Outcome.of(
            table("", A.rows(i -> "1,1,2030-01-01,10:" + (10 + i) + ":00," + degrees(i) + ",3,4")))
        .isSettledByItsAdvice(DEGREES, "northings");
  }

  @Test
  void aColumnOfGeometriesIsFoundByItsValuesWhateverItsName() {
    Outcome.of(
            table(
                "t;wo",
                A.rows(i -> i + ";\"SRID=4326;POINT Z (" + A.lon(i) + " " + A.lat(i) + " 3)\"")))
        .isRight(DEGREES);
    Outcome.of(
            "trip,path\n1,\"["
                + String.join(",", A.rows(i -> "[" + degrees(i) + "]"))
                + "]\"\n2,[]\n")
        .isRight(DEGREES);
    assertThat(
            Read.text(
"""
k,pos
1,0101000000000000000000F03F0000000000000040
1,010100000000000000000008400000000000001040
""")
                .shape())
        .isEqualTo("1 2, 3 4");
    assertThat(Read.text("geom\nPOINT (1 2)\n\"LINESTRING (0 0, 1 1)\"\n").fault())
        .contains("line 3", "not a point");
  }

  @Test
  void linesBesideTwoCoordinatesAreADoubt() {
    Outcome.of(
            "x,y,shape\n1,2,\"LINESTRING ("
                + String.join(",", A.rows(i -> A.at(i).replace(',', ' ')))
                + ")\"\n")
        .isSettledByItsAdvice(PLANE, "holds lines");
  }

  @Test
  void theColumnNumbersOfPandasAreADoubt() {
    String text = table("0,1", A.rows(A::at));
    assertThat(Outcome.of(text).doubts()).singleElement().asString().contains("pandas", "--format");
    assertThat(Outcome.of(text, "--format", "xy").doubts()).isEmpty();
    Outcome.of(text.replaceFirst("0,1", "x,y")).isRight(PLANE);
  }

  @Test
  void datesInNoKnownFormAreADoubtThatCanBeSettled() {
    Outcome.of(table("date,x,y", A.rows(i -> "300102," + A.at(i))))
        .isSettledByItsAdvice(PLANE, "no known form");
  }

  @ParameterizedTest
  @CsvSource({"semicircles, 11930464.711111111", "e7, 1e7", "microdegrees, 1e6"})
  void wholeNumbersForDegreesAreRefusedWithTheirUnit(String unit, double perDegree) {
    IntFunction<String> row =
        i -> Math.round((15 + i % 2) * perDegree) + "," + Math.round(65 * perDegree);
    String text = table("lon,lat", List.of(row.apply(0), row.apply(1)));
    assertThat(Outcome.of(text).err()).contains("--coordinates " + unit);
    assertThat(Outcome.of(text, "--coordinates", unit).curves())
        .singleElement()
        .asString()
        .startsWith("1,1,4717");
  }

  @Test
  void swappedAxesAreSettledByTheSameAdviceInEveryFormat() {
    String plain = "lon,lat\n140,35\n140.1,35\n140.1,35.2\n";
    for (String text :
        List.of(
            plain.replace("lon,lat", "lat,lon"),
            "{\"type\":\"LineString\",\"coordinates\":[[35,140],[35,140.1],[35.2,140.1]]}",
            "SRID=4326;LINESTRING (35 140, 35 140.1, 35.2 140.1)")) {
      Outcome.of(text).isSettledByItsAdvice(plain, "swapped");
    }
  }
}
