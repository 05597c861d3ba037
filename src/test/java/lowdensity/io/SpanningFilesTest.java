package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.catalogue.Fingerprint;
import lowdensity.cli.Outcome;
import lowdensity.cli.Run;
import lowdensity.io.reading.DeclaredSystem;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.io.source.Source;
import lowdensity.testing.Databases;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data sets that come in several files. All tracks are synthetic. */
class SpanningFilesTest {
  private static final Walk A = Walk.from(0, 0, 30, 1);
  private static final Walk B = Walk.from(900, 500, 30, 2);
  private static final String BOTH = Read.text(Walk.plainTable(false, A, B)).shape();

  @TempDir Path folder;

  /** The fixes of both walks whose numbers are chosen, with this header's columns. */
  private void write(String file, String header, IntPredicate chosen) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < A.size(); i++) {
      for (int k = 0; chosen.test(i) && k < 2; k++) {
        Walk walk = k == 0 ? A : B;
        Map<String, Object> values =
            Map.of("id", k, "time", Walk.time(i), "x", walk.x(i), "y", walk.y(i));
        rows.add(
            Stream.of(header.split(",", -1))
                .map(name -> String.valueOf(values.get(name)))
                .collect(Collectors.joining(",")));
      }
    }
    Folders.write(folder, file, Outcome.table(header, rows));
  }

  private Read read(Object... options) {
    return Read.of(new Loader(Read.with(options)), folder);
  }

  @Test
  void partFilesAreOneTableInAnyOrderOfRowsAndColumns() throws IOException {
    write("part-00000.csv", "id,time,x,y", i -> false);
    write("part-00001.csv", "id,time,x,y", i -> i % 3 == 0);
    write("part-00002.csv", "y,x,id,time", i -> i % 3 != 0);
    Folders.write(folder, "_committed_17", "{}");
    assertThat(read().shape()).isEqualTo(BOTH);
    assertThat(read().warnings()).isEmpty();
    assertThat(read().tracks().get(0).source()).isEqualTo(folder + "/part-*");
    assertThat(read(Rule.NO_JOIN_FILES).tracks()).hasSize(4);
  }

  @Test
  void theNamesOfFoldersAreColumnsInCsvAndInParquet() throws IOException, SQLException {
    Folders.write(folder, "track_id=a%2Fb/year=2024/data_0.csv", "x,y\n1000,0\n1001,0\n");
    Databases.parquet(
        Files.createDirectories(folder.resolve("track_id=c/year=2024")).resolve("data_0.parquet"),
        "SELECT 5000 + i x, 7 y FROM range(2) r(i)",
        "");
    assertThat(read().shape()).isEqualTo("a/b: 1000 0, 1001 0; c: 5000 7, 5001 7");
    assertThat(
            read(new ReadOptions.Selection(null, List.of(), List.of(), null, List.of("track_id=c")))
                .shape())
        .isEqualTo("c: 5000 7, 5001 7");
  }

  @Test
  void anIdThatGoesOnInTheNextFileIsADoubtThatEitherOptionSettles() throws IOException {
    write("monday.csv", "id,time,x,y", i -> i < 15);
    write("tuesday.csv", "id,time,x,y", i -> i >= 15);
    assertThat(read().tracks()).hasSize(4);
    assertThat(read().warnings())
        .singleElement()
        .asString()
        .contains("tuesday.csv", "goes on from", "monday.csv", "--join-files", "--no-join-files");
    assertThat(Run.of("density", "--strict", folder).failure(1)).contains("goes on from");
    assertThat(read(Rule.JOIN_FILES).shape()).isEqualTo(BOTH);
    assertThat(List.of(read(Rule.JOIN_FILES), read(Rule.NO_JOIN_FILES)))
        .allMatch(settled -> settled.warnings().isEmpty());
  }

  @Test
  void episodesAndClocksThatStartAnewAreNoDoubt() throws IOException {
    write("one.csv", "id,time,x,y", i -> i < 8);
    write("two.csv", "id,time,x,y", i -> i >= 22);
    Folders.write(
        folder, "run1.csv", Outcome.table("id,t,x,y", A.rows(i -> "p," + i + "," + A.at(i))));
    Folders.write(
        folder, "run2.csv", Outcome.table("id,t,x,y", B.rows(i -> "p," + 2 * i + "," + B.at(i))));
    assertThat(read().warnings()).isEmpty();
  }

  @Test
  void partsGoByTheirNumbers() throws IOException {
    for (int k = 0; k < 15; k++) {
      int part = k;
      write("part." + k + ".csv", "id,x,y", i -> i / 2 == part);
    }
    assertThat(read().shape()).isEqualTo(BOTH);
  }

  @Test
  void aFoldersDateIsNotTheTimeOfRowsThatHaveTheirOwn() throws IOException {
    for (int day = 0; day < 2; day++) {
      Folders.write(
          folder,
          "date=2030-03-1" + day + "/part-0.csv",
          Outcome.table(
              "recorded_at,x,y",
              A.rows(i -> Walk.time(i) + "," + A.at(i)).subList(15 * day, 15 * day + 15)));
    }
    assertThat(read().tracks()).hasSize(1);
    assertThat(read().warnings()).isEmpty();
  }

  @Test
  void filesWithoutAHeaderAreNotJoinedAcrossFoldersOrLayouts() throws IOException {
    Folders.write(folder, "id=1/part-0.csv", Outcome.table("", A.rows(A::at)));
    Folders.write(folder, "id=2/part-0.csv", Outcome.table("", B.rows(i -> "b," + B.at(i))));
    assertThat(read().tracks()).hasSize(2);
    assertThat(read(Rule.JOIN_FILES).faults()).singleElement().asString().contains("another form");
  }

  @Test
  void aBadPartIsNamedAndGivesNoCurveAtAll() throws IOException {
    write("part-0.csv", "id,time,x,y", i -> i < 15);
    Folders.write(folder, "part-1.csv", "id,time,x,y\n0," + Walk.time(20) + ",1,oops\n");
    assertThat(read().tracks()).isEmpty();
    assertThat(read().faults()).singleElement().asString().contains("part-1.csv, line 2");
    write("part-1.csv", "id,x,y", i -> i >= 15);
    assertThat(read().faults())
        .singleElement()
        .asString()
        .contains("not one table", "--no-join-files");
  }

  @Test
  void oneSetNeedsOneReferenceSystem() throws IOException {
    Folders.write(folder, "a.wkt", "SRID=25832;LINESTRING (500000 5000000, 500010 5000000)");
    Folders.write(folder, "b.wkt", "SRID=25833;LINESTRING (500000 5000000, 500000 5000010)");
    for (String option : List.of("--network", "--one-set")) {
      assertThat(Run.of("density", option, folder).failure(1))
          .contains("a.wkt is in EPSG:25832", "b.wkt is in EPSG:25833", "--coordinates plane");
      assertThat(Run.of("density", option, "--coordinates", "plane", folder).ok().out())
          .contains("max 2");
    }
    Run.of("density", folder).ok();
  }

  @Test
  void aSystemIsKnownByItsOwnCodeOrElseByItsName() {
    Function<String, DeclaredSystem> declared =
        text -> {
          Reading reading =
              new Reading(new Source("f", "f", InputStream::nullInputStream), ReadOptions.DEFAULT);
          ReferenceSystems.resolve(text, reading);
          return reading.systems().iterator().next();
        };
    DeclaredSystem esri = declared.apply("PROJCS[\"Zone_1\",GEOGCS[\"g\"]]");
    DeclaredSystem coded =
        declared.apply(
            "PROJCS[\"z\",GEOGCS[\"g\",AUTHORITY[\"EPSG\",\"4258\"]],AUTHORITY[\"EPSG\",\"25832\"]]");
    assertThat(coded.isSameAs(declared.apply("urn:ogc:def:crs:EPSG::25832"))).hasValue(true);
    assertThat(
            coded.isSameAs(
                declared.apply(
                    "{\"type\":\"ProjectedCRS\",\"id\":{\"authority\":\"EPSG\",\"code\":25833}}")))
        .hasValue(false);
    assertThat(esri.isSameAs(declared.apply("PROJCS[\"Zone_2\",GEOGCS[\"g\"]]"))).hasValue(false);
    assertThat(esri.isSameAs(coded)).isEmpty();
    assertThat(
            declared
                .apply("PROJCS[\"unknown\",PARAMETER[\"m\",9]]")
                .isSameAs(declared.apply("PROJCS[\"unknown\",PARAMETER[\"m\",15]]")))
        .hasValue(false);
  }

  @Test
  void pointsBesideLinesAreLeftOutOfANetworkAndCounted() throws IOException {
    Folders.write(folder, "places.csv", "x,y\n1000,0\n1005,5\n1010,0\n");
    assertThat(read(Rule.NETWORK).tracks().get(0).points().segmentCount()).isEqualTo(2);
    Folders.write(folder, "streets.wkt", "LINESTRING (1000 0, 1010 0)");
    assertThat(read(Rule.NETWORK).shape()).isEqualTo("all: 1000 0, 1010 0");
    assertThat(read(Rule.NETWORK, Rule.JOIN_FILES).shape()).isEqualTo("all: 1000 0, 1010 0");
    assertThat(read(Rule.NETWORK).drops().count(Drop.NOT_A_LINE)).isEqualTo(3);
  }

  @Test
  void aLargeTableAndItsFaultAreTheSameOnAnyNumberOfThreads() throws IOException {
    Walk far = Walk.from(0, 0, 110_000, 3);
    List<String> rows =
        new ArrayList<>(
            far.rows(
                i ->
                    (i == 90_000 ? "\"a\"\"b\"" : i / 20_000)
                        + ","
                        + Walk.time(i)
                        + ","
                        + (i % 9_999 == 0 ? "NA,1e3" : far.at(i))));
    for (String last : List.of(rows.get(1), "7," + Walk.time(0) + ",1,x", "7," + Walk.time(0))) {
      Path file = Folders.write(folder, "large.csv", Outcome.table("id,time,x,y", rows) + last);
      assertThat(Files.size(file)).isGreaterThan(4 << 20);
      List<List<Object>> results =
          Stream.of(1, 2)
              .map(
                  threads ->
                      Read.of(
                          new Loader(
                              ReadOptions.DEFAULT,
                              InputStream.nullInputStream(),
                              IntendedUse.EACH_CURVE,
                              threads),
                          file))
              .map(
                  read ->
                      List.<Object>of(
                          read.tracks().stream().map(Fingerprint::of).toList(),
                          read.drops().byKey(),
                          read.faults(),
                          read.warnings()))
              .toList();
      assertThat(results.get(1)).isEqualTo(results.get(0));
      assertThat(results.get(0).toString())
          .contains(last.equals(rows.get(1)) ? "no_coordinates=12" : "line 110002");
    }
  }

  @Test
  void aFolderIsReadAlikeHoweverItsPathIsSpelled() throws IOException {
    Path one = Folders.write(folder, "k=1/a.csv", Outcome.table("x,y", A.rows(A::at))).getParent();
    Folders.write(one, "b.csv", Outcome.table("x,y", B.rows(B::at)));
    for (Path spelled :
        List.of(
            one,
            one.resolve("."),
            one.resolve("../k=1"),
            Path.of("").toAbsolutePath().relativize(one))) {
      assertThat(Read.files(spelled).tracks()).hasSize(2);
    }
    Folders.write(folder, "k=2/a.csv", "x,y\n1,1\n2,2\n");
    assertThat(Read.files(one.resolve("."), one.resolve("../k=2")).warnings())
        .anyMatch(doubt -> doubt.contains("--no-join-files"));
  }

  @Test
  void aWritersUnfinishedFilesAreNotRead() throws IOException {
    write("part-0.csv", "id,time,x,y", i -> true);
    write("_temporary/0/attempt_1/part-0.csv", "id,time,x,y", i -> i < 9);
    assertThat(read().shape()).isEqualTo(BOTH);
  }

  @Test
  void aFoldersKeyIsAColumnAlsoOfItsOnlyFile() throws IOException {
    Path file = Folders.write(folder, "track_id=a/data_0.csv", "x,y\n1000,0\n1001,0\n");
    assertThat(read().shape()).isEqualTo("a: 1000 0, 1001 0");
    assertThat(Read.files(file).shape()).isEqualTo("a: 1000 0, 1001 0");
  }

  @Test
  void aPartMayHaveAFurtherColumnUnlessThatMakesOtherCurves() throws IOException {
    write("part-0.csv", "id,time,x,y", i -> i < 10);
    write("part-1.csv", "id,speed,time,x,y", i -> i >= 10);
    assertThat(read().shape()).isEqualTo(BOTH);
    write("part-0.csv", "id,speed,time,x,y", i -> i < 10);
    write("part-1.csv", "id,time,x,y", i -> i >= 10);
    assertThat(read().shape()).isEqualTo(BOTH);
    write("part-0.csv", "id,time,x,y,visible", i -> i < 10);
    assertThat(read().fault()).contains("not one table");
    write("part-0.csv", "time,x,y", i -> i < 10);
    assertThat(read().fault()).contains("not one table");
  }

  @Test
  void sparksBackslashQuotesAreReadAndAStandardBackslashIsKept() {
    String rows = "id,x,y\n%1$s,1000,0\n%1$s,1001,0\n";
    assertThat(Read.text(rows.formatted("\"the \\\"Ark\\\"\"")).shape())
        .startsWith("the \"Ark\": ");
    assertThat(Read.text(rows.formatted("\"5\\\"\"")).shape()).startsWith("5\": ");
    assertThat(Read.text(rows.formatted("\"\"\"a\\\"\"b\\\"")).shape()).startsWith("\"a\\\"b\\: ");
  }

  @Test
  void aDeltaTableIsRefusedByNameButOneOfItsFilesIsRead() throws IOException, SQLException {
    Folders.write(folder, "t/_delta_log/0.json", "{\"remove\": {}}");
    Path[] parts = {folder.resolve("t/part-0.parquet"), folder.resolve("t/part-1.parquet")};
    for (Path part : parts) {
      Databases.parquet(part, "SELECT 5000 + i x, 7 y FROM range(2) r(i)", "");
    }
    assertThat(read().fault()).contains("/t: this is a Delta table");
    assertThat(Read.files(parts).fault()).contains("Delta table");
    Path day = Files.createDirectory(folder.resolve("t/day=1"));
    Files.copy(parts[0], day.resolve("part-0.parquet"));
    assertThat(Read.files(Files.createSymbolicLink(folder.resolve("link"), day)).fault())
        .contains("Delta table");
    assertThat(Read.files(parts[0]).shape()).isEqualTo("5000 7, 5001 7");
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("t.zip"), Map.of("create", "true"))) {
      Folders.write(zip.getPath("/"), "_delta_log/0.json", "{}");
      Files.copy(parts[0], zip.getPath("part-0.parquet"));
    }
    assertThat(Read.files(folder.resolve("t.zip")).fault()).contains("Delta table");
  }

  @Test
  void aTableOfOneColumnHasItsFoldersKeysToo() throws IOException {
    Folders.write(folder, "day=1/part-0.csv", "WKT\n\"LINESTRING (0 0, 1 0)\"\n");
    Folders.write(folder, "day=2/part-0.csv", "WKT\n\"LINESTRING (5 0, 6 0)\"\n");
    assertThat(
            read(new ReadOptions.Selection(null, List.of(), List.of(), null, List.of("day!=1")))
                .shape())
        .isEqualTo("1: 5 0, 6 0");
  }

  @Test
  void breaksKeepTheirNumbersInAFolder() throws IOException {
    Folders.write(folder, "day=1/data_0.csv", "x,y\n1000,0\n1001,0\n\n1500,0\n");
    Folders.write(folder, "day=1/data_1.csv", "x,y\n1501,0\n");
    assertThat(read(Rule.BREAKS).shape()).isEqualTo("1: 1000 0, 1001 0; 2: 1500 0, 1501 0");
  }
}
