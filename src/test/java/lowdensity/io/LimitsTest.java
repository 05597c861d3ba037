package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.source.Limits;
import lowdensity.testing.Archives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past a limit, reading stops early and names the option. */
class LimitsTest {
  private static final ReadOptions TIGHT = Read.with(new Limits(50_000, 8, 1_000, 100_000));

  /** Reads a source that never ends: only a refusal can return. */
  private static String refusal(String start, String repeated) {
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            assertThat(at).isLessThan(500_000);
            long i = at++;
            return i < start.length()
                ? start.charAt((int) i)
                : repeated.charAt((int) ((i - start.length()) % repeated.length()));
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            buffer[offset] = (byte) read();
            return 1;
          }
        };
    return Read.of(new Loader(TIGHT, endless), Path.of("-")).fault();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "x,y/1,2/3,\" # a # --max-field",
        "x,y/1,2/ # , # --max-field",
        "no line end # a # --max-field",
        "<gpx><trk><name> # a # --max-field",
        "<gpx a=\" # a # --max-field",
        "{\"a\":\" # a # --max-field",
        "LINESTRING ( # 1 # --max-field",
        "Geolife trajectory////// # 1 # --max-field",
        "<gpx> # <a> # --max-nesting",
        "{\"a\": # [ # --max-nesting",
        "LINESTRING # ( # --max-nesting",
        "x,y/ # 1,2/ # --max-points",
        "<gpx><trk><trkseg> # <trkpt lat='1' lon='1'></trkpt> # --max-points",
        "{\"coordinates\":[ # [1,2], # --max-points",
        "LINESTRING ( # 1 2, # --max-points",
        "Geolife trajectory////// # 1,2,0,0,0,d,t/ # --max-points",
        "0,0,1,1/ # 1,2,3,4/ # --max-points"
      })
  void endlessInputIsRefused(String start, String repeated, String option) {
    assertThat(
            refusal(
                start.replace('/', '\n'),
                repeated.startsWith("<") ? repeated : repeated.replace('/', '\n')))
        .contains("limit", option);
  }

  @Test
  void archivesThatUnpackToTooMuchOrNestTooDeepAreRefused() throws IOException {
    String large = "x,y\n1,2\n" + "\n".repeat(200_000);
    assertThat(Read.bytes(TIGHT, Archives.gzip(large)).fault()).contains("--max-unpacked");
    assertThat(Read.bytes(TIGHT, Archives.zip("a.csv", large)).fault()).contains("--max-unpacked");
    byte[] nested = Archives.zip("a.csv", "x,y\n1,2\n");
    for (int depth = 0; depth < 8; depth++) {
      nested = Archives.zip("a.zip", nested);
    }
    assertThat(Read.bytes(TIGHT, nested).fault()).contains("--max-nesting");
  }
}
