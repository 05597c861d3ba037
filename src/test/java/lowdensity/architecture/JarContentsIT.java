package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lowdensity.architecture.PackagedIT.COMMAND;
import static lowdensity.architecture.PackagedIT.LIBRARY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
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
  void theCommandIsTrimmedAndHasTheTextsThatItsNoticesName() throws IOException {
    assertThat(Files.size(COMMAND)).isLessThan(42_000_000);
    try (ZipFile jar = new ZipFile(COMMAND.toFile())) {
      String notices = text(jar, "META-INF/licenses/THIRD-PARTY.txt");
      assertThat(notices)
          .contains("jline-terminal", "IOGP")
          .doesNotContain("junit", "duckdb", "LGPL");
      assertThat(Pattern.compile("[\\w.-]+\\.txt").matcher(notices).results())
          .isNotEmpty()
          .allMatch(text -> jar.getEntry("META-INF/licenses/" + text.group()) != null);
    }
  }

  /** A licence such as MIT asks for its copyright line, which must come from somewhere. */
  @Test
  void eachLibraryWithClassesInTheJarIsListedWithItsCopyright() throws IOException {
    try (ZipFile command = new ZipFile(COMMAND.toFile())) {
      String notices = text(command, "META-INF/licenses/THIRD-PARTY.txt");
      List<String> shipped = new ArrayList<>();
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (!path.endsWith(".jar") || path.endsWith(LIBRARY.getFileName().toString())) {
          continue;
        }
        try (ZipFile library = new ZipFile(path)) {
          List<String> names = library.stream().map(ZipEntry::getName).toList();
          if (names.stream()
              .anyMatch(name -> name.endsWith(".class") && command.getEntry(name) != null)) {
            String artifact = Path.of(path).getParent().getParent().getFileName().toString();
            shipped.add(artifact);
            Matcher entry =
                Pattern.compile(":" + Pattern.quote(artifact) + " .*\n(.+)\n?(.*)")
                    .matcher(notices);
            assertThat(entry.find()).as(artifact).isTrue();
            boolean hasOwn = names.stream().anyMatch(name -> name.matches(".*(LICENSE|NOTICE).*"));
            if (!hasOwn && entry.group(1).matches(".*(MIT|\\bBSD).*")) {
              assertThat(entry.group(2)).as(artifact).contains("Copyright");
            }
          }
        }
      }
      assertThat(shipped)
          .contains("pngencoder", "xchart")
          .doesNotContain("osmpbf", "protobuf-java");
      assertThat(notices).contains("Tidén", "Knowm Inc.", "Xeiam LLC");
    }
  }

  private static String text(ZipFile jar, String entry) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), UTF_8);
  }
}
