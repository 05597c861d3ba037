package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.testing.Folders;
import lowdensity.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamCommandTest {
  @Test
  void eachRowIsTheStaticValueOfTheWindow() throws IOException {
    Segments walk = Shapes.walk(4, 120, 3);
    String table =
        IntStream.range(0, walk.size())
            .mapToObj(i -> walk.x2(i) + " " + walk.y2(i) + "\n")
            .collect(Collectors.joining("", "0.0 0.0\n", ""));
    List<String> rows =
        Run.withInput(table, "stream", "--window", 25).ok().columns("segments", "lambda");
    assertThat(rows).hasSize(121);
    for (int end = 0; end <= 120; end++) {
      Segments window =
          Segments.of(Arrays.copyOfRange(Shapes.ends(walk), 4 * Math.max(0, end - 25), 4 * end));
      assertThat(rows.get(end))
          .isEqualTo(
              window.size() + "," + LowDensity.using(Method.APPROX3).compute(window).value());
    }
  }

  @Test
  void idsAreFollowedApartAndOnlyChangesCanBePrinted() throws IOException {
    String table =
        "id,lon,lat,time\na,4,50,t1\nb,9,9,t2\na,4.001,50,t3\na,4.001,50,t4\na,4,50,t5\n";
    assertThat(Run.withInput(table, "stream", "--changes").ok().columns("curve", "time", "lambda"))
        .containsExactly("a,t1,0", "b,t2,0", "a,t3,1", "a,t5,2");
  }

  @Test
  void aFileOfAnyFormatIsReplayed(@TempDir Path folder) throws IOException {
    assertThat(
            Run.of(
                    "stream",
                    Folders.write(folder, "a.wkt", "MULTILINESTRING ((0 0, 2 0), (1 -1, 1 1))"))
                .ok()
                .columns("segments", "lambda"))
        .containsExactly("0,0", "1,1", "1,1", "2,2");
  }

  @Test
  void aPointIsAnsweredBeforeTheNextOneIsAskedFor() {
    List<String> lines = List.of("x,y\n", "0,0\n", "1,0\n", "0,0\n");
    StringWriter out = new StringWriter();
    List<Long> printedBeforeEachLine = new ArrayList<>();
    InputStream slow =
        new java.io.SequenceInputStream(
            Collections.enumeration(
                lines.stream()
                    .map(
                        line ->
                            new ByteArrayInputStream(line.getBytes(UTF_8)) {
                              @Override
                              public synchronized int read(byte[] buffer, int offset, int length) {
                                if (pos == 0) {
                                  printedBeforeEachLine.add(out.toString().lines().count());
                                }
                                return super.read(buffer, offset, length);
                              }
                            })
                    .toList()));
    Terminal terminal =
        new Terminal(
            slow,
            new PrintWriter(new BufferedWriter(out)),
            new PrintWriter(new StringWriter()),
            Map.of(),
            false,
            false);
    assertThat(Main.run(terminal, "stream")).isZero();
    assertThat(printedBeforeEachLine).containsExactly(0L, 0L, 2L, 3L);
  }
}
