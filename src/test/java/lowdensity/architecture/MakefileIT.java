package lowdensity.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MakefileIT {
  /** The shell writes the name, so that this JVM's own locale does not matter. */
  private static final String SCRIPT =
      """
      mv "$1/own/t.csv" "$1/own/$(printf 'b\\303\\244r.csv')"
      LC_ALL=C make --old-file=target/lowdensity.jar reproduce DATA="$1" OUT="$1/out" EXPERIMENT="$1/e"
      status=$?
      rm "$1"/own/*
      exit $status
      """;

  @Test
  void aNameBeyondAsciiIsReadInTheCLocale(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux has that locale's fault");
    Folders.write(folder, "own.toml", "format_version = 1\n");
    Folders.write(folder, "own/t.csv", "x,y\n0,0\n1,0\n");
    Folders.write(folder, "e", "format_version = 1\ndatasets = ['own']\n");
    Process make =
        new ProcessBuilder("sh", "-c", SCRIPT, "sh", folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(make.getInputStream().readAllBytes(), UTF_8);
    assertThat(make.waitFor()).as(output).isZero();
    assertThat(folder.resolve("out/curves.csv")).content(UTF_8).contains("own,bär.csv,2,1,exact,1");
  }
}
