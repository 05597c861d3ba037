package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.ReadOptions.Selection;
import lowdensity.io.source.Limits;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.testing.Shapefiles;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapefileTest {
  private static final String ROADS = "Öst: 0 1, 2 3 | 4 5, 6 7; 3: 8 9, 9 8";

  /** Where the first record has its number of parts, and of points. */
  private static final int PARTS = 144;

  private static final int POINTS = 148;

  @TempDir Path folder;
  private Path roads;

  @BeforeEach
  void writeRoads() throws IOException {
    roads = writeRoads("roads");
  }

  private Path writeRoads(String name) throws IOException {
    Folders.write(folder, name + ".prj", Shapefiles.NAD83);
    return Shapefiles.write(
        folder,
        name,
        List.of(
            Shapefiles.line(new double[] {0, 1, 2, 3}, new double[] {4, 5, 6, 7}),
            new byte[4],
            Shapefiles.line(new double[] {8, 9, 9, 8})),
        List.of(List.of("NAME", "REF"), List.of("Öst", "a"), List.of("x", "b"), List.of("", "c")));
  }

  private Path writeFixes() throws IOException {
    return Shapefiles.write(
        folder,
        "fixes",
        List.of(Shapefiles.point(2, 3), Shapefiles.point(5, 5), Shapefiles.point(0, 1)),
        List.of(
            List.of("track_id", "time"),
            List.of("a", "2020-01-02"),
            List.of("b", "2020-01-01"),
            List.of("a", "2020-01-01")));
  }

  private void patch(String name, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    change.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    Files.write(folder.resolve(name), bytes);
  }

  private Path zipAll() throws IOException {
    List<Object> entries = new ArrayList<>();
    for (var file : folder.toFile().listFiles((parent, name) -> !name.endsWith(".zip"))) {
      entries.addAll(List.of("data/" + file.getName(), Files.readAllBytes(file.toPath())));
    }
    return Files.write(folder.resolve("all.zip"), Archives.zip(entries.toArray()));
  }

  @Test
  void theSameCurvesComeFromTheFileItsFolderAndAZip() throws IOException {
    Folders.write(folder, "roads.shp.iso.xml", "<metadata/>");
    for (Read read : List.of(Read.files(roads), Read.files(folder), Read.files(zipAll()))) {
      assertThat(read.shape()).isEqualTo(ROADS);
      assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    }
  }

  @Test
  void theShapesAloneArePlaneAndNumbered() throws IOException {
    Read read = Read.bytes(Read.with(), Files.readAllBytes(roads));
    assertThat(read.shape()).isEqualTo(ROADS.replace("Öst", "1"));
    assertThat(read.coordinates()).isEqualTo(Coordinates.PLANE);
  }

  @Test
  void idNamesAnAttribute() {
    assertThat(Read.of(new Loader(Read.with(new Columns(null, null, "ref", null))), roads).shape())
        .isEqualTo("a: 0 1, 2 3 | 4 5, 6 7; c: 8 9, 9 8");
    assertThat(Read.of(new Loader(Read.with(new Columns(null, null, "no", null))), roads).fault())
        .contains("--id no", "\"NAME\", \"REF\"");
  }

  @Test
  void theCodePageFileIsObeyed() throws IOException {
    Folders.write(folder, "roads.cpg", "ANSI 1251");
    assertThat(Read.files(roads).shape()).startsWith("Г–st:");
  }

  @Test
  void pointsAreATableOfFixes() throws IOException {
    assertThat(Read.files(writeFixes()).shape()).isEqualTo("a: 0 1, 2 3; b: 5 5");
  }

  @Test
  void anArchivesOnlyLineLayerIsTakenAndOtherwiseLayerChooses() throws IOException {
    writeFixes();
    assertThat(Read.files(zipAll()).shape()).isEqualTo(ROADS);
    writeRoads("rails");
    Path zip = zipAll();
    assertThat(Read.files(zip).fault()).contains("--layer", "\"fixes\", \"rails\", \"roads\"");
    Read chosen =
        Read.of(
            new Loader(Read.with(new Selection("roads", List.of(), List.of(), null, List.of()))),
            zip);
    assertThat(chosen.shape()).isEqualTo(ROADS);
    assertThat(chosen.tracks().get(0).source()).endsWith("roads.shp");
    assertThat(
            Read.of(
                    new Loader(
                        Read.with(new Selection("paths", List.of(), List.of(), null, List.of()))),
                    zip)
                .fault())
        .contains("--layer paths names no layer");
  }

  @Test
  void theIndexFindsEditedShapesAndDeletedRowsAreGone() throws IOException {
    patch("roads.shx", shx -> shx.putLong(108, shx.getLong(100)));
    assertThat(Read.files(roads).shape()).contains("; x: 0 1, 2 3 | 4 5, 6 7; ");
    patch("roads.dbf", dbf -> dbf.put(dbf.getShort(8), (byte) '*'));
    assertThat(Read.files(roads).shape()).startsWith("x: 0 1");
  }

  @Test
  void anyPartThatIsCutShortIsAnError() throws IOException {
    for (String part : List.of("roads.shp", "roads.shx", "roads.dbf")) {
      byte[] whole = Files.readAllBytes(folder.resolve(part));
      for (int size = 9; size < whole.length; size += 7) {
        Files.write(folder.resolve(part), Arrays.copyOf(whole, size));
        assertThat(Read.files(roads).fault()).as(part + size).contains("cut short");
      }
      Files.write(folder.resolve(part), whole);
    }
  }

  @Test
  void falseCountsAndLimitsAreRefused() throws IOException {
    assertThat(Read.of(new Loader(Read.with(new Limits(100, 8, 3, 10_000))), roads).fault())
        .contains("--max-points");
    for (int at : List.of(PARTS, POINTS)) {
      for (int count : List.of(-1, 40_000_000)) {
        writeRoads();
        patch("roads.shp", shp -> shp.putInt(at, count));
        assertThat(Read.files(roads).fault()).contains("shape 1", "false count");
      }
    }
    writeRoads();
    patch("roads.dbf", dbf -> dbf.putInt(4, 4));
    assertThat(Read.files(roads).fault()).contains("3 shapes", "4 rows");
  }

  @Test
  void aPartAloneSaysWhichFileToName() {
    assertThat(Read.files(folder.resolve("roads.dbf")).fault()).contains("name its .shp");
    assertThat(Read.files(folder.resolve("roads.shx")).fault()).contains("name its .shp");
  }

  @Test
  void damageGivesCurvesOrAClearError() throws IOException {
    writeFixes();
    SplittableRandom random = new SplittableRandom(3);
    int usable = 0;
    int rounds = FuzzTest.ROUNDS / 4;
    for (int round = 0; round < rounds; round++) {
      String name = round % 3 == 0 ? "fixes" : "roads";
      List<String> parts = List.of(".shp", ".shp", ".shx", ".dbf", ".prj");
      Path part = folder.resolve(name + parts.get(random.nextInt(name.equals("roads") ? 5 : 4)));
      byte[] whole = Files.readAllBytes(part);
      byte[] damaged = FuzzTest.overwrite(whole, random);
      Files.write(part, damaged);
      usable += FuzzTest.survives(() -> Read.files(folder.resolve(name + ".shp")), damaged) ? 1 : 0;
      Files.write(part, whole);
    }
    assertThat(usable).as("both outcomes are exercised").isBetween(rounds / 20, rounds * 19 / 20);
  }
}
