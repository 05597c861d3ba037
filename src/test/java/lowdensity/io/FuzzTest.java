package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.testing.Archives;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Splitting;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged input gives tracks or a clear error, and never another exception. For a long run: {@code
 * mvn -Dquick test -Dtest=FuzzTest -Dfuzz.rounds=500000}.
 */
class FuzzTest {
  static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4_000);

  private static final List<String> SEEDS =
      List.of(
          FormatsTest.PLT,
          FormatsTest.GPX,
          FormatsTest.GEOJSON,
          FormatsTest.WKT,
"""
id,visible,date,time,lon,lat
a,true,01/02/2020,10:00:00,4.5,50
"b",false,2020-02-01,11:00,4.25,51
a,true,13/02/2020,9:00 pm,4,52
""",
          "Title\nx;y;t\n1,5;2.000,5;3\n4;5;6\n",
          "1 2 3\n4 5 6\n",
          "a,1,2\nb,3,4\n",
          "0,1,2,3\n4,5,6,7\n",
          "WKT,id\n\"LINESTRING (0 0, 1 1)\",a\n",
          "9,2008-02-02 15:00:00,116.5,39.5\n9,2008-02-02 15:10:00,116.5,39.5\n",
          "1;1;10/09/2002;09:00:00;23.5;38;456000;4205000\n");

  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "\t",
          " ",
          "-",
          ".",
          "#",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "&",
          "e",
          "1e308",
          "1e-300",
          "99999999999999999999",
          "NaN",
          "null",
          "\0",
          "é",
          ":",
          "/",
          "90",
          "180");

  @TempDir Path folder;

  static byte[] damage(byte[] original, SplittableRandom random) {
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to =
          random.nextInt(12) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(6));
      int copyFrom = random.nextInt(original.length);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(5)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(original, copyFrom, random.nextInt(original.length - copyFrom));
        case 2 -> {}
        default -> out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  /** Damage that keeps every offset, and so reaches deep into a binary format. */
  static byte[] overwrite(byte[] original, SplittableRandom random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) 0xff);
        case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        default -> bytes[at] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }

  /** Whether the input was usable. */
  static boolean survives(Supplier<Read> reader, byte[] input) {
    try {
      Read read = reader.get();
      for (Track track : read.tracks()) {
        Curve curve = new Curve(track, Projection.LOCAL);
        Density density = LowDensity.exact(curve.segments());
        assertThat(curve.segments().count(density.witness())).isEqualTo(density.upperBound());
        assertThat(curve.toInput(density.witness()).radius()).isEqualTo(density.witness().radius());
      }
      assertThat(read.faults()).noneMatch(fault -> fault.contains("Exception"));
      return read.faults().isEmpty();
    } catch (BadInputException outOfRange) {
      return false;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("on the input " + new String(input, UTF_8), e);
    }
  }

  @Test
  void textFormats() {
    SplittableRandom random = new SplittableRandom(1);
    int usable = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = damage(SEEDS.get(round % SEEDS.size()).getBytes(UTF_8), random);
      Format format =
          random.nextInt(5) == 0
              ? List.of(Format.values()).get(random.nextInt(Format.values().length))
              : Format.AUTO;
      ReadOptions options =
          Read.with(
              format,
              random.nextInt(4) == 0
                  ? new Splitting(600, 300, random.nextInt(2), 2)
                  : Splitting.NONE);
      usable += survives(() -> Read.bytes(options, input), input) ? 1 : 0;
    }
    assertThat(usable).as("both outcomes are exercised").isBetween(ROUNDS / 20, ROUNDS * 19 / 20);
  }

  @Test
  void graphsAndArchives() throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    List<List<String>> graphs =
        List.of(
            List.of(FormatsTest.DIMACS_CO, FormatsTest.DIMACS_GR),
            List.of("1,0,0\n2,1,0\n3,1,1\n", "from,to\n1,2\n2,3\n"));
    int refused = 0;
    for (int round = 0; round < ROUNDS / 8; round++) {
      List<byte[]> graph =
          new ArrayList<>(
              graphs.get(round % 2).stream().map(text -> text.getBytes(UTF_8)).toList());
      int half = random.nextInt(2);
      boolean inside = random.nextBoolean();
      graph.set(half, inside ? damage(graph.get(half), random) : graph.get(half));
      byte[] zip = Archives.zip("g.co", graph.get(0), "g.gr", graph.get(1));
      if (!inside) {
        zip[random.nextInt(zip.length)] = (byte) random.nextInt(256);
      }
      Path file = Files.write(folder.resolve("g.zip"), zip);
      refused += survives(() -> Read.files(file), graph.get(half)) ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }
}
