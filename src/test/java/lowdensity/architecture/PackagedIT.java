package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lowdensity.storage.Bundled;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars as they are shipped, each run in a JVM of its own outside the checkout. */
class PackagedIT {
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final Path COMMAND = Path.of("target/lowdensity.jar").toAbsolutePath();
  private static final Path LIBRARY =
      Path.of("target/lowdensity-" + Bundled.version() + ".jar").toAbsolutePath();

  @TempDir Path folder;

  /** Runs a program in the temporary folder, checks its status, and returns all that it printed. */
  private String run(int status, Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    assertThat(output).doesNotContain("\tat ", "SLF4J");
    return output;
  }

  @Test
  void theReadmeExampleCompilesAndRunsWithTheLibraryAlone()
      throws IOException, InterruptedException {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```\\s+It prints `(.*?)`")
            .matcher(Files.readString(Path.of("README.md")));
    assertThat(example.find()).isTrue();
    assertThat(
            run(
                0,
                BIN.resolve("java"),
                "-cp",
                LIBRARY,
                Folders.write(folder, "Example.java", example.group(1))))
        .isEqualToIgnoringNewLines(example.group(2));
  }

  @Test
  void theLibraryComesWithSourcesAndJavadocAndPassesOnNoDependency() throws IOException {
    for (String[] entry :
        new String[][] {
          {"-sources", "lowdensity/density/LowDensity.java"},
          {"-javadoc", "lowdensity/density/LowDensity.html"}
        }) {
      try (ZipFile jar = new ZipFile(LIBRARY.toString().replace(".jar", entry[0] + ".jar"))) {
        assertThat(jar.getEntry(entry[1])).isNotNull();
      }
    }
    String pom =
        Files.readString(Path.of("pom.xml"))
            .replaceFirst("(?s)<dependencyManagement>.*</dependencyManagement>", "");
    assertThat(
            Pattern.compile("(?s)<dependency>.*?</dependency>")
                .matcher(pom)
                .results()
                .map(found -> found.group()))
        .isNotEmpty()
        .allMatch(text -> text.contains("<optional>true") || text.contains("<scope>test"));
    try (ZipFile jar = new ZipFile(COMMAND.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.contains("jmh") || name.startsWith("lowdensity/bench"));
    }
  }

  @Test
  void theInstalledCommandRunsFromAnyFolder() throws IOException, InterruptedException {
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
    assertThat(run(0, command, "reproduce", "--sample", 2))
        .contains("12 of 12 data sets were synthetic");
    assertThat(run(0, command, "tables")).contains("Truck is the paper's own set");
    assertThat(folder.resolve("results/latest/table2.md"))
        .hasSameBinaryContentAs(Path.of("results/reference/table2.md"));
  }

  @Test
  void withoutFontsTheTablesAreStillWritten() throws IOException, InterruptedException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "only fontconfig can be made to find no fonts");
    Path empty = Folders.write(folder, "fonts.conf", "<fontconfig></fontconfig>");
    assertThat(
            run(
                0,
                "env",
                "FONTCONFIG_FILE=" + empty,
                BIN.resolve("java"),
                "-Duser.home=" + folder,
                "-jar",
                COMMAND,
                "tables"))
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
    assertThat(run(1, BIN.resolve("java"), "-Xmx48m", "-jar", COMMAND, "density", field))
        .contains("--max-field");
    Path points =
        Files.write(
            folder.resolve("points.csv.gz"), Archives.gzip("x,y\n" + "0,0\n1,1\n".repeat(400_000)));
    assertThat(run(1, BIN.resolve("java"), "-Xmx48m", "-jar", COMMAND, "density", points))
        .contains("out of memory", "-Xmx");
    assertThat(
            run(
                1,
                BIN.resolve("java"),
                "-Xmx48m",
                "-jar",
                COMMAND,
                "density",
                "--max-points",
                100_000,
                points))
        .contains("--max-points");
  }
}
