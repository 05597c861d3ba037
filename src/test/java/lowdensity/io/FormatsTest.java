package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.geometry.Segments;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.testing.Trickle;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format, in small examples written from its specification. */
class FormatsTest {
  static final String PLT =
"""
Geolife trajectory\r
WGS 84\r
Altitude is in Feet\r
Reserved 3\r
0,2,255,t,0,0,2,0\r
0\r
40.5,116.5,0,10,43831.5,2020-01-01,12:00:00\r
400.1,116.5,0,10,43831.5,2020-01-01,12:00:05\r
40.25,116.75,0,10,43831.5,2020-01-01,11:00:00\r
""";

  static final String GPX =
      """
      <?xml version="1.0"?>
      <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">
        <metadata><name>m</name><time>yesterday</time></metadata>
        <wpt lat="9" lon="9"/>
        <rte><rtept lat="7" lon="8"/><rtept lat="7" lon="9"/></rte>
        <trk><name>A &amp; B</name><extensions><dev:name>x</dev:name></extensions>
          <trkseg><trkpt lon="1" lat="2"><name>p</name><time>?</time></trkpt><trkpt lat="4" lon="3"/></trkseg>
          <trkseg><trkpt lat="6" lon="5"/></trkseg>
        </trk>
        <trk><trkseg/></trk>
      </gpx>
      """;

  static final String GEOJSON =
      """
      {"features": [
        {"geometry": {"coordinates": [[[0, 1, 99], [2, 3, 99]], [[4, 5], [6, 7]]], "type": "MultiLineString"}, "properties": {"name": "n", "type": {"a": [1]}}, "type": "Feature"},
        {"type": "Feature", "id": 7, "properties": null, "geometry": {"type": "GeometryCollection", "geometries": [
          {"type": "MultiPoint", "coordinates": [[9, 9], [8, 8]]}, {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [0, 1], [0, 0]]]}]}},
        {"type": "Feature", "properties": {}, "geometry": null}
      ], "bbox": [0, 0, 9, 9], "type": "FeatureCollection"}
      """;

