package lowdensity.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import lowdensity.io.reading.Format;
import lowdensity.testing.Archives;
import lowdensity.testing.Databases;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import lowdensity.track.Points;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A format that is known and not read is named, and its advice leads to the right curve. */
class ForeignFormatsTest {
  private static final String CSV =
      """
      "time","lon","lat"
      "2024-05-14T09:00:00Z",10.5,-60.25
      "2024-05-14T09:01:00Z",10.75,-60.5
      """;
  private static final String GPX =
      """
      <gpx version="1.0" xmlns="http://www.topografix.com/GPX/1/0"><trk><trkseg>
      <trkpt lat="-60.25" lon="10.5"><ele>9</ele><time>2024-05-14T09:00:00Z</time></trkpt>
      <trkpt lat="-60.5" lon="10.75"><ele>9</ele><time>2024-05-14T09:01:00Z</time></trkpt>
      </trkseg></trk></gpx>
      """;
  private static final String GEOJSON =
      "{\"type\":\"LineString\",\"coordinates\":[[10.5,-60.25],[10.75,-60.5]]}";

  @TempDir Path root;

  /** Its name tests the quoting in the commands. */
  private Path folder;

  private Path converted;

  @BeforeEach
  void writeTheTrack() throws IOException {
    folder = root.resolve("Bob's $data");
    Folders.write(folder, "t.csv", CSV);
    Folders.write(folder, "t.gpx", GPX);
    Folders.write(folder, "t.json", GEOJSON);
    converted = Files.createDirectory(root.resolve("converted"));
  }

  private static void assertIsTheTrack(Read read) {
    assertThat(read.faults()).isEmpty();
    assertThat(read.tracks()).hasSize(1);
    Points points = read.tracks().get(0).points();
    assertThat(points.size()).isEqualTo(2);
    assertThat(new double[] {points.x(0), points.y(0), points.x(1), points.y(1)})
        .containsExactly(new double[] {10.5, -60.25, 10.75, -60.5}, within(1e-6));
  }

