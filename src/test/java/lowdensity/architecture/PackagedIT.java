package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.results.Manifest;
import lowdensity.storage.Bundled;
import lowdensity.testing.Archives;
import lowdensity.testing.Databases;
import lowdensity.testing.Folders;
import lowdensity.testing.ParquetBytes;
import lowdensity.testing.Pbf;
import lowdensity.testing.Programs;
import lowdensity.testing.Shapefiles;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The jars as they are shipped, each run in a JVM of its own outside the checkout. */
@Execution(ExecutionMode.CONCURRENT)
class PackagedIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  static final Path COMMAND = Path.of("target/lowdensity.jar").toAbsolutePath();
  static final Path LIBRARY =
      Path.of("target/lowdensity-" + Bundled.version() + ".jar").toAbsolutePath();

  @TempDir Path folder;

  /** Runs a program in the temporary folder, checks its status, and returns all that it printed. */
  private String run(int status, Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Stream.of(command)
                    .flatMap(
                        part -> part instanceof List<?> words ? words.stream() : Stream.of(part))
                    .map(Object::toString)
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    assertThat(output).doesNotContain("\tat ", "SLF4J");
    return output;
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void theCommandsOfThePageOnOwnMethodsRunAndPrintWhatItShows()
      throws IOException, InterruptedException {
    Programs.run(folder, "python3 --version");
    String page = Files.readString(Path.of("docs/own-method.md"));
    String command = "lowdensity() { '%s' -jar '%s' \"$@\"; }\n".formatted(JAVA, COMMAND);
    Folders.write(folder, "page.sh", command + String.join("", blocks(page, "sh")));
    String output = Programs.run(folder, "sh -e page.sh");
    assertThat(blocks(page, "text").stream().flatMap(String::lines))
        .hasSize(3)
        .allMatch(output::contains);
    assertThat(folder.resolve("results/mine/timing/trade-off.csv"))
        .content(UTF_8)
        .contains("tri37,37,3,20,", "five,5,no guarantee,20,");
    assertThat(folder.resolve("again/timing/trade-off.csv"))
        .content(UTF_8)
        .containsPattern("midpoints,,none; claims 1.1,20,.*by its own clock");
    assertThat(folder.resolve("results/elsewhere/timing/trade-off.csv"))
        .content(UTF_8)
        .containsPattern("midpoints,,none; claims 1.1,20,.*measured elsewhere");
    assertThat(folder.resolve("again/timing/figures/trade-off.pdf")).isNotEmptyFile();
    assertThat(folder.resolve("again/by-method.tex")).content(UTF_8).contains("midpoints & ");
    assertThat(Folders.contents(folder.resolve("again")))
        .isEqualTo(Folders.contents(folder.resolve("results/theirs")));
  }

  @Test
  void theReadmeExampleCompilesAndRunsWithTheLibraryAlone()
      throws IOException, InterruptedException {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```\\s+It prints `(.*?)`")
            .matcher(Files.readString(Path.of("README.md")));
    assertThat(example.find()).isTrue();
    assertThat(
            run(0, JAVA, "-cp", LIBRARY, Folders.write(folder, "Example.java", example.group(1))))
        .isEqualToIgnoringNewLines(example.group(2));
  }

  /** The jar is trimmed, so each library and each codec has to show that it is still whole. */
  private void assertReadsEveryBinaryFormat(Object... command)
      throws IOException, InterruptedException, SQLException {
    Path inputs = Files.createDirectory(folder.resolve("binary"));
    String line = "LINESTRING (0 0, 1 0, 1 1)";
    byte[] wkt = ("SRID=4269;" + line).getBytes(UTF_8);
    Files.write(
        inputs.resolve("a.osm.pbf"),
        Pbf.join(
            Pbf.header(),
            Pbf.data(Pbf.nodes(1, 0, 0, 2, 100, 0, 3, 100, 100)),
            Pbf.data(Pbf.ways(List.of(Pbf.way(1, true, 1, 2, 3))))));
    Databases.geoPackage(
        inputs.resolve("a.gpkg"),
        "a",
        "LINESTRING",
        4674,
        "SELECT " + Databases.blob(line) + " geom");
    for (String codec : List.of("snappy", "zstd", "gzip", "brotli", "lz4_raw")) {
      Databases.parquet(
          inputs.resolve(codec + ".parquet"),
          "SELECT 'a' id, i x, (i % 2) / 3e0 y, TIMESTAMP '2020-01-01' + INTERVAL (i) DAY t,"
              + " 1.5 d FROM range(3) r(i)",
          ", COMPRESSION " + codec + (codec.equals("zstd") ? ", PARQUET_VERSION V2" : ""));
    }
    for (String codec : List.of("gz", "bzip2", "xz", "zstd", "lz4-framed")) {
      Files.write(inputs.resolve(codec), Archives.compress(codec, wkt));
    }
    Files.write(inputs.resolve("a.zip"), Archives.zip("a.tar", Archives.tar("a.wkt", wkt)));
    Folders.write(
        inputs,
        "escapes.gpx",
        "<gpx><rte>"
            + "<desc>&lt;</desc>".repeat(150_000)
            + "<rtept lat='0' lon='0'/><rtept lat='0' lon='1'/></rte></gpx>");
    assertThat(run(0, Stream.concat(Stream.of(command), Stream.of("density", inputs)).toArray()))
        .contains("Curves: 14")
        .doesNotContain("WARNING");
  }

  @Test
  void aMuchLaterJdkReadsTheSameAndPrintsNoWarning()
      throws IOException, InterruptedException, SQLException {
    Optional<Path> later;
    try (Stream<Path> beside = Files.list(JAVA.getParent().getParent().getParent())) {
      later =
          beside
              .filter(home -> home.getFileName().toString().matches("\\D*(2[4-9]|[3-9]\\d).*"))
              .map(home -> home.resolve("bin/java"))
              .filter(Files::isExecutable)
              .findFirst();
    }
    assumeTrue(later.isPresent(), "no JDK 24 or later is installed beside this one");
    assertReadsEveryBinaryFormat(later.get(), "-jar", COMMAND);
    Path small =
        Folders.write(
            folder,
            "small.toml",
            "format_version = 1\ndatasets = ['cat']\nmethods = ['approx4', 'exact']\n");
    assertThat(run(0, later.get(), "-jar", COMMAND, "reproduce", "--sample", 1, small))
        .doesNotContain("WARNING");
  }

  @Test
  void falseLengthsInBinaryFilesAreRefusedInASmallHeap() throws IOException, InterruptedException {
    Path inputs = Files.createDirectory(folder.resolve("false"));
    byte[] line = Shapefiles.line(new double[] {0, 0, 1, 1});
    ByteBuffer.wrap(line).order(ByteOrder.LITTLE_ENDIAN).putInt(40, 40_000_000);
    Shapefiles.write(inputs, "a", List.of(line), List.of(List.of("id"), List.of("a")));
    byte[] page = Archives.compress("gz", new byte[100]);
    for (int size : List.of(200_000_000, 2_000_000_000)) {
      PageHeader header =
          new PageHeader(PageType.DATA_PAGE, size, page.length)
              .setData_page_header(
                  new DataPageHeader(1, Encoding.PLAIN, Encoding.RLE, Encoding.RLE));
      Files.write(
          inputs.resolve(size + ".parquet"),
          ParquetBytes.file(
              1, CompressionCodec.GZIP, new ParquetBytes.Column("x", Type.DOUBLE, header, page)));
    }
    assertThat(run(1, JAVA, "-Xmx48m", "-jar", COMMAND, "density", inputs))
        .contains("false count", "not as long as its header says", "--max-field")
        .doesNotContain("out of memory");
  }

  @Test
  void theInstalledCommandRunsFromAnyFolder()
      throws IOException, InterruptedException, SQLException {
    run(
        0,
        "make",
        "-C",
        Path.of("").toAbsolutePath(),
        "--old-file=target/lowdensity.jar",
        "install",
        "PREFIX=" + folder.resolve("a prefix"));
    Path command =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a prefix/bin/lowdensity"));
    assertThat(run(0, command, "density", Folders.write(folder, "t.csv", "x,y\n0,0\n1,0\n0,0\n")))
        .contains("max 2");
    assertReadsEveryBinaryFormat(command);
    // The shell writes the name, so that this JVM's own locale does not matter.
    String named =
        "f=$(printf '\\303\\251.csv'); cp t.csv $f; env -u LC_ALL %s density $f; s=$?; rm $f; exit"
            + " $s";
    for (String locale : List.of("LC_CTYPE=UTF-8", "LANG=xx_XX.UTF-8", "LC_ALL=C")) {
      assertThat(run(0, "sh", "-c", named.formatted(locale + " ./link"))).contains("max 2");
    }
    if (System.getProperty("os.name").equals("Linux")) {
      assertThat(
              run(2, "sh", "-c", named.formatted("LC_ALL=C '" + JAVA + "' -jar '" + COMMAND + "'")))
          .contains("LC_ALL=C.UTF-8")
          .doesNotContain("Exception");
    }
    assertThat(run(0, command, "reproduce", "--sample", 2))
        .contains("12 of 12 data sets were synthetic");
  }

  @Test
  void theShippedResultsGiveEveryReportWithTheCommittedTables()
      throws IOException, InterruptedException {
    assertThat(run(0, JAVA, "-jar", COMMAND, "tables")).contains("Truck is the paper's own set");
    assertTablesAreTheCommittedOnes("");
    for (String other :
        List.of("compare", "gap", "whole", "networks", "packedness", "projection", "jitter")) {
      assertThat(folder.resolve("results/latest/index.html"))
          .content(UTF_8)
          .contains("href=\"" + other + "/index.html\"");
      assertThat(folder.resolve("results/latest").resolve(other).resolve("index.html")).exists();
      assertTablesAreTheCommittedOnes(other);
    }
    assertThat(folder.resolve("results/latest/paper/histogram-truck.pdf")).isNotEmptyFile();
  }

  /** Only the paper's run has its folder paper/ committed. */
  private void assertTablesAreTheCommittedOnes(String run) {
    Path committed = Path.of("results/reference", run);
    assertThat(Manifest.read(committed).files())
        .filteredOn(file -> file.matches(".*\\.(csv|md|tex|json|txt)"))
        .filteredOn(file -> run.isEmpty() || !file.startsWith("paper/"))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            table ->
                assertThat(folder.resolve("results/latest").resolve(run).resolve(table))
                    .hasSameBinaryContentAs(committed.resolve(table)));
  }

  @Test
  void withoutFontsTheTablesAreStillWritten() throws IOException, InterruptedException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "only fontconfig can be made to find no fonts");
    Path empty = Folders.write(folder, "fonts.conf", "<fontconfig></fontconfig>");
    Path paper = Files.createDirectory(folder.resolve("paper"));
    for (String name : List.of("manifest.json", "curves.csv")) {
      Files.copy(Path.of("results/reference", name), paper.resolve(name));
    }
    assertThat(
            run(
                0,
                "env",
                "FONTCONFIG_FILE=" + empty,
                JAVA,
                "-Duser.home=" + folder,
                "-jar",
                COMMAND,
                "tables",
                "--from",
                paper))
        .contains("apt-get install fontconfig");
    assertThat(folder.resolve("results/latest/table2.tex")).exists();
    assertThat(folder.resolve("results/latest/figures")).doesNotExist();
  }

  @Test
  void aSmallHeapGivesARefusalOrAdviceAndNoStackTrace() throws IOException, InterruptedException {
    Path field =
        Files.write(
            folder.resolve("field.csv.gz"),
            Archives.gzip("x,y\n0,0\n1,\"" + "9".repeat(60_000_000)));
    assertThat(run(1, JAVA, "-Xmx48m", "-jar", COMMAND, "density", field)).contains("--max-field");
    Path points =
        Files.write(
            folder.resolve("points.csv.gz"), Archives.gzip("x,y\n" + "0,0\n1,1\n".repeat(400_000)));
    assertThat(run(1, JAVA, "-Xmx48m", "-jar", COMMAND, "density", points))
        .contains("out of memory", "-Xmx");
    assertThat(run(1, JAVA, "-Xmx48m", "-jar", COMMAND, "density", "--max-points", 100_000, points))
        .contains("--max-points");
  }

  /** Its names fill the heap with small objects, while another thread waits for its turn. */
  @Test
  @Timeout(120)
  void aHeapThatFillsWhileSeveralThreadsReadEndsTheCommand()
      throws IOException, InterruptedException {
    String rows =
        IntStream.range(0, 600_000)
            .mapToObj(i -> "track" + i / 2 + "," + i + ",1.5\n")
            .collect(Collectors.joining());
    Path table = Folders.write(folder, "names.csv", "track_id,x,y\n" + rows);
    assertThat(
            run(
                1,
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Xmx20m",
                "-XX:+UseG1GC",
                "-jar",
                COMMAND,
                "density",
                "--threads",
                3,
                table))
        .contains("out of memory");
  }

  @Test
  void anotherBuildOfTheSameVersionResumesNothing() throws IOException, InterruptedException {
    Path other = Files.copy(COMMAND, folder.resolve("other.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(other)) {
      Files.writeString(jar.getPath("lowdensity/density/Added.class"), "changed");
    }
    Folders.write(folder, "sets/a.toml", "format_version = 1\n");
    Folders.write(folder, "sets/a/t.csv", "x,y\n0,0\n1,0\n");
    Folders.write(folder, "sets/b.toml", "format_version = 1\n");
    Folders.write(folder, "sets/b/t.csv", "nonsense");
    List<String> outputs = new ArrayList<>();
    for (Path jar : List.of(COMMAND, other, COMMAND)) {
      outputs.add(
          run(1, JAVA, "-jar", jar, "reproduce", "--descriptors", "sets", "--data", "sets"));
    }
    assertThat(outputs)
        .extracting(output -> output.contains("resumed"))
        .containsExactly(false, false, true);
  }
}
