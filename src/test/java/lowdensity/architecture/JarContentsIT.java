package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lowdensity.architecture.PackagedIT.COMMAND;
import static lowdensity.architecture.PackagedIT.LIBRARY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class JarContentsIT {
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
  void theCommandIsTrimmedAndHasANoticeForEachLibrary() throws IOException {
    assertThat(Files.size(COMMAND)).isLessThan(42_000_000);
    try (ZipFile jar = new ZipFile(COMMAND.toFile())) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/licenses/THIRD-PARTY.txt")).readAllBytes(),
              UTF_8);
      assertThat(
              Pattern.compile(
                      "(?s)<artifactId>([^<]*)</artifactId>\\s*<version>[^<]*</version>\\s*<optional>")
                  .matcher(Files.readString(Path.of("pom.xml")))
                  .results())
          .hasSizeGreaterThan(20)
          .allSatisfy(library -> assertThat(notices).contains(":" + library.group(1) + " "));
      assertThat(notices).contains("jline-terminal", "IOGP").doesNotContain("junit", "duckdb");
      assertThat(Pattern.compile("[\\w.-]+\\.txt").matcher(notices).results())
          .isNotEmpty()
          .allMatch(text -> jar.getEntry("META-INF/licenses/" + text.group()) != null);
    }
  }
}
