package lowdensity.io;

import static lowdensity.testing.Databases.geo;
import static lowdensity.testing.Databases.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.Selection;
import lowdensity.io.source.Limits;
import lowdensity.testing.Databases;
import lowdensity.testing.Folders;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet and GeoParquet as DuckDB writes them. */
class ParquetTest {
  private static final String WKB = "\"encoding\":\"WKB\"";
  private static final String LINES =
      "SELECT * FROM (VALUES ('a', unhex('%s')), ('b', NULL), (NULL, unhex('%s'))) t(name, geom)"
          .formatted(hex("MULTILINESTRING ((0 1, 2 3), (4 5, 6 7))"), hex("LINESTRING (8 9, 9 8)"));
  private static final String ARROW =
      "SELECT * FROM (VALUES ('a', [[{x: 0e0, y: 1e0}, {x: 2, y: 3}], [{x: 4, y: 5}, {x: 6, y:"
          + " 7}]]), ('b', NULL), (NULL, [[], [{x: 8, y: 9}, {x: 9, y: 8}]])) t(name, geom)";
  private static final String SHAPE = "a: 0 1, 2 3 | 4 5, 6 7; 3: 8 9, 9 8";

  @TempDir Path folder;

  private Path write(String query, String options) throws SQLException {
    return Databases.parquet(folder.resolve("t.parquet"), query, options);
  }

