package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.io.reading.Format;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs in one text, and vertices without ids. Each is a synthetic path, listed backwards. */
class OneFileGraphTest {
  @TempDir Path folder;

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String edges(int points, int first, String rest) {
    return lines(points - 1, i -> (points - 2 - i + first) + " " + (points - 1 - i + first) + rest);
  }

  private static String path(Walk walk) {
    int last = walk.size() - 1;
    String ends = lines(last, i -> walk.at(last - 1 - i) + "," + walk.at(last - i));
    return Read.text("x1,y1,x2,y2\n" + ends).shape();
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 5000})
  void countsVerticesAndEdgesAreOneGraph(int n) {
    Walk walk = Walk.from(0, 0, n, 1);
    String bare = lines(n, i -> walk.x(i) + " " + walk.y(i));
    String named = lines(n, i -> (i + 7) + " " + walk.x(i) + " " + walk.y(i));
    String m = (n - 1) + "\n";
    for (String text :
        new String[] {
          n + "\n" + m + named + edges(n, 7, " 2.5"),
          "# roads\n" + n + " " + m + named + "# edges\n" + edges(n, 7, ""),
          n + " " + m + bare + edges(n, 0, ""),
          n + "\n" + m + bare + edges(n, 1, " 2.5"),
          (n + " " + m + named + edges(n, 7, "")).replace(' ', ',')
        }) {
      assertThat(Read.text(text).shape()).as(text.substring(0, 50)).isEqualTo(path(walk));
    }
    String apart = n + "\n" + bare + m + edges(n, 0, "");
    assertThat(Read.text(Read.with(Format.GRAPH), apart).shape()).isEqualTo(path(walk));
    // A count of edges that is far down cannot be seen in advance.
    assertThat(Read.text(apart).tracks()).hasSize(n < 100 ? 1 : 0);
  }

  @Test
  void fmiHasTheLatitudeFirst() {
    Read read =
        Read.text(
            """
            # Id : 3
            # Type : standard

            3
            2
            0 71 50.1 8.5 0
            1 72 50.2 8.5 0
            2 73 50.2 8.6 0
            0 1 1 2
            1 2 0 2
            """);
    assertThat(read.shape()).isEqualTo("8.5 50.1, 8.5 50.2, 8.6 50.2");
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aCountThatIsWrongIsAnError() {
    String vertices = "0 0.5 0.5\n1 1.5 0.5\n2 1.5 2.5\n";
    assertThat(Read.text("3\n3\n" + vertices + "0 1\n1 2\n").fault()).contains("cut short");
    assertThat(Read.text("3\n1\n" + vertices + "0 1\n1 2\n").fault()).contains("which is 2");
    assertThat(Read.text("5\n4\n" + vertices).fault()).contains("cut short");
  }

  @Test
  void aTrackThatStartsWithItsSizeOrWithWholeNumbersStaysATrack() {
    assertThat(Read.text("3\n0 0\n1 0\n1 2\n").shape()).isEqualTo("0 0, 1 0, 1 2");
    assertThat(Read.text("3\n2\n0 0\n1 0\n1 2\n").shape()).isEqualTo("0 0, 1 0, 1 2");
    assertThat(Read.text("2 7\n3 8\n4 8\n5 9\n").shape()).isEqualTo("2 7, 3 8, 4 8, 5 9");
    assertThat(Read.text("500 400\n500.5 401\n502 403\n").shape()).startsWith("500 400, 500.5");
  }

  @Test
  void edgesMayNameVerticesByTheirRowFromZeroOrOne() throws IOException {
    Walk walk = Walk.from(0, 0, 30, 2);
    for (String height : new String[] {"", " 12.5"}) {
      Folders.write(folder, "a.nodes", lines(30, i -> walk.x(i) + " " + walk.y(i) + height));
      for (int first = 0; first < 2; first++) {
        Folders.write(folder, "a.edges", edges(30, first, ""));
        assertThat(Read.files(folder).shape()).isEqualTo(path(walk));
      }
    }
    Folders.write(folder, "a.edges", "1 2\n2 3\n");
    assertThat(Read.files(folder).fault()).contains("from 0 or from 1");
  }

  @Test
  void rowsThatMayBeNoVerticesNeverShiftTheOthersInSilence() throws IOException {
    Walk walk = Walk.from(0, 0, 30, 2);
    String vertices = lines(30, i -> walk.x(i) + " " + walk.y(i));
    assertThat(Read.text("30\n" + vertices + edges(30, 0, "")).shape()).isEqualTo(path(walk));
    assertThat(Read.text("58 30\n" + vertices + edges(30, 0, "").repeat(2)).warnings())
        .anyMatch(doubt -> doubt.contains("no edge reaches the last vertex"));
    Folders.write(folder, "a.nodes", vertices.replace("\n", " 0\n"));
    Folders.write(folder, "a.edges", edges(30, 0, "").replaceAll("\\d+", "$0.000e+00"));
    assertThat(Read.files(folder).shape()).isEqualTo(path(walk));
    Folders.write(folder, "a.nodes", "0 1\n" + vertices);
    assertThat(Read.files(folder).fault()).contains("pandas");
  }

  @Test
  void aLargeGraphOfWholeNumbersIsNotTakenForATrackInSilence() {
    String text = "9000 8999\n" + lines(9000, i -> 3 * i + " " + i % 2) + edges(9000, 0, "");
    assertThat(Read.text(text).warnings()).anyMatch(doubt -> doubt.contains("--format graph"));
    assertThat(Read.text(Read.with(Format.GRAPH), text).tracks().get(0).network()).isTrue();
  }

  @Test
  void theEndsOfWeightedEdgesAreFoundHoweverRowsAreCountedAndSpelled() throws IOException {
    Walk walk = Walk.from(0, 0, 30, 2);
    String vertices = lines(30, i -> walk.at(i));
    Folders.write(folder, "a.nodes", vertices);
    Folders.write(folder, "a.edges", edges(30, 1, " 1").replaceAll("\\d+", "$0.000e+00"));
    assertThat(Read.files(folder).shape()).isEqualTo(path(walk));
    Folders.write(folder, "a.nodes", vertices.replaceFirst("\n", "\n,\n"));
    assertThat(Read.files(folder).fault()).contains("line 2", "without a position");
    assertThat(Read.text("3 2\n,\n").fault()).contains("needs the columns x and y");
  }
}