  static final String WKT =
"""
LINESTRING Z (0 1 9, 2 3 9)
multilinestring ((0 0, 1 1),
 (5 5, 6 6))
POINT (1 1)
LINESTRING EMPTY
""";
  static final String DIMACS_CO =
"""
c test
p aux sp co 3
v 1 -73000000 41000000
v 2 -73000100 41000000
v 3 -73000100 41000200
""";
  static final String DIMACS_GR = "c test\np sp 3 3\na 1 2 8\na 2 1 8\na 2 3 22\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
"""
event-id,timestamp,location-long,location-lat,tag-local-identifier,individual-local-identifier
1,2020-01-01 00:00:02.000,2,3,t,a
2,2020-01-01 00:00:01.000,0,1,u,a\
""",
"""
"","timestamp","location.long","location.lat","individual.local.identifier"
"1",2020-01-01 00:00:02,2,3,"a"
"2",2020-01-01 00:00:01,0,1,"a"\
""",
"""
timestamp,location_lat,location_long,individual_id,tag_id
2020-01-01 00:00:02.000,3,2,a,t
2020-01-01 00:00:01.000,1,0,a,u\
""",
"""
MMSI,BaseDateTime,LAT,LON,VesselName
a,2020-01-01T00:00:02,3,2,N
a,2020-01-01T00:00:01,1,0,N\
""",
"""
# Timestamp,Type of mobile,MMSI,Latitude,Longitude
01/02/2020 00:00:00,Class A,a,3,2
02/01/2020 00:00:00,Class A,a,1,0\
"""
      })
  void movebankFromTheWebRAndTheApiAndAisFromNoaaAndDenmark(String table) {
    assertThat(Read.text(table).shape()).isEqualTo("a: 0 1, 2 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0 1/2 3 # 0 1, 2 3",
        "0 1 5/2 3 6 # 0 1, 2 3",
        "0.5,1,5/2.5,3,6 # 0.5 1, 2.5 3",
        "0,5 1/2,5 3 # 0.5 1, 2.5 3",
        "7,0,1/7,2,3 # 7: 0 1, 2 3",
        "a 0 1/a 2 3 # a: 0 1, 2 3",
        "7.0,0.5,1/7.0,2,3 # 7.0: 0.5 1, 2 3",
        "7 0.5 3/7 2.5 1 # 7: 0.5 3, 2.5 1",
        "0,1,2,3/4,5,6,7 # 0 1, 2 3 | 4 5, 6 7",
        "y1,x1,y2,x2/1,0,3,2 # 0 1, 2 3",
        "0 1 2020-01-01 10:00/2 3 2020-01-01 09:00 # 0 1, 2 3",
        "9,2008-02-02 15:00:00,116.5,39.5/9,2008-02-02 14:00:00,116,39 # 9: 116.5 39.5, 116 39"
      })
  void tablesWithoutAHeaderAndSegmentLists(String table, String shape) {
    assertThat(Read.text(table.replace('/', '\n')).shape()).isEqualTo(shape);
  }

  @Test
  void fourColumnsThatCouldBeEitherMustBeNamed() {
    String table = "1,0.5,0.5,10\n1,1.5,1.5,20\n";
    assertThat(Read.text(table).fault()).contains("--format idxy");
    assertThat(Read.text(Read.with(Format.IDXY), table).shape()).isEqualTo("1: 0.5 0.5, 1.5 1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"23.5;38", "38;23.5"})
  void athensCurvesEndWithObjectTrajectoryOrDateWhicheverDegreeComesFirst(String degrees) {
    String table =
        Stream.of(
                "1;1;10/09/2002",
                "1;1;10/09/2002",
                "1;1;11/09/2002",
                "1;2;11/09/2002",
                "2;2;11/09/2002")
            .map(id -> id + ";09:00:00;" + degrees + ";456000.0;4205000.0\n")
            .collect(Collectors.joining());
    Read read = Read.text(table);
    assertThat(read.tracks()).extracting(Track::pointCount).containsExactly(2, 1, 1, 1);
    assertThat(read.shape()).startsWith("1/1/10/09/2002: 23.5 38, 23.5 38;");
  }

  @Test
  void vesselFilesTakeTheirColumnsFromTheirRiver() throws IOException {
    Folders.write(folder, "Mississippi and Yangtze/The Mississippi River/1.txt", "0 1 2\n3 4 5\n");
    Folders.write(folder, "Mississippi and Yangtze/Yangtze data/1.txt", "0 1 2\n3 4 5\n");
    assertThat(Read.files(folder).shape()).isEqualTo("1 2, 4 5; 0 1, 3 4");
  }

  @Test
  void geoLifeIsLatitudeFirstInFileOrder() {
    assertThat(Read.text(PLT).shape()).isEqualTo("116.5 40.5, 116.75 40.25");
    assertThat(Read.text(PLT + "40.1,11").fault()).contains("line 10", "cut short");
    assertThat(Read.text(PLT.replace("116.75", "1x")).fault())
        .contains("line 9, column 2 (longitude)", "1x");
  }

  @Property(tries = 20, seed = "1")
  void geoLifeRowsSurviveEveryBufferBoundary(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] latitudes = random.doubles(3_000, -90, 90).toArray();
    String end = List.of("\n", "\r", "\r\n").get(random.nextInt(3));
    String rows =
        DoubleStream.of(latitudes)
            .mapToObj(lat -> lat + ",1,0,0,0,2020-01-01,00:00:00" + end)
            .collect(Collectors.joining());
    String file = "Geolife trajectory" + ("x" + end).repeat(6) + rows;
    Points points = Read.text(file).tracks().get(0).points();
    assertThat(IntStream.range(0, points.size()).mapToDouble(points::y).toArray())
        .isEqualTo(latitudes);
    assertThat(Read.text(file + "oops").fault()).contains("line 3007,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void geoLifeRowsMayArriveAByteAtATime(String end) {
    String file =
        "Geolife trajectory" + ("x" + end).repeat(6) + ("1,2,0,0,0,d,t" + end).repeat(9_000);
    assertThat(trickled(file + "3,4,0,0,0,d,t").shape()).endsWith("2 1, 4 3");
    assertThat(trickled(file + "oops").fault()).contains("line 9007,");
  }

  private static Read trickled(String text) {
    return Read.of(new Loader(ReadOptions.DEFAULT, Trickle.of(text, () -> 1)), Path.of("-"));
  }

  @Test
  void gpxKeepsSegmentsApartAndIgnoresWaypointsAndOddMetadata() {
    Read read = Read.text("\n" + GPX);
    assertThat(read.shape()).isEqualTo("1: 8 7, 9 7; A & B: 1 2, 3 4 | 5 6");
    assertThat(read.drops().count(Drop.NOT_A_LINE)).isEqualTo(2);
    assertThat(Read.text(GPX.replace("lat=\"4\"", "lat=\"four\"")).fault())
        .contains("line 7, column lat", "four");
    assertThat(Read.text(GPX.substring(0, 300)).fault()).contains("malformed XML");
  }

  @Test
  void xmlEntitiesAreNeverResolved() throws IOException {
    Path secret = Folders.write(folder, "secret.txt", "classified");
    String gpx =
        "<!DOCTYPE gpx [<!ENTITY e SYSTEM \""
            + secret.toUri()
            + "\">]><gpx><trk><name>&e;</name><trkseg><trkpt lat='1'"
            + " lon='1'/></trkseg></trk></gpx>";
    assertThat(Read.text(gpx).fault()).containsIgnoringCase("entit").doesNotContain("classified");
  }

  @Test
  void geoJsonMembersComeInAnyOrderAndPartsStayApart() {
    assertThat(Read.text(GEOJSON).shape())
        .isEqualTo("n: 0 1, 2 3 | 4 5, 6 7; 7: 0 0, 1 0, 0 1, 0 0");
    String line = "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,1]]}\n";
    assertThat(Read.text(line + line).shape()).isEqualTo("1: 0 0, 1 1; 2: 0 0, 1 1");
    assertThat(Read.text(line.replace("LineString", "Polygon")).fault()).contains("not nested as");
    assertThat(Read.text(line.replace("[1,1]", "[1]")).fault())
        .contains("line 1", "expected a number");
    assertThat(Read.text(GEOJSON.substring(0, 90)).fault()).contains("line 2", "malformed GeoJSON");
  }

  @ParameterizedTest
  @CsvSource({
    "urn:ogc:def:crs:OGC:1.3:CRS84, DEGREES",
    "EPSG:4326, DEGREES",
    "urn:ogc:def:crs:EPSG::27700, PLANE"
  })
  void geoJsonMayNameItsReferenceSystem(String name, Coordinates expected) {
    assertThat(
            Read.text(
                    "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,1]],\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\""
                        + name
                        + "\"}}}")
                .coordinates())
        .isEqualTo(expected);
  }

  @Test
  void wktIsPlaneUnlessItSaysOtherwiseAndMayBeAColumn() {
    assertThat(Read.text(WKT).shape()).isEqualTo("1: 0 1, 2 3; 2: 0 0, 1 1 | 5 5, 6 6");
    assertThat(Read.text(WKT).coordinates()).isEqualTo(Coordinates.PLANE);
    assertThat(Read.text("SRID=4326;LINESTRING(0 0,1 1)").coordinates())
        .isEqualTo(Coordinates.DEGREES);
    assertThat(Read.text("WKT,id\n\"LINESTRING (0 0, 1 1)\",a\n").shape()).isEqualTo("a: 0 0, 1 1");
    assertThat(Read.text(WKT + "LINESTRING (0 0, 1").fault()).contains("line 6", "cut short");
    assertThat(Read.text("LINESTRING (0 0, 1 x)").fault()).contains("line 1", "malformed WKT");
  }

  @Test
  void aGraphIsPairedByNameAndAnEdgeInBothDirectionsIsOneSegment() throws IOException {
    Path vertices = Folders.write(folder, "town_vertices.txt", "1,0,0\n2,1,0\n3,1,1\n4,9,9\n");
    Path edges = Folders.write(folder, "town_edges.txt", "10,1,2,0\n11,2,1,0\n12,2,3,1\n");
    Read read = Read.files(folder);
    assertThat(read.shape()).isEqualTo("0 0, 1 0, 1 1");
    assertThat(read.tracks().get(0).pointCount()).isEqualTo(3);
    assertThat(read.drops().count(Drop.MERGED_EDGE)).isEqualTo(1);
    assertThat(Read.files(edges).fault()).contains("half of a road graph");
    Files.writeString(edges, "10,1,2,0\n11,2,5,0\n");
    assertThat(Read.files(vertices, edges).fault())
        .contains("town_edges.txt, line 2, column 3", "\"5\"");
  }

  @Test
  void weightedEdgesAreToldFromNumberedOnesOrGetAWarning() throws IOException {
    Folders.write(folder, "node.txt", "1 0 0\n2 1 0\n3 1 1\n");
    Path edges = Folders.write(folder, "link.txt", "1 2 10.5\n2 3 7\n");
    assertThat(Read.files(folder).shape()).isEqualTo("0 0, 1 0, 1 1");
    Files.writeString(edges, "1 2 3\n2 3 1\n");
    assertThat(Read.files(folder).warnings())
        .singleElement()
        .asString()
        .contains("read as id,from,to");
    Files.writeString(edges, "1 1 2\n2 2 9\n");
    assertThat(Read.files(folder).fault()).contains("line 2, column 3");
  }

  @Test
  void aFileOfPointsAloneIsNamedWithARemedy() {
    assertThat(Read.text("{\"type\":\"Point\",\"coordinates\":[1,2]}").warnings())
        .singleElement()
        .asString()
        .contains("stdin", "CSV");
  }

  @Test
  void aGraphOfAnyNamesMayHaveHeaders() throws IOException {
    Read read =
        Read.of(
            new Loader(Read.with(Format.GRAPH)),
            Folders.write(folder, "a.csv", "lat,lon,osmid\n50,4,p\n51,5,q\n"),
            Folders.write(folder, "b.csv", "v,length,u\nq,3,p\n"));
    assertThat(read.shape()).isEqualTo("4 50, 5 51");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
  }

  @Test
  void dimacsIsInMillionthsOfADegreeAndChecksItsCounts() throws IOException {
    Files.write(folder.resolve("USA-road-d.X.co.gz"), Archives.gzip(DIMACS_CO));
    Path arcs = Folders.write(folder, "USA-road-t.X.gr", DIMACS_GR);
    Read read = Read.files(folder);
    assertThat(read.coordinates()).isEqualTo(Coordinates.MICRODEGREES);
    Segments segments = new Curve(read.tracks().get(0), Projection.LOCAL).segments();
    assertThat(segments.size()).isEqualTo(2);
    assertThat(segments.length(1)).isCloseTo(22.21, within(0.01));
    Files.writeString(arcs, DIMACS_GR.replace("a 2 3 22\n", ""));
    assertThat(Read.files(folder).fault()).contains("declares \"3\"", "there are 2");
  }
}
