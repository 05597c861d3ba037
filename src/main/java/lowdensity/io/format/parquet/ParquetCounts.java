package lowdensity.io.format.parquet;

import java.io.IOException;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.format.Encoding;

/**
 * Checks the counts inside a page before the library decodes it. The library takes memory for
 * whatever they announce, and fills a run that is cut short with zeros.
 *
 * @param values how many the page's header announces, absent ones included
 */
record ParquetCounts(int values) {
  /** Writers round a count up to a whole block, of at most a few thousand values. */
  private static final int PADDING = 1 << 16;

  /** Steps over the levels of one kind in a page of version 1. */
  void skipLevels(ByteBufferInputStream in, Encoding encoding, int greatest) throws IOException {
    if (encoding == Encoding.BIT_PACKED) {
      in.skipFully(((long) values * BytesUtils.getWidthFromMaxInt(greatest) + 7) / 8);
    } else if (greatest > 0) {
      checkLevels(in.sliceStream(BytesUtils.readIntLittleEndian(in)), greatest);
    }
  }

  void checkLevels(ByteBufferInputStream in, int greatest) throws IOException {
    checkRuns(in, BytesUtils.getWidthFromMaxInt(greatest));
  }

  void checkValues(ByteBufferInputStream in, Encoding encoding) throws IOException {
    if (in.available() == 0) {
      return;
    }
    switch (encoding) {
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> checkRuns(in, in.read());
      case RLE -> checkRuns(in.sliceStream(BytesUtils.readIntLittleEndian(in)), 1);
      case DELTA_BINARY_PACKED, DELTA_LENGTH_BYTE_ARRAY -> countDeltas(in);
      case DELTA_BYTE_ARRAY -> {
        skipPrefixes(in);
        countDeltas(in);
      }
      default -> {}
    }
  }

  /** A run repeats one value, or packs groups of eight. Some writers cut the last group short. */
  private void checkRuns(ByteBufferInputStream in, int width) throws IOException {
    for (long seen = 0; seen < values && in.available() > 0; ) {
      int header = BytesUtils.readUnsignedVarInt(in);
      long count = Integer.toUnsignedLong(header) / 2;
      boolean packed = header % 2 != 0;
      if (packed) {
        require(8 * count <= (long) values + PADDING && (count - 1) * width <= in.available());
      }
      seen += packed ? 8 * count : count;
      in.skipFully(Math.min(in.available(), packed ? count * width : (width + 7) / 8));
    }
  }

  /** Looks ahead at the size of a block, the number of its parts, and the count of values. */
  private int countDeltas(ByteBufferInputStream in) throws IOException {
    in.mark(in.available());
    int number = 0;
    for (int k = 0; k < 3; k++) {
      number = BytesUtils.readUnsignedVarInt(in);
      require(number >= 0 && number - PADDING <= values);
    }
    in.reset();
    return number;
  }

  /** Each text begins with so many bytes of the one before it. */
  private void skipPrefixes(ByteBufferInputStream in) throws IOException {
    int count = countDeltas(in);
    DeltaBinaryPackingValuesReader lengths = new DeltaBinaryPackingValuesReader();
    lengths.initFromPage(values, in);
    for (int k = 0; k < count; k++) {
      require(lengths.readInteger() <= (long) in.available() + PADDING);
    }
  }

  private static void require(boolean holds) throws IOException {
    if (!holds) {
      throw ParquetFile.damaged("a page announces more than it holds");
    }
  }
}