  private void follow(Path file, String name) throws IOException, InterruptedException {
    String refusal = Read.files(file).fault();
    assertThat(refusal).contains(name);
    Programs.run(converted, Programs.advisedBy(refusal));
    assertIsTheTrack(Read.files(converted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "a.fit # FIT # gpsbabel -i gpx -f t.gpx -o garmin_fit -F a.fit",
        "a.tcx # TCX # gpsbabel -i gpx -f t.gpx -o gtrnctr -F a.tcx",
        "a.log # NMEA # gpsbabel -i gpx -f t.gpx -x track,fix=3d -o nmea -F a.log",
        "a.log # NMEA log without dates # gpsbabel -i gpx -f t.gpx -x track,fix=3d -o nmea,gprmc=0"
            + " -F a.log",
        "a.igc # IGC # gpsbabel -i gpx -f t.gpx -o igc -F a.igc",
        "a.kml # KML # ogr2ogr a.kml t.json",
        "a.kmz # KMZ # ogr2ogr -f LIBKML a.kmz t.json",
        "a.gml # GML # ogr2ogr a.gml t.json",
        "a.fgb # FlatGeobuf # ogr2ogr a.fgb t.json",
        "a.mif # MapInfo # ogr2ogr a.mif t.json -sql 'SELECT 1 AS n FROM t'",
        "a.dxf # DXF # ogr2ogr a.dxf t.json",
        "a.db # SpatiaLite # ogr2ogr -f SQLite a.db t.json",
        "a.gdb.zip # geodatabase # ogr2ogr -f OpenFileGDB a.gdb t.json && zip -r a.gdb.zip a.gdb",
        "a.xlsx # spreadsheet # ogr2ogr a.xlsx t.csv",
        "a.ods # spreadsheet # ogr2ogr a.ods t.csv",
        "a.7z # 7z # 7z a a.7z t.csv",
        "a.zip # password # 7z a -psecret -mem=AES256 a.zip t.csv",
        "a.zip # method 98 # 7z a -mm=PPMd a.zip t.gpx",
        "a.rds # RDS # Rscript -e 'saveRDS(read.csv(\"t.csv\"), \"a.rds\")'"
      })
  void whatTheProgramsWriteIsConverted(String file, String name, String command)
      throws IOException, InterruptedException {
    Programs.run(folder, command);
    String refusal = Read.files(folder.resolve(file)).fault();
    assertThat(refusal).contains(name);
    Programs.run(
        converted, Programs.advisedBy(refusal) + (name.equals("password") ? " -psecret" : ""));
    assertIsTheTrack(Read.files(converted));
  }

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of(
            "Records.json",
            "location history from Takeout",
            """
            {"locations": [
              {"latitudeE7": -605000000, "longitudeE7": 107500000, "timestampMs": "1715677260000"},
              {"timestampMs": "1715677230000"},
              {"latitudeE7": -602500000, "longitudeE7": 105000000, "timestampMs": "1715677200000"}]}
            """),
        Arguments.of(
            "Timeline.json",
            "location history from a phone",
            """
            {"semanticSegments": [{"visit": {}}, {"timelinePath": [
              {"point": "-60.25°, 10.5°", "time": "2024-05-14T09:00:00.000+02:00"},
              {"point": "-60.5°, 10.75°", "time": "2024-05-14T09:01:00.000+02:00"}]}]}
            """),
        Arguments.of(
            "a.json",
            "TopoJSON",
            """
            {"type": "Topology", "arcs": [[[10.5, -60.25], [10.75, -60.5]]],
             "objects": {"roads": {"type": "LineString", "arcs": [0]}}}
            """),
        Arguments.of(
            "a.json",
            "ESRI JSON",
            """
            {"geometryType": "esriGeometryPolyline", "spatialReference": {"wkid": 4326},
             "fields": [], "features": [
               {"attributes": {}, "geometry": {"paths": [[[10.5, -60.25], [10.75, -60.5]]]}}]}
            """),
        Arguments.of(
            "a.opl", "OPL", "n1 x10.5 y-60.25\nn2 x10.75 y-60.5\nw1 Thighway=path Nn1,n2\n"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void textsAreConverted(String file, String name, String text)
      throws IOException, InterruptedException {
    follow(Folders.write(folder, file, text), name);
  }

  @Test
  void aPlainDatabaseIsExported() throws SQLException, IOException, InterruptedException {
    follow(
        Databases.sqlite(
            folder.resolve("a.db"),
            "CREATE TABLE \"my fixes\" (lon, lat);"
                + " INSERT INTO \"my fixes\" VALUES (10.5, -60.25), (10.75, -60.5)"),
        "SQLite database with the tables \"my fixes\"");
  }

  @Test
  void arcsAreStraightened() throws IOException, InterruptedException {
    String arc = "CIRCULARSTRING (0 0, 1 1, 2 0)";
    String refusal = Read.text(arc).fault();
    Folders.write(converted, "arcs.csv", "id,WKT\n1,\"" + arc + "\"\n");
    Programs.run(converted, Programs.advisedBy(refusal));
    assertThat(Read.files(converted.resolve("straight.gpkg")).shape())
        .startsWith("1: 0 0, 0.00")
        .endsWith(", 2 0");
    Programs.run(converted, "ogr2ogr curved.gpkg arcs.csv && rm straight.gpkg");
    Programs.run(
        converted, Programs.advisedBy(Read.files(converted.resolve("curved.gpkg")).fault()));
    assertThat(Read.files(converted.resolve("straight.gpkg")).shape()).endsWith(", 2 0");
  }

  @Test
  void whatIsInsideAnArchiveMustComeOutOfItFirst() throws IOException, InterruptedException {
    byte[] kml =
        ("<kml><Document><Placemark><LineString><coordinates>10.5,-60.25 10.75,-60.5</coordinates>"
                + "</LineString></Placemark></Document></kml>")
            .getBytes(ISO_8859_1);
    String refusal = Read.bytes(Read.with(), Archives.zip("d/Walk.kml", kml)).fault();
    assertThat(refusal).contains("save it unpacked as walk.kml");
    Files.write(converted.resolve("walk.kml"), kml);
    Programs.run(converted, Programs.advisedBy(refusal));
    assertIsTheTrack(Read.files(converted.resolve("converted.gpkg")));
  }

  /** Needs no program: each is named by its first bytes, and the form that it becomes is read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "0x0e109808000000002e464954 # FIT # gpx",
        "0x377abcaf271c0004 # 7z x # csv",
        "0x526172211a0700cf # unrar x # csv",
        "0x580a0000000300 # RDS # csv",
        "0x524458330a580a00 # workspace of R # csv",
        "0x4152524f57310000 # Feather # csv",
        "0x894844460d0a1a0a # HDF5 # csv",
        "MATLAB 5.0 MAT-file # MATLAB # csv",
        "<?xml version='1.0'?><!-- <gpx> --><k:kml> # KML # json",
        "<TrainingCenterDatabase> # TCX # gpx",
        "15.0,E,1*4F/$GNRMC,090000,A # NMEA # gpx",
        "!AIVDM,1,1,,A,15M67FC000G?ufbE,0*5C # AIS # csv",
        "AXCS001/HFDTE140524/ # IGC # gpx",
        "<!DOCTYPE html><p> # web page # csv",
        "version https://git-lfs.github.com/spec/v1/size 12/ # Git LFS # csv",
        "{\"timelineObjects\": []} # Records.json # csv",
        "{\"osm3s\": {}, \"elements\": []} # Overpass # json"
      })
  void theFormatIsNamed(String start, String name, String becomes) {
    byte[] bytes =
        start.startsWith("0x")
            ? HexFormat.of().parseHex(start.substring(2))
            : start.replaceAll("(?<![:/])/(?!/)", "\n").getBytes(ISO_8859_1);
    assertThat(Read.bytes(Read.with(), bytes).fault()).contains("cannot be read", name);
    assertIsTheTrack(Read.files(folder.resolve("t." + becomes)));
  }

  @Test
  void aTableThatOnlyResemblesAFormatIsRead() {
    assertThat(Read.text("Animal,x,y\nHOTEL,0,1\nHOTEL,2,3\n").shape())
        .isEqualTo("HOTEL: 0 1, 2 3");
    assertThat(Read.text("20240101.FIT,0,1\n20240101.FIT,2,3\n").shape()).endsWith(": 0 1, 2 3");
  }

  /** The simplest archive of RAR 4: a mark, a main header, and one file that is only stored. */
  @Test
  void aRarArchiveIsUnpacked() throws IOException, InterruptedException {
    byte[] table = CSV.getBytes(ISO_8859_1);
    ByteBuffer rar = ByteBuffer.allocate(57 + table.length).order(ByteOrder.LITTLE_ENDIAN);
    rar.put(HexFormat.of().parseHex("526172211a0700" + "cf907300000d00000000000000"));
    rar.put(HexFormat.of().parseHex("00007400802500")).putInt(table.length).putInt(table.length);
    rar.put((byte) 3).putInt(crc(table, 0, table.length)).putInt(0x50210000);
    rar.put(HexFormat.of().parseHex("14300500a4810000")).put("t.csv".getBytes(ISO_8859_1));
    rar.put(table).putShort(20, (short) crc(rar.array(), 22, 35));
    follow(Files.write(folder.resolve("a.rar"), rar.array()), "RAR");
  }

  private static int crc(byte[] bytes, int from, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }

  @Test
  void aStatedFormatWinsOverAName() throws IOException {
    Path file = Folders.write(folder, "table.xls", CSV);
    assertIsTheTrack(Read.of(new Loader(Read.with(Format.CSV)), file));
    for (Format format : new Format[] {Format.SHAPEFILE, Format.GEOPACKAGE, Format.PARQUET}) {
      assertThat(Read.text(Read.with(format), CSV).fault()).contains("leave out --format");
    }
    assertIsTheTrack(Read.text(CSV));
  }
}
