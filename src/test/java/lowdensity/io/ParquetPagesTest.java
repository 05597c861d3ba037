package lowdensity.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import lowdensity.testing.Archives;
import lowdensity.testing.ParquetBytes;
import lowdensity.testing.ParquetBytes.Column;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages of version 2, Spark's timestamps and false headers, written by the specification. */
class ParquetPagesTest {
  /** One run of two definition levels of 1. */
  private static final byte[] BOTH_PRESENT = {2 << 1, 1};

  private static Column column(String name, Type type, byte[] values) throws IOException {
    byte[] packed = Archives.compress("gz", values);
    byte[] page = ByteBuffer.allocate(2 + packed.length).put(BOTH_PRESENT).put(packed).array();
    return new Column(
        name,
        type,
        new PageHeader(PageType.DATA_PAGE_V2, 2 + values.length, page.length)
            .setData_page_header_v2(new DataPageHeaderV2(2, 0, 2, Encoding.PLAIN, 2, 0)),
        page);
  }

  private static Read read(CompressionCodec codec, Consumer<PageHeader> change) throws IOException {
    ByteBuffer times = ByteBuffer.allocate(24).order(LITTLE_ENDIAN);
    times.putLong(500_000_000).putInt(2_440_589).putLong(0).putInt(2_440_588);
    // 1 and 2, and 3 and 4, as little-endian integers.
    Column x = column("x", Type.INT32, new byte[] {1, 0, 0, 0, 2, 0, 0, 0});
    Column y = column("y", Type.INT32, new byte[] {3, 0, 0, 0, 4, 0, 0, 0});
    change.accept(x.header());
    return Read.bytes(
        Read.with(), ParquetBytes.file(2, codec, x, y, column("time", Type.INT96, times.array())));
  }

  private static String refusal(Consumer<PageHeader> change) throws IOException {
    return read(CompressionCodec.GZIP, change).fault();
  }

  @Test
  void theyAreRead() throws IOException {
    Read read = read(CompressionCodec.GZIP, header -> {});
    assertThat(read.shape()).isEqualTo("2 4, 1 3");
    assertThat(read.tracks().get(0).points().time(1)).isEqualTo(86_400.5);
  }

  @Test
  void falseHeadersAreRefused() throws IOException {
    assertThat(refusal(header -> header.setUncompressed_page_size(2_000_000_000)))
        .contains("limit", "--max-field");
    assertThat(refusal(header -> header.setUncompressed_page_size(200_000_000)))
        .contains("not as long as its header says");
    assertThat(refusal(header -> header.setCompressed_page_size(200_000_000)))
        .contains("longer than its column");
    assertThat(refusal(header -> header.setCrc(1))).contains("checksum");
    assertThat(refusal(header -> header.getData_page_header_v2().setNum_values(1)))
        .contains("damaged");
  }

  /** A file whose column x has this one page, of two values. */
  private static Read page(Type type, Encoding encoding, int version, String levels, String values)
      throws IOException {
    int length = levels.length() / 2;
    byte[] page =
        HexFormat.of()
            .parseHex((version == 1 ? "%02x000000".formatted(length) : "") + levels + values);
    PageHeader header = new PageHeader(PageType.DATA_PAGE, page.length, page.length);
    if (version == 1) {
      header.setData_page_header(new DataPageHeader(2, encoding, Encoding.RLE, Encoding.RLE));
    } else {
      header
          .setType(PageType.DATA_PAGE_V2)
          .setData_page_header_v2(new DataPageHeaderV2(2, 0, 2, encoding, length, 0));
    }
    return Read.bytes(
        Read.with(),
        ParquetBytes.file(
            2,
            CompressionCodec.UNCOMPRESSED,
            new Column("x", type, header, page),
            new Column("y", type, header, page)));
  }

  /** The levels are one packed group, or a run of two; the numbers are 1 and 2. */
  @ParameterizedTest
  @CsvSource({
    "INT32, PLAIN, 0303, 0100000002000000",
    "INT32, DELTA_BINARY_PACKED, 0401, 80010402020200000000",
    "BYTE_ARRAY, DELTA_LENGTH_BYTE_ARRAY, 0401, 800104020200000000003132",
    "BYTE_ARRAY, DELTA_BYTE_ARRAY, 0401, 80010402000000000000800104020200000000003132"
  })
  void trueCountsAreRead(Type type, Encoding encoding, String levels, String values)
      throws IOException {
    for (int version : List.of(1, 2)) {
      assertThat(page(type, encoding, version, levels, values).shape()).isEqualTo("1 1, 2 2");
    }
  }

  /** ffffff7f is a count of 2^28 - 1, and 07 announces three packed groups. */
  @ParameterizedTest
  @CsvSource({
    "INT32, PLAIN, ffffff7f03, 0100000002000000",
    "INT32, PLAIN, 0703, 0100000002000000",
    "INT32, RLE_DICTIONARY, 0401, 080701",
    "INT32, RLE_DICTIONARY, 0401, 00ffffff7f",
    "BOOLEAN, RLE, 0401, 05000000ffffff7f01",
    "INT32, DELTA_BINARY_PACKED, 0401, 800104ffffff7f020200000000",
    "INT32, DELTA_BINARY_PACKED, 0401, 80808040040202020200000000",
    "BYTE_ARRAY, DELTA_LENGTH_BYTE_ARRAY, 0401, 800104ffffff7f0200000000003132",
    "BYTE_ARRAY, DELTA_BYTE_ARRAY, 0401, 80010402000000000000800104ffffff7f0200000000003132",
    "BYTE_ARRAY, DELTA_BYTE_ARRAY, 0401, 8001040200feffff7f00000000800104020200000000003132"
  })
  void falseCountsAreRefusedBeforeTheyTakeMemory(
      Type type, Encoding encoding, String levels, String values) throws IOException {
    for (int version : List.of(1, 2)) {
      assertThat(page(type, encoding, version, levels, values).fault())
          .contains("announces more than it holds");
    }
  }

  @Test
  void aRetiredCompressionIsNamed() throws IOException {
    assertThat(read(CompressionCodec.LZO, header -> {}).fault()).contains("LZO", "Snappy");
  }
}
