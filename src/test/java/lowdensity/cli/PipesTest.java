package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.testing.Trickle;
import lowdensity.testing.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipesTest {
  private static final Walk A = Walk.from(0, 0, 30, 1);
  private static final Walk B = Walk.from(500, 0, 30, 2);

  /**
   * Streams a text that arrives in pieces of at most this many bytes; standard error is merged in.
   */
  private static String stream(String text, int piece, String... options) {
    InputStream in = Trickle.of(text, () -> piece);
    StringWriter out = new StringWriter();
    Main.run(
        new Terminal(in, new PrintWriter(out), new PrintWriter(out), Map.of(), false, false),
        Stream.concat(Stream.of("stream"), Stream.of(options)).toArray(String[]::new));
    return out.toString();
  }

  private static String twoTracks(String header) {
    return Outcome.table(header, A.rows(i -> "a," + A.at(i) + "\nb," + B.at(i)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y",
        "id,x,y",
        "wer,x,y",
        "",
        "Made on 3 4 2030\nname,x,y",
        "# 1 2\nbird_id,x,y"
      })
  void theResultDoesNotDependOnHowFastTheRowsArrive(String header) {
    String fast = stream(twoTracks(header), Integer.MAX_VALUE);
    assertThat(fast).startsWith("Read as: ").hasLineCount(header.startsWith("wer") ? 65 : 64);
    assertThat(stream(twoTracks(header), 1)).isEqualTo(fast);
    assertThat(stream(twoTracks(header), 17)).isEqualTo(fast);
  }

  @Test
  void anIdThatOnlyLaterRowsShowIsADoubtWhoseAdviceWorks() {
    assertThat(stream(twoTracks("wer,x,y"), 5))
        .contains("warning: stdin: column 1 (wer)", "--id wer");
    assertThat(stream(twoTracks("wer,x,y"), 5, "--id", "wer"))
        .isEqualTo(stream(twoTracks("name,x,y"), 5).replace("id: name", "id: wer"));
  }

  @Test
  void anIdThatNeverRepeatsIsADoubt() {
    String text = Outcome.table("id,x,y", A.rows(i -> i + "," + A.at(i)));
    assertThat(stream(text, 9)).contains("warning:", "--id none");
    assertThat(stream(text, 9, "--id", "none")).doesNotContain("warning:").contains("\n1,30,,29,");
  }

  @Test
  void aFirstRowThatMisleadsIsADoubt() {
    String text = "0,0,0\n" + Outcome.table("", A.rows(i -> A.at(i) + "," + (i + 1)));
    assertThat(stream(text, 9)).contains("the later ones look like xy", "--format xy");
    assertThat(stream(text, 9, "--format", "xy"))
        .doesNotContain("warning:")
        .contains("\n1,31,30,30,");
  }

  @Test
  void aDoubtComesWhileTheStreamGoesOn() {
    Walk longer = Walk.from(0, 0, 1010, 3);
    String out =
        stream(
            Outcome.table("x,y", longer.rows(i -> longer.lon(i) + "," + longer.lat(i))),
            999,
            "--window",
            "2");
    assertThat(out.indexOf("look like degrees")).isPositive().isLessThan(out.indexOf("\n1,1005,"));
  }

  @Test
  void oneRowMakesNoIdOfAnEmptyColumnAndNoCoordinateOfATime() {
    assertThat(stream("x,y,name\n0,0,\n1,0,\n", 4)).contains("\n1,2,,1,1,");
    assertThat(stream("10 2.5 0.5\n11.5 3.5 1.25\n", 4))
        .contains("x, y: column 1, column 2")
        .doesNotContain("warning:");
  }

  @Test
  void aStreamThatNeedsSortingIsToldToBeAFile() {
    assertThat(stream("t,x,y\n1,0,0\n3,2,1\n2,1,0\n", 4))
        .contains("To sort the fixes of a file, give --sort-time");
  }

  @Test
  void pointsInWktCanBeFollowed() {
    assertThat(stream("t,geom\n1,POINT (0 0)\n2,POINT (1 0)\n", 3)).contains("\n1,2,2,1,1,");
  }

  private static Run withBrokenOutput(String reason, Object... arguments) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(twoTracks("id,x,y").getBytes(UTF_8)),
            Terminal.writer(new PipeGuard(broken, false)),
            new PrintWriter(err),
            Map.of(),
            false,
            false);
    return new Run(
        Main.run(terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new)),
        "",
        err.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "density -",
        "packedness --output-format json -",
        "stream",
        "completion",
        "data --list",
        "--help"
      })
  void aClosedPipeEndsAnyCommandQuietly(String command) {
    assertThat(withBrokenOutput("Broken pipe", (Object[]) command.split(" ", -1)).failure(141))
        .doesNotContain("error", "Exception");
  }

  @Test
  void aFileThatWasAskedForIsStillWrittenAndAFullDiskIsAnError(@TempDir Path folder) {
    withBrokenOutput(
            "Broken pipe",
            "density",
            "--output-format",
            "csv",
            "--geojson",
            folder.resolve("w.json"),
            "-")
        .failure(141);
    assertThat(folder.resolve("w.json")).isNotEmptyFile();
    assertThat(withBrokenOutput("No space left on device", "density", "-").failure(1))
        .contains("disk full");
  }
}
