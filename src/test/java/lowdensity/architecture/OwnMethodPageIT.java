package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnMethodPageIT {
  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void thePagesCommandsRunAndPrintWhatItShows(@TempDir Path folder)
      throws IOException, InterruptedException {
    Programs.run(folder, "python3 --version");
    String page = Files.readString(Path.of("docs/own-method.md"));
    String command =
        "lowdensity() { '"
            + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' $JAVA_OPTS -jar '"
            + Path.of("target/lowdensity.jar").toAbsolutePath()
            + "' \"$@\"; }\n";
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
        .containsPattern("midpoints,,none; claims 1.1,20,.*measured elsewhere");
    assertThat(Folders.contents(folder.resolve("again")))
        .isEqualTo(Folders.contents(folder.resolve("results/theirs")));
  }
}
