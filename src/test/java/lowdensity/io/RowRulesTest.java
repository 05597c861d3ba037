package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.ReadOptions.Spelling;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reading rules for the rows and columns of a table. */
class RowRulesTest {
  @Test
  void interleavedIdsAreGroupedAsText() {
    assertThat(Read.text("id,x,y\n007,0,0\n7,5,5\n007,1,0\n7,6,5\n").shape())
        .isEqualTo("007: 0 0, 1 0; 7: 5 5, 6 5");
  }

  @Test
  void runsOfAnIdCanBeCurvesOfTheirOwn() {
    assertThat(Read.text(Read.with(Rule.ID_RUNS), "id,x,y\na,0,0\nb,1,1\na,2,2\n").shape())
        .isEqualTo("a: 0 0; b: 1 1; a (2): 2 2");
  }

  @Test
  void rowsAreSortedStablyByTime() {
    String table = "x,y,t\n1,0,10\n2,0,9\n3,0,10\n4,0,9\n";
    assertThat(Read.text(table).shape()).isEqualTo("2 0, 4 0, 1 0, 3 0");
    assertThat(Read.text(Read.with(Rule.KEEP_ORDER), table).shape())
        .isEqualTo("1 0, 2 0, 3 0, 4 0");
  }

  @Test
  void withoutAHeaderTheFileOrderStands() {
    assertThat(Read.text("1.5 0 10\n2.5 0 9\n").shape()).isEqualTo("1.5 0, 2.5 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-13 14:05:06",
        "2024-02-13T14:05:06Z",
        "2024-02-13T16:35:06+02:30",
        "2024-02-13 09:05:06-0500",
        "2024-02-13 14:05:06.000",
        "2024-02-13 14:05:06 UTC",
        "2024-02-13 15:05:06+01",
        "2024/02/13 14:05:06",
        "13/02/2024 14:05:06",
        "2/13/2024 2:05:06 PM",
        "13.02.24 14:05:06",
        "13-Feb-2024 14:05:06",
        "Feb 13, 2024 2:05:06 pm",
        "Tue, 13 Feb 2024 14:05:06 GMT",
        "20240213T140506Z",
        "20240213140506",
        "1707833106",
        "1707833106000",
        "1707833106000000000"
      })
  void everySpellingOfATimeIsTheSameInstant(String time) {
    assertThat(Read.text("x,y,time\n0,0,\"" + time + "\"\n").tracks().get(0).points().time(0))
        .isEqualTo((double) Instant.parse("2024-02-13T14:05:06Z").getEpochSecond());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Date,Time", "date_gmt,time_gmt", "date,clock"})
  void dateAndTimeMayBeTwoColumns(String names) {
    assertThat(
            Read.text(
                    names
                        + ",x,y\n"
                        + "2024-01-02,00:00:00.5,3,0\n"
                        + "2024-01-01,23:00:00,1,0\n"
                        + "2024-01-02,00:00:00.25,2,0\n")
                .shape())
        .isEqualTo("1 0, 2 0, 3 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Year,Month,Day,Hour,Minute | 2024,2,3,6,5", "year,month,day,time | 2024,02,03,06:05",
            "date,hour,minute | 2024-02-03,6,5", "date,time | 20240203,605",
            "date,time | 2024-02-03,60500",
        "fix_time | 2024-02-03 06:05", "Datum,Uhrzeit | 03.02.2024,06:05",
            "datetime | 45325.253472222", "date,time | 2024-02-03 06:05,1",
            "time | 2024:02:03 06:05:00"
      })
  void aTimeMayComeInPartsAsDigitsOrUnderAnyName(String names, String values) {
    assertThat(
            Read.text("x,y," + names + "\n0,0," + values + "\n").tracks().get(0).points().time(0))
        .isCloseTo((double) Instant.parse("2024-02-03T06:05:00Z").getEpochSecond(), within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "month,day | 1,31 | 2,1",
        "date | 31012024 | 01022024",
        "date,time | 310124,230000 | 010224,010000",
        "year,doy,time | 2024,1,2300 | 2024,2,0100",
        "made,seen | 2024-01-02,2024-01-02 | 2024-01-01,2024-01-01"
      })
  void aPartOfATimeNeverReordersTheRows(String names, String first, String second) {
    Read read = Read.text("x,y," + names + "\n1,0," + first + "\n2,0," + second + "\n");
    assertThat(read.shape()).isEqualTo("1 0, 2 0");
    assertThat(read.warnings()).singleElement().asString().contains("file order", "--time");
  }

  @Test
  void tripsOfDifferentUsersAndVehiclesOnOneRouteAreNotJoined() {
    assertThat(Read.text("user_id,trip_id,x,y\nA,1,0,0\nB,1,5,5\nA,1,1,1\n").shape())
        .isEqualTo("A/1: 0 0, 1 1; B/1: 5 5");
    assertThat(Read.text("route_id,bus_id,x,y\nr,A,0,0\nr,B,5,5\nr,A,1,1\n").shape())
        .isEqualTo("A: 0 0, 1 1; B: 5 5");
  }

  @Test
  void aCurveInTwoPlacesAtOnceGetsAWarning() {
    String table =
        IntStream.range(0, 8)
            .mapToObj(i -> i % 2 + "," + i + ",0," + i / 2 + "\n")
            .collect(Collectors.joining("", "wer,x,y,t\n", ""));
    assertThat(Read.text(table).warnings())
        .singleElement()
        .asString()
        .contains("several ids", "--id");
    assertThat(Read.text(table.replace("wer", "id")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape_pt_lat,shape_pt_lon/2,-1/4,3 | DEGREES",
        "POSITION_X,POSITION_Y/-1,2/3,4 | PLANE",
        "LATITUDE,N:S,LONGITUDE,E:W/2,N,1,W/4,N,3,E | DEGREES",
        "t,geometry/2,POINT (3 4)/1,POINT (-1 2) | PLANE",
        "x y/1 -1 2/2 3 4 | PLANE"
      })
  void positionsAsOtherToolsExportThem(String table, Coordinates coordinates) {
    Read read = Read.text(table.replace('/', '\n'));
    assertThat(read.shape()).isEqualTo("-1 2, 3 4");
    assertThat(read.coordinates()).isEqualTo(coordinates);
  }

  @Test
  void namesThatMerelyEndInXAndYAreNoCoordinates() {
    assertThat(Read.text("max,may\n1,2\n").fault()).contains("no coordinate columns");
  }

  @Test
  void ambiguousDatesStopOnlyWhenTheOrderDependsOnThem() {
    String table = "date,x,y\n01/02/2024,1,0\n02/01/2024,2,0\n";
    assertThat(Read.text(table).fault()).contains("--date-order");
    assertThat(Read.text(Read.with(new Spelling(DateOrder.DMY, null, null)), table).shape())
        .isEqualTo("2 0, 1 0");
    assertThat(Read.text(Read.with(new Spelling(DateOrder.MDY, null, null)), table).shape())
        .isEqualTo("1 0, 2 0");
    assertThat(Read.text(table + "01/13/2024,3,0\n").shape()).isEqualTo("1 0, 3 0, 2 0");
    assertThat(Read.text(table + "13/01/2024,3,0\n").shape()).isEqualTo("2 0, 3 0, 1 0");
    assertThat(Read.text("date,x,y\n02/03/2024,2,0\n01/03/2024,1,0\n").shape())
        .isEqualTo("1 0, 2 0");
  }

  @Test
  void timesOfDayThatPassMidnightAreNotSortedInSilence() {
    assertThat(Read.text("time,x,y\n23:59:00,1,0\n00:01:00,2,0\n").fault())
        .contains("midnight", "--keep-order");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location-lat,location-long",
        "location.lat,location.long",
        "location_lat,location_long",
        "LAT,LON",
        "lat,lng",
        " Latitude , Longitude ",
        "# Latitude (°),Longitude [deg]"
      })
  void columnsAreFoundByNameAndNeverByPosition(String header) {
    Read read = Read.text(header + "\n50,4\n51,5\n");
    assertThat(read.shape()).isEqualTo("4 50, 5 51");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
  }

  @Test
  void columnsCalledXAndYArePlaneCoordinates() {
    Read read = Read.text("Y,X\n4000,500\n");
    assertThat(read.shape()).isEqualTo("500 4000");
    assertThat(read.coordinates()).isEqualTo(Coordinates.PLANE);
  }

  @Test
  void unknownColumnsAreListedAndCanBeNamed() {
    String table = "who,north,east\na,1,2\na,3,4\n";
    assertThat(Read.text(table).fault()).contains("who  north  east", "--lon", "--x");
    assertThat(Read.text(Read.with(new Columns("East", "2", "who", null)), table).shape())
        .isEqualTo("a: 2 1, 4 3");
    assertThat(Read.text(Read.with(new Columns("3", "2", "1", null)), "a,1,2\na,3,4\n").shape())
        .isEqualTo("a: 2 1, 4 3");
    assertThat(Read.text(Read.with(new Columns("east", "north", "bird", null)), table).fault())
        .contains("--id bird", "\"who\"");
  }

  @Test
  void anIdThatOnlyNumbersTheRowsLosesToOneThatRepeats() {
    assertThat(Read.text("id,bird_id,x,y\n1,a,0,0\n2,b,1,1\n3,a,2,2\n").shape())
        .isEqualTo("a: 0 0, 2 2; b: 1 1");
  }

  @Test
  void outliersAreSkippedUnlessKeptEvenWithTheColumnTwice() {
    String table = "visible,lon,lat,visible\ntrue,1,1,true\nFALSE,2,2,FALSE\ntrue,3,3,false\n";
    Read read = Read.text(table);
    assertThat(read.shape()).isEqualTo("1 1");
    assertThat(read.drops().byKey()).isEqualTo(Map.of("outlier", 2L));
    assertThat(Read.text(Read.with(Rule.KEEP_OUTLIERS), table).shape()).isEqualTo("1 1, 2 2, 3 3");
  }

  @Test
  void missingValuesAreSkippedAndCountedAndNeverZero() {
    Read read = Read.text("id,lon,lat,t\na,1,1,1\na,,2,2\na,NA,NA,3\n,4,4,4\na,5,5,\na,6,6,6\n");
    assertThat(read.shape()).isEqualTo("a: 1 1, 6 6");
    assertThat(read.drops().byKey())
        .isEqualTo(Map.of("no_coordinates", 2L, "no_id", 1L, "no_time", 1L));
  }

  @Test
  void impossiblePositionsAndAisPlaceholdersAreSkipped() {
    Read read = Read.text("lon,lat\n1,400\n181,91\n0,91\n0,91\n181,5\n2,2\n200,3\n");
    assertThat(read.shape()).isEqualTo("2 2, 200 3");
    assertThat(read.drops().count(Drop.IMPOSSIBLE_POSITION)).isEqualTo(5);
  }

  @Test
  void mostlyImpossibleLatitudesSuggestSwappedColumns() {
    assertThat(Read.text("lon,lat\n39.9,116.3\n39.8,116.4\n39.7,89\n").fault()).contains("swapped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a,true,,1,2", "a,false,1,1,2", ",true,1,1,2", "a,true,1,95,2", "a,true,1,1,"})
  void strictMakesEachKindOfDroppedRowAnError(String row) {
    assertThat(
            Read.text(Read.with(Rule.STRICT), "id,visible,lon,lat,t\na,true,0,0,1\n" + row + "\n")
                .fault())
        .contains("line 3", "--strict");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "1.2.3", "5d", "0x1p3", "Infinity", "1e999", "--1"})
  void aMalformedValueNamesFileLineColumnAndValue(String value) {
    assertThat(Read.text("Title\n\nid,x,y\na,0.5,0\n\na,1," + value + "\n").fault())
        .contains("stdin, line 6, column 3 (y)", '"' + value + '"');
  }

  @Test
  void aDamagedFirstRowIsNoTitleAndNoHeader() {
    assertThat(Read.text("1.5 oops 3\n2.5 2 4\n").fault()).contains("line 1, column 2", "oops");
  }

  @Test
  void aMalformedTimeNamesItsPlace() {
    assertThat(Read.text("x,y,time\n0,0,2024-02-30 10:00\n").fault())
        .contains("line 2, column 3 (time)", "2024-02-30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,2", "a,2,4", "a,2,4,\"unfinished"})
  void aFileThatEndsInsideARowIsAnError(String last) {
    assertThat(Read.text("id,x,y,note\na,0,0,n\na,1,1,n\n" + last).fault())
        .contains("line 4", "cut short");
  }

  @Test
  void unquotedDecimalCommasInACommaFileAreAnError() {
    assertThat(Read.text("x,y\n1,5,2,5\n").fault()).contains("line 2", "decimal comma");
  }
}