  /** In falling time, over several row groups, with a missing position in every hundred. */
  private static String fixes(int rows) {
    return "SELECT 'bird ' || (i % 2) AS track_id, TIMESTAMP '2020-01-01' - INTERVAL (i) SECOND AS"
        + " time, CASE WHEN i % 100 <> 1 THEN i / 7e0 END AS x, -i AS y FROM range("
        + rows
        + ") t(i)";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uncompressed",
        "snappy",
        "gzip",
        "zstd",
        "brotli",
        "lz4_raw",
        "snappy, PARQUET_VERSION V2"
      })
  void aTableComesBackBitForBit(String compression) throws SQLException {
    List<Track> tracks =
        Read.files(write(fixes(5000), ", ROW_GROUP_SIZE 2048, COMPRESSION " + compression))
            .tracks();
    assertThat(tracks).extracting(Track::id).containsExactly("bird 0", "bird 1");
    assertThat(tracks).extracting(track -> track.points().size()).containsExactly(2500, 2450);
    Points points = tracks.get(0).points();
    for (int k = 0; k < 2500; k++) {
      int i = 4998 - 2 * k;
      assertThat(new double[] {points.x(k), points.y(k), points.time(k)})
          .containsExactly(i / 7.0, -i, 1_577_836_800 - i);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "4000000000::UINTEGER # 4000000000",
        "18446744073709551615::UBIGINT # 18446744073709551615",
        "(-7)::TINYINT # -7",
        "7::DOUBLE # 7",
        "1600000000.25::DOUBLE # 1600000000.25",
        "0.5::FLOAT # 0.5",
        "-1.25::DECIMAL(5,2) # -1.25",
        "-1.25::DECIMAL(15,3) # -1.250",
        "-1.25::DECIMAL(30,2) # -1.25",
        "true # true",
        "DATE '1969-12-31' # 1969-12-31",
        "TIME '09:00:00' # 09:00:00",
        "TIMESTAMP_MS '2020-01-01 10:00:00.5' # 2020-01-01T10:00:00.500Z",
        "TIMESTAMP_NS '2020-01-01 10:00:00' # 2020-01-01T10:00:00Z",
        "'Zoë' # Zoë",
        "'00000000-0000-0000-0000-0000000000ff'::UUID # 000000000000000000000000000000ff",
        "[[1, 2], [3]] # [[1,2],[3]]"
      })
  void eachTypeIsSpeltAsATableWouldHoldIt(String value, String text) throws SQLException {
    Path file =
        write(
            "SELECT %s AS v, unhex('%s') AS geom".formatted(value, hex("LINESTRING (0 1, 2 3)")),
            geo(WKB));
    assertThat(Read.of(new Loader(Read.with(new Columns(null, null, "v", null))), file).shape())
        .isEqualTo(text + ": 0 1, 2 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "\"bbox\":[] # DEGREES",
        "\"crs\":null # PLANE",
        "\"crs\":{\"type\":\"ProjectedCRS\",\"base_crs\":{\"type\":\"GeographicCRS\"}} # PLANE",
        "\"crs\":{\"type\":\"GeographicCRS\"} # DEGREES"
      })
  void geoParquetDeclaresItsReferenceSystem(String crs, Coordinates expected) throws SQLException {
    Read read = Read.files(write(LINES, geo(WKB + "," + crs)));
    assertThat(read.shape()).isEqualTo(SHAPE);
    assertThat(read.coordinates()).isEqualTo(expected);
  }

  @Test
  void geoArrowListsAndPointsAreRead() throws SQLException {
    assertThat(Read.files(write(ARROW, geo("\"encoding\":\"multilinestring\""))).shape())
        .isEqualTo(SHAPE);
    String points =
        "SELECT 'a' AS track_id, -i AS time, {x: i / 1e0, y: 5e0} AS geom FROM range(2) t(i)";
    assertThat(Read.files(write(points, geo("\"encoding\":\"point\""))).shape())
        .isEqualTo("a: 1 5, 0 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"V1", "V2", "BOTH", "NONE"})
  void aColumnOfTheTypeGeometryIsRead(String version) throws SQLException {
    String query = "SELECT 'a' AS id, 'LINESTRING ZM (0 1 7 8, 2 3 7 8)'::GEOMETRY AS shape";
    assertThat(Read.files(write(query, ", GEOPARQUET_VERSION '" + version + "'")).shape())
        .isEqualTo("a: 0 1, 2 3");
  }

  @Test
  void optionsNameOtherColumnsThanTheDeclaredOne() throws SQLException {
    Path file =
        write(
            "SELECT i AS east, 5 AS north, [[i, 7], [8, 9]] AS path, unhex('%s') AS geom FROM range(2) t(i)"
                .formatted(hex("POINT (3 3)")),
            geo(WKB));
    Columns named = new Columns("east", "north", "none", "none");
    assertThat(Read.of(new Loader(Read.with(named)), file).shape()).isEqualTo("0 5, 1 5");
    Selection path = new Selection(null, List.of(), List.of(), "path", List.of());
    assertThat(Read.of(new Loader(Read.with(path)), file).shape())
        .isEqualTo("1: 0 7, 8 9; 2: 1 7, 8 9");
  }

  @Test
  void theMarksThatSparkLeavesInAFolderAreNoData() throws SQLException, IOException {
    Files.copy(write(LINES, geo(WKB)), folder.resolve("_metadata"));
    Folders.write(folder, "_SUCCESS", "done");
    assertThat(Read.files(folder).shape()).isEqualTo(SHAPE);
  }

  @Test
  void theStatedLimitsHold() throws SQLException {
    Path file = write(fixes(5000), ", COMPRESSION zstd");
    assertThat(Read.of(new Loader(Read.with(new Limits(100, 8, 9999, 1 << 20))), file).fault())
        .contains("page", "--max-field");
    assertThat(Read.of(new Loader(Read.with(new Limits(9999, 8, 9999, 50_000))), file).fault())
        .contains("--max-unpacked");
    assertThat(Read.of(new Loader(Read.with(new Limits(9999, 8, 99, 1 << 20))), file).fault())
        .contains("--max-points");
    file = write(ARROW, geo("\"encoding\":\"multilinestring\""));
    assertThat(Read.of(new Loader(Read.with(new Limits(9999, 3, 99, 1 << 20))), file).fault())
        .contains("--max-nesting");
  }

  @Test
  void aFileThatIsCutShortIsAnError() throws SQLException, IOException {
    byte[] whole = Files.readAllBytes(write(LINES, geo(WKB)));
    for (int size = 12; size < whole.length; size += 37) {
      assertThat(Read.bytes(Read.with(), Arrays.copyOf(whole, size)).fault()).contains("cut short");
    }
  }

  @Test
  void damageGivesCurvesOrAClearError() throws SQLException, IOException {
    List<byte[]> seeds =
        List.of(
            Files.readAllBytes(write(LINES, geo(WKB) + ", COMPRESSION uncompressed")),
            Files.readAllBytes(write(ARROW, geo("\"encoding\":\"multilinestring\""))),
            Files.readAllBytes(write(fixes(40), ", COMPRESSION uncompressed")),
            Files.readAllBytes(write(fixes(40), ", COMPRESSION uncompressed, PARQUET_VERSION V2")));
    SplittableRandom random = new SplittableRandom(5);
    int usable = 0;
    int rounds = FuzzTest.ROUNDS / 5;
    for (int round = 0; round < rounds; round++) {
      byte[] damaged = FuzzTest.overwrite(seeds.get(round % seeds.size()), random);
      Path file = Files.write(folder.resolve("t.parquet"), damaged);
      usable += FuzzTest.survives(() -> Read.files(file), damaged) ? 1 : 0;
    }
    assertThat(usable).as("both outcomes are exercised").isBetween(rounds / 20, rounds * 19 / 20);
  }
}
