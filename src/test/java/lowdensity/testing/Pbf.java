package lowdensity.testing;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.StringTable;
import crosby.binary.Osmformat.Way;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** The pieces of an OpenStreetMap PBF file, written by the format's own classes. */
public final class Pbf {
  private static final List<String> STRINGS = List.of("", "highway", "building", "path", "yes");

  private Pbf() {}

  public static byte[] header(String... requiredFeatures) throws IOException {
    return block(
        "OSMHeader",
        zlib(
            HeaderBlock.newBuilder()
                .addRequiredFeatures("OsmSchema-V0.6")
                .addRequiredFeatures("DenseNodes")
                .addAllRequiredFeatures(List.of(requiredFeatures))
                .build()));
  }

  /** Dense nodes from id, longitude and latitude of each, in the block's units. */
  public static PrimitiveGroup nodes(long... values) {
    DenseNodes.Builder dense = DenseNodes.newBuilder();
    for (int i = 0; i < values.length; i += 3) {
      dense.addId(values[i] - (i == 0 ? 0 : values[i - 3]));
      dense.addLon(values[i + 1] - (i == 0 ? 0 : values[i - 2]));
      dense.addLat(values[i + 2] - (i == 0 ? 0 : values[i - 1]));
    }
    return PrimitiveGroup.newBuilder().setDense(dense).build();
  }

  /** A way with the tag highway=path, or else building=yes. */
  public static Way way(long id, boolean road, long... nodes) {
    Way.Builder way = Way.newBuilder().setId(id).addKeys(road ? 1 : 2).addVals(road ? 3 : 4);
    for (int i = 0; i < nodes.length; i++) {
      way.addRefs(nodes[i] - (i == 0 ? 0 : nodes[i - 1]));
    }
    return way.build();
  }

  public static PrimitiveGroup ways(List<Way> ways) {
    return PrimitiveGroup.newBuilder().addAllWays(ways).build();
  }

  public static PrimitiveBlock.Builder primitives(PrimitiveGroup... groups) {
    return PrimitiveBlock.newBuilder()
        .setStringtable(
            StringTable.newBuilder()
                .addAllS(STRINGS.stream().map(ByteString::copyFromUtf8).toList()))
        .addAllPrimitivegroup(List.of(groups));
  }

  public static byte[] data(PrimitiveGroup... groups) throws IOException {
    return block("OSMData", zlib(primitives(groups).build()));
  }

  public static Blob raw(MessageLite message) {
    return Blob.newBuilder().setRaw(message.toByteString()).build();
  }

  public static Blob zlib(MessageLite message) throws IOException {
    return zlib(message.toByteArray());
  }

  public static Blob zlib(byte[] content) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    }
    return Blob.newBuilder().setRawSize(content.length).setZlibData(packed.toByteString()).build();
  }

  public static byte[] block(String type, Blob blob) {
    return join(frame(type, blob.getSerializedSize()), blob.toByteArray());
  }

  /** What stands before a block of this size. */
  public static byte[] frame(String type, int size) {
    byte[] header = BlobHeader.newBuilder().setType(type).setDatasize(size).build().toByteArray();
    return join(ByteBuffer.allocate(4).putInt(header.length).array(), header);
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
