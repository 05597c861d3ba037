package lowdensity.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Outside programs, as oracles and to follow advice. A test is skipped where one is absent. */
public final class Programs {
  private Programs() {}

  /** Runs a line of the shell in a folder, checks that it succeeded, and returns its output. */
  public static String run(Path folder, String line) throws IOException, InterruptedException {
    String program = line.substring(0, line.indexOf(' '));
    assumeTrue(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
        program + " is not installed");
    Process process =
        new ProcessBuilder("sh", "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(line + "\n" + output).isZero();
    return output;
  }

  /** The command with which a message ends. */
  public static String advisedBy(String message) {
    String[] parts = message.split("(with|first): ", 2);
    assertThat(parts).as(message).hasSize(2);
    return parts[1];
  }
}
