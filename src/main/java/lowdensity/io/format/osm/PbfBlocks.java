package lowdensity.io.format.osm;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/**
 * The blocks of a PBF file, unpacked, one after the other. Memory is taken as bytes arrive, and
 * never on the word of a length field.
 */
final class PbfBlocks {
  /** The format's own limits. */
  private static final int LONGEST_HEADER = 64 << 10;

  private static final int LONGEST_BLOCK = 32 << 20;

  /** The fields of a BlobHeader, and then those of a Blob. */
  private static final int TYPE = 1;

  private static final int DATA_SIZE = 3;
  private static final int RAW = 1;
  private static final int RAW_SIZE = 2;
  private static final int ZLIB = 3;
  private static final int LZ4 = 6;
  private static final int ZSTD = 7;

  private final InputStream in;
  private final Reading reading;
  private byte[] content = new byte[1 << 12];
  private ProtoMessage blob = new ProtoMessage(content, 0, 0);
  private String type = "";
  private long number;
  private long unpacked;

  PbfBlocks(InputStream in, Reading reading) {
    this.in = in;
    this.reading = reading;
  }

  /** Moves to the next block, unless the file ends here. */
  boolean next() throws IOException {
    number++;
    byte[] prefix = in.readNBytes(Integer.BYTES);
    if (prefix.length == 0) {
      return false;
    } else if (prefix.length < Integer.BYTES) {
      throw cutShort();
    }
    ProtoMessage header = take(ByteBuffer.wrap(prefix).getInt(), LONGEST_HEADER);
    type = header.again().at(TYPE).text();
    blob = take((int) header.at(DATA_SIZE).number(), LONGEST_BLOCK);
    return true;
  }

  String type() {
    return type;
  }

  /** The block's message, which is valid until the next block is unpacked. */
  ProtoMessage unpack() throws IOException {
    int packing = blob.next();
    packing = packing == RAW_SIZE ? blob.next() : packing;
    if (packing == RAW) {
      return blob.message();
    }
    int size = checked((int) blob.again().at(RAW_SIZE).number(), LONGEST_BLOCK);
    unpacked += size;
    if (unpacked > reading.limits().unpacked()) {
      throw reading.fault(reading.limits().unpackedExceeded());
    }
    int count = 0;
    try (InputStream bytes = decompress(packing)) {
      for (int got = 1; got > 0 && count < size; count += got) {
        if (count == content.length) {
          content = Arrays.copyOf(content, Math.min(size, 4 * count));
        }
        got = bytes.readNBytes(content, count, Math.min(size, content.length) - count);
      }
      if (count < size || bytes.read() >= 0) {
        throw damaged("it does not unpack to the " + size + " bytes that it declares");
      }
    } catch (IOException e) {
      throw damaged("it cannot be unpacked");
    }
    return new ProtoMessage(content, 0, size);
  }

  private InputStream decompress(int packing) throws IOException {
    return switch (packing) {
      case ZLIB -> new InflaterInputStream(blob.message().stream());
      case LZ4 -> new BlockLZ4CompressorInputStream(blob.message().stream());
      // A window need not be larger than the largest block.
      case ZSTD -> new ZstdInputStreamNoFinalizer(blob.message().stream()).setLongMax(25);
      default ->
          throw reading.fault(
              "block "
                  + number
                  + " is packed with none of zlib, LZ4 and Zstandard; write the file again with"
                  + " zlib");
    };
  }

  private ProtoMessage take(int length, int limit) throws IOException {
    byte[] bytes = in.readNBytes(checked(length, limit));
    if (bytes.length < length) {
      throw cutShort();
    }
    return new ProtoMessage(bytes, 0, length);
  }

  private int checked(int length, int limit) {
    if (length < 0 || length > limit) {
      throw damaged(
          "it declares "
              + Integer.toUnsignedString(length)
              + " bytes, and the format's limit is "
              + limit);
    }
    return length;
  }

  private BadInputException cutShort() {
    return reading.fault("the PBF file is cut short, in block " + number);
  }

  BadInputException damaged(String why) {
    return reading.fault("block " + number + " of the PBF file is damaged: " + why);
  }
}
