package lowdensity.io;

import static lowdensity.testing.Databases.blob;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lowdensity.io.reading.ReadOptions.Selection;
import lowdensity.testing.Archives;
import lowdensity.testing.Databases;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoPackageTest {
  private static final String ROADS = "High St: 0 1, 2 3 | 4 5, 6 7";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeRoadsAndFixes() throws SQLException {
    file = folder.resolve("a town #1%.gpkg");
    Databases.geoPackage(
        file,
        "main roads",
        "MULTILINESTRING",
        4674,
        "SELECT %s AS geom, 'High St' AS name UNION ALL SELECT NULL, 'planned'"
            .formatted(blob("MULTILINESTRING ((0 1, 2 3), (4 5, 6 7))")));
    Databases.geoPackage(
        file,
        "fixes",
        "POINT",
        32632,
        "SELECT 7.0 AS track_id, %s AS geom, 1.7e9 AS time UNION ALL SELECT 7.0, %s, 1.6e9"
            .formatted(blob("POINT (2 3)"), blob("POINT (0 1)")));
  }

  private Read layer(String name) {
    return Read.of(
        new Loader(Read.with(new Selection(name, List.of(), List.of(), null, List.of()))), file);
  }

  @Test
  void theOnlyLineLayerIsTakenAlsoFromAZipOrAPipeAndNothingIsWritten() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    for (Read read :
        List.of(
            Read.files(file),
            Read.bytes(Read.with(), bytes),
            Read.bytes(Read.with(), Archives.zip("a.gpkg", bytes)))) {
      assertThat(read.shape()).isEqualTo(ROADS);
      assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    }
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void layerChoosesAndPointsAreATableOfFixes() throws SQLException {
    assertThat(layer("fixes").shape()).isEqualTo("7: 0 1, 2 3");
    assertThat(layer("fixes").coordinates()).isEqualTo(Coordinates.PLANE);
    assertThat(layer("rails").fault()).contains("names no layer", "\"fixes\", \"main roads\"");
    Databases.geoPackage(file, "empty", "LINESTRING", 4326, "SELECT NULL AS geom WHERE 0");
    assertThat(Read.files(file).shape()).isEqualTo(ROADS);
    Databases.geoPackage(
        file, "rails", "GEOMETRY", 0, "SELECT %s AS geom".formatted(blob("LINESTRING (0 0, 1 1)")));
    assertThat(Read.files(file).fault()).contains("several layers", "--layer");
    assertThat(layer("RAILS").shape()).isEqualTo("1: 0 0, 1 1");
  }

  @Test
  void pointsBesideLinesAreCountedAndLeftOutEvenIfTheyComeFirst() throws SQLException {
    Databases.geoPackage(
        file,
        "mixed",
        "GEOMETRY",
        4326,
        "SELECT %s AS geom UNION ALL SELECT %s"
            .formatted(blob("POINT (9 9)"), blob("LINESTRING (0 0, 1 1)")));
    assertThat(layer("mixed").shape()).isEqualTo("2: 0 0, 1 1");
    assertThat(layer("mixed").drops().count(Drop.NOT_A_LINE)).isEqualTo(1);
  }

  @Test
  void editsThatAreStillInTheJournalOfAnOpenProgramCount() throws SQLException {
    try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement edit = editor.createStatement()) {
      edit.executeUpdate("PRAGMA journal_mode = WAL; UPDATE \"main roads\" SET name = 'New'");
      assertThat(Read.files(folder).shape()).startsWith("New: ");
    }
  }

  @Test
  void aViewWithoutEndOrWithAHugeValueIsRefused() throws SQLException {
    Databases.sqlite(
        file,
        """
        CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n)
          SELECT NULL AS geom FROM n;
        CREATE VIEW huge AS SELECT zeroblob(900000000) AS geom;
        INSERT INTO gpkg_geometry_columns VALUES ('endless', 'geom', 'GEOMETRY', 0);
        """);
    assertThat(layer("endless").fault()).contains("more work");
    Databases.sqlite(file, "INSERT INTO gpkg_geometry_columns VALUES ('huge', 'geom', 'CURVE', 0)");
    assertThat(layer("huge").fault()).contains("too big");
  }

  @Test
  void aFileThatIsCutShortIsAnError() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int size = 50; size < whole.length; size += 1999) {
      Files.write(file, Arrays.copyOf(whole, size));
      assertThat(Read.files(file).fault()).as("size " + size).contains("cut short");
    }
    Files.write(file, Arrays.copyOf(whole, whole.length - 8));
    assertThat(layer("fixes").fault()).contains("cut short");
  }

  @Test
  void damageGivesCurvesOrAClearError() throws IOException, SQLException {
    Databases.sqlite(file, "PRAGMA page_size = 512; VACUUM");
    byte[] whole = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(4);
    int usable = 0;
    int rounds = FuzzTest.ROUNDS / 10;
    for (int round = 0; round < rounds; round++) {
      byte[] damaged = FuzzTest.overwrite(whole, random);
      Files.write(file, damaged);
      String name = round % 2 == 0 ? "fixes" : "main roads";
      usable += FuzzTest.survives(() -> layer(name), damaged) ? 1 : 0;
    }
    assertThat(usable).as("both outcomes are exercised").isBetween(rounds / 20, rounds * 19 / 20);
  }
}
