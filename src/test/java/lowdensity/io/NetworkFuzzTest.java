package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import lowdensity.io.reading.ReadOptions;
import lowdensity.testing.Pbf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged network gives a track or a clear error, and never another exception. */
class NetworkFuzzTest {
  private static final int ROUNDS = FuzzTest.ROUNDS / 4;

  @TempDir Path folder;

  @Test
  void singleFiles() throws IOException {
    byte[] blocks =
        Pbf.block("OSMData", Pbf.raw(Pbf.primitives(PbfTest.NODES, PbfTest.WAYS).build()));
    List<byte[]> seeds =
        List.of(
            Pbf.join(Pbf.header(), blocks),
            Pbf.join(Pbf.header(), Pbf.data(PbfTest.NODES, PbfTest.WAYS)),
            OsmTest.XML.getBytes(UTF_8),
            GraphFormatsTest.GRAPHML.getBytes(UTF_8));
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] seed = seeds.get(round % seeds.size());
      byte[] damaged =
          random.nextBoolean() ? FuzzTest.damage(seed, random) : FuzzTest.overwrite(seed, random);
      read += FuzzTest.survives(() -> Read.bytes(ReadOptions.DEFAULT, damaged), damaged) ? 1 : 0;
    }
    assertThat(read).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  @Test
  void pairsOfFiles() throws IOException {
    List<List<String>> seeds =
        List.of(
            List.of("a_node.tntp", GraphFormatsTest.NODES, "a_net.tntp", GraphFormatsTest.LINKS),
            List.of(
                "b.cnode",
                "3\n0 0.5 1\n1 2.5 1\n2 4 7\n",
                "b.cedge",
                "% c\n0 0 1 2.0\n1 1 2 6.5\n"),
            List.of(
                "nodes",
                "osmid,geom\n5,POINT (1 2)\n6,POINT (2 2)\n",
                "edges",
                "u,v,geometry\n5,6,\n6,5,\"LINESTRING (2 2, 3 3, 1 2)\"\n"));
    SplittableRandom random = new SplittableRandom(2);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> seed = seeds.get(round % seeds.size());
      int half = 2 * random.nextInt(2);
      byte[] damaged = FuzzTest.damage(seed.get(half + 1).getBytes(UTF_8), random);
      Path file = Files.write(folder.resolve(seed.get(half)), damaged);
      Path other = Files.writeString(folder.resolve(seed.get(2 - half)), seed.get(3 - half));
      read += FuzzTest.survives(() -> Read.files(file, other), damaged) ? 1 : 0;
    }
    assertThat(read).isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }
}
