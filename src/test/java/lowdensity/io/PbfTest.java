package lowdensity.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Osmformat.PrimitiveGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import lowdensity.cli.Main;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.source.Limits;
import lowdensity.testing.Pbf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PbfTest {
  static final PrimitiveGroup NODES = Pbf.nodes(1, 10, 500, 2, -20, 500, 5, 30, 510);
  static final PrimitiveGroup WAYS =
      Pbf.ways(List.of(Pbf.way(1, true, 1, 2, 5), Pbf.way(2, false, 5, 1)));
  private static final String ROAD = "0.000001 0.00005, -0.000002 0.00005, 0.000003 0.000051";

  @TempDir Path folder;

  private static Read read(byte[]... blocks) {
    return Read.bytes(ReadOptions.DEFAULT, Pbf.join(blocks));
  }

  @Test
  void eachBlockHasItsOwnScaleAndOffsetsAndTheOrderIsFree() throws IOException {
    Blob shifted =
        Pbf.raw(
            Pbf.primitives(Pbf.nodes(5, 2, 1))
                .setGranularity(1000)
                .setLonOffset(1000)
                .setLatOffset(50_000)
                .build());
    Read read =
        read(
            Pbf.header(),
            Pbf.block("OSMData", shifted),
            Pbf.block("SomeIndex", Pbf.raw(WAYS)),
            Pbf.data(WAYS, Pbf.nodes(1, 10, 500, 2, -20, 500)));
    assertThat(read.shape()).isEqualTo(ROAD);
  }

  @Test
  void zstandardIsReadAndLzmaIsNamedAsUnread() throws IOException {
    byte[] content = Pbf.primitives(NODES, WAYS).build().toByteArray();
    Blob.Builder blob = Blob.newBuilder().setRawSize(content.length);
    blob.setZstdData(ByteString.copyFrom(Zstd.compress(content)));
    assertThat(read(Pbf.header(), Pbf.block("OSMData", blob.build())).shape()).isEqualTo(ROAD);
    blob.setLzmaData(ByteString.copyFrom(content));
    assertThat(read(Pbf.header(), Pbf.block("OSMData", blob.build())).fault()).contains("zlib");
  }

  @Test
  void anUnknownRequiredFeatureIsRefusedByName() throws IOException {
    assertThat(read(Pbf.header("Curves-V2"), Pbf.data(NODES, WAYS)).fault()).contains("Curves-V2");
  }

  @Test
  void aFileThatEndsInsideABlockIsCutShort() throws IOException {
    byte[] last = Pbf.data(WAYS);
    for (int kept = 1; kept < last.length; kept++) {
      assertThat(read(Pbf.header(), Pbf.data(NODES), Arrays.copyOf(last, kept)).fault())
          .contains("cut short, in block 3");
    }
  }

  @Test
  void theStatedLimitsHold() throws IOException {
    byte[] file = Pbf.join(Pbf.header(), Pbf.data(NODES, WAYS));
    assertThat(Read.bytes(Read.with(new Limits(100, 9, 2, 1000)), file).fault())
        .contains("--max-points");
    assertThat(Read.bytes(Read.with(new Limits(100, 9, 9, 50)), file).fault())
        .contains("--max-unpacked");
    byte[] endless = Pbf.data(Pbf.ways(List.of(Pbf.way(1, true, new long[1000]))));
    assertThat(
            Read.bytes(Read.with(new Limits(100, 9, 9999, 9999)), Pbf.join(Pbf.header(), endless))
                .fault())
        .contains("--max-field");
  }

  /** The last file is whole: its two million nodes would not fit the heap if they were held. */
  @Test
  void falseLengthsAndHugeBlocksAreRefusedUnderASmallHeap() throws Exception {
    Blob bomb = Pbf.zlib(new byte[40 << 20]);
    List<byte[]> endings =
        List.of(
            new byte[] {0x7f, -1, -1, -1, 0},
            Pbf.frame("OSMData", Integer.MAX_VALUE),
            Pbf.frame("OSMData", -1),
            Pbf.frame("OSMData", 31 << 20),
            Pbf.block("OSMData", bomb),
            Pbf.block("OSMData", bomb.toBuilder().setRawSize(1000).build()),
            Pbf.block("OSMData", Pbf.zlib(new byte[9]).toBuilder().setRawSize(31 << 20).build()));
    for (int i = 0; i < endings.size(); i++) {
      Files.write(folder.resolve(i + ".osm.pbf"), Pbf.join(Pbf.header(), endings.get(i)));
    }
    byte[][] blocks = new byte[252][];
    blocks[0] = Pbf.header();
    Arrays.fill(
        blocks,
        1,
        251,
        Pbf.data(
            Pbf.nodes(LongStream.range(0, 24_000).map(i -> 9 + i * 7919 % 1_000_003).toArray())));
    blocks[251] = Pbf.data(NODES, WAYS);
    Files.write(folder.resolve("whole.osm.pbf"), Pbf.join(blocks));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "density",
                "--output-format",
                "csv",
                folder.toString())
            .redirectErrorStream(true)
            .start();
    List<String> said = new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(said)
        .filteredOn(line -> line.matches(".*\\d.osm.pbf: .*block 2.*"))
        .hasSameSizeAs(endings);
    assertThat(said).anyMatch(line -> line.matches(".*whole.osm.pbf,.*,3,2,exact,2,.*"));
  }
}
