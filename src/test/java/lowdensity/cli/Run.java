package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.testing.Folders;

/** One run of the command line, inside the test's JVM. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, Object... arguments) {
    return in(input, Map.of(), false, arguments);
  }

  public static Run in(
      String input, Map<String, String> environment, boolean interactive, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            environment,
            interactive,
            false);
    int status =
        Main.run(terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(err.toString()).doesNotContain("\tat ");
    return new Run(status, out.toString(), err.toString());
  }

  /** This run, after checking that it succeeded. */
  public Run ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Standard error, after checking the exit status. */
  public String failure(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    return err;
  }

  public List<String> columns(String... names) throws IOException {
    return Folders.columns(out, names);
  }
}
