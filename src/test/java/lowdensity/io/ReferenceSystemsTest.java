package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.testing.Programs;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceSystemsTest {
  /** The degrees in one unit; 0 for a plane and NaN for what is unknown. */
  private static double degrees(String declaration) {
    return ReferenceSystems.find(declaration)
        .map(system -> system.coordinates().isGeographic() ? system.scale() : 0)
        .orElse(Double.NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4326 | 1",
        "epsg:4674 | 1",
        "EPSG:4979 | 1",
        "EPSG:7844 | 1",
        "EPSG:4807 | 0.9",
        "EPSG:6349 | 1",
        "EPSG:4326+5773 | 1",
        "+init=epsg:4269 | 1",
        "urn:ogc:def:crs:EPSG:6.6:4267 | 1",
        "urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701 | 0",
        "http://www.opengis.net/def/crs/EPSG/0/4258 | 1",
        "http://www.opengis.net/def/crs/EPSG/9.9.1/3035 | 0",
        "http://www.opengis.net/gml/srs/epsg.xml#4283 | 1",
        "http://www.opengis.net/def/crs/OGC/0/CRS84h | 1",
        "urn:ogc:def:crs:OGC:1.3:CRS27 | 1",
        "CRS:83 | 1",
        "ESRI:54009 | 0",
        "EPSG:24326 | NaN",
        "EPSG:4978 | NaN",
        "EPSG:5703 | NaN",
        "IAU:4326 | NaN",
        "+proj=longlat +datum=WGS84 | 1",
        "+proj=utm +zone=10 +datum=WGS84 | 0",
        "PROJCS[\"WGS 84 ] 4326\",GEOGCS[\"g\",UNIT[\"degree\",0.0174533]],UNIT[\"m\",1]] | 0",
        "GEOGCS[\"g\",UNIT[\"Grad\",0.015707963267949]],VERTCS[\"v\",UNIT[\"Meter\",1]] | 0.9",
        "GEODCRS[\"g\",CS[ellipsoidal,2],ANGLEUNIT[\"degree\",0.01745329]] | 1",
        "GEODCRS[\"g\",CS[Cartesian,3]] | NaN",
        "BOUNDCRS[SOURCECRS[PROJCRS[\"p\"]],TARGETCRS[GEOGCRS[\"g\"]]] | 0",
        "GEOGCS[\"cut\",DATUM[ | NaN",
        "{\"id\":{\"authority\":\"OGC\",\"code\":\"CRS84\"}} | 1",
        "{\"type\": | NaN"
      },
      quoteCharacter = '`')
  void declarationsOfEveryForm(String declaration, String expected) {
    assertThat(degrees(declaration)).isCloseTo(Double.parseDouble(expected), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"4269, 1", "4979, 1", "4807, 0.9", "7400, 0.9", "27700, 0", "7405, 0", "4978, NaN"})
  void allThatGdalWritesForASystemAgrees(int code, double expected, @TempDir Path folder)
      throws IOException, InterruptedException {
    for (String form : List.of("wkt1", "wkt2_2015", "wkt2_2019", "projjson")) {
      // Version 1 cannot state a geographic system of three dimensions.
      if (code != 4979 || !form.equals("wkt1")) {
        String text = Programs.run(folder, "gdalsrsinfo -o " + form + " EPSG:" + code);
        assertThat(degrees(text)).as(text).isCloseTo(expected, within(1e-9));
      }
    }
  }

  @Test
  void everyCodeThatIsKnownHasTheKindThatProjGivesIt() throws SQLException {
    Path proj = Path.of("/usr/share/proj/proj.db");
    assumeTrue(Files.exists(proj), "the database of PROJ is not installed");
    List<String> wrong = new ArrayList<>();
    int known = 0;
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:file:" + proj + "?mode=ro");
        Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                """
                SELECT s.auth_name || ':' || s.code, coalesce(h.type, s.type) FROM crs_view s
                LEFT JOIN compound_crs c ON c.auth_name = s.auth_name AND c.code = s.code
                LEFT JOIN crs_view h
                  ON h.auth_name = c.horiz_crs_auth_name AND h.code = c.horiz_crs_code
                WHERE s.auth_name = 'EPSG'
                """)) {
      while (rows.next()) {
        Optional<ReferenceSystem> found = ReferenceSystems.find(rows.getString(1));
        known += found.isPresent() ? 1 : 0;
        String kind = found.map(s -> s.coordinates().isGeographic() ? "geog" : "proj").orElse("");
        if (!rows.getString(2).startsWith(kind)) {
          wrong.add(rows.getString(1));
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(known).isGreaterThan(5_000);
  }

  @Test
  void anglesInGradsBecomeDegrees() {
    assertThat(Read.text("SRID=4807;LINESTRING (0 0, 10 100)").tracks().get(0).points().y(1))
        .isEqualTo(90);
  }

  @Test
  void anUnknownSystemIsADoubtThatTheOptionSettles() {
    String text = "SRID=998877;LINESTRING (0 0, 1 1)";
    assertThat(Read.text(text).coordinates()).isEqualTo(Coordinates.PLANE);
    assertThat(Read.text(text).warnings())
        .anySatisfy(doubt -> assertThat(doubt).contains("998877", "--coordinates"));
    for (Coordinates stated : List.of(Coordinates.DEGREES, Coordinates.PLANE)) {
      Read read = Read.text(Read.with(stated), text);
      assertThat(read.coordinates()).isEqualTo(stated);
      assertThat(read.warnings()).isEmpty();
    }
  }
}
