package lowdensity.io.format.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.brotli.BrotliCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.input.UnsynchronizedByteArrayInputStream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one row group, unpacked one at a time. Memory is taken for the bytes
 * that come, never for those that a header announces.
 */
final class ParquetPages implements PageReader {
  /** A page may be as long as this many of the longest fields: DuckDB's reach 100 MB. */
  private static final long FIELDS = 64;

  /** Snappy's own encoder looks back 64 KB. Others look further. */
  private static final int SNAPPY_WINDOW = 1 << 20;

  private final ParquetFile file;
  private final ParquetFile.Leaf leaf;
  private final ColumnMetaData chunk;
  private final InputStream in;
  private @Nullable PageHeader first;
  private @Nullable DictionaryPage dictionary;

  ParquetPages(ParquetFile file, ParquetFile.Leaf leaf, ColumnMetaData chunk) throws IOException {
    this.file = file;
    this.leaf = leaf;
    this.chunk = chunk;
    long start = chunk.getData_page_offset();
    long dictionaryStart = chunk.getDictionary_page_offset();
    in =
        file.range(
            dictionaryStart > 0 ? Math.min(dictionaryStart, start) : start,
            chunk.getTotal_compressed_size());
    PageHeader header = Util.readPageHeader(in);
    if (header.isSetDictionary_page_header()) {
      DictionaryPageHeader page = header.getDictionary_page_header();
      BytesInput bytes = unpack(stored(header), 0, header);
      if (page.getNum_values() > bytes.size()) {
        throw ParquetFile.damaged("a dictionary has more values than bytes");
      }
      dictionary = new DictionaryPage(bytes, page.getNum_values(), encoding(page.getEncoding()));
    } else {
      first = header;
    }
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = first == null ? Util.readPageHeader(in) : first;
        first = null;
        byte[] stored = stored(header);
        if (header.isSetData_page_header() && header.getData_page_header().getNum_values() > 0) {
          return versionOne(header, stored);
        } else if (header.isSetData_page_header_v2()
            && header.getData_page_header_v2().getNum_values() > 0) {
          return versionTwo(header, stored);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage versionOne(PageHeader header, byte[] stored) throws IOException {
    DataPageHeader page = header.getData_page_header();
    BytesInput bytes = unpack(stored, 0, header);
    ParquetCounts counts = new ParquetCounts(page.getNum_values());
    ByteBufferInputStream content = bytes.toInputStream();
    counts.skipLevels(content, page.getRepetition_level_encoding(), leaf.repetition());
    counts.skipLevels(content, page.getDefinition_level_encoding(), leaf.definition());
    counts.checkValues(content, page.getEncoding());
    return new DataPageV1(
        bytes,
        page.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** The levels come first, and are never compressed. */
  private DataPage versionTwo(PageHeader header, byte[] stored) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    int repetitions = page.getRepetition_levels_byte_length();
    int definitions = page.getDefinition_levels_byte_length();
    if (repetitions < 0 || definitions < 0 || definitions > stored.length - repetitions) {
      throw ParquetFile.damaged("the levels are longer than their page");
    }
    int levels = repetitions + definitions;
    BytesInput repeated = BytesInput.from(stored, 0, repetitions);
    BytesInput defined = BytesInput.from(stored, repetitions, definitions);
    BytesInput values =
        page.isIs_compressed() && levels < stored.length
            ? unpack(stored, levels, header)
            : BytesInput.from(stored, levels, stored.length - levels);
    ParquetCounts counts = new ParquetCounts(page.getNum_values());
    counts.checkLevels(repeated.toInputStream(), leaf.repetition());
    counts.checkLevels(defined.toInputStream(), leaf.definition());
    counts.checkValues(values.toInputStream(), page.getEncoding());
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        repeated,
        defined,
        encoding(page.getEncoding()),
        values,
        null);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
    return Encoding.valueOf(stated.name());
  }

  private byte[] stored(PageHeader header) throws IOException {
    long limit = FIELDS * file.limits().field();
    if (Math.max(header.getUncompressed_page_size(), header.getCompressed_page_size()) > limit) {
      throw new ParquetFile.Refusal(
          "a page of the Parquet file is longer than the limit of "
              + limit
              + " bytes, which is "
              + FIELDS
              + " times --max-field");
    }
    file.countUnpacked(Math.max(0, header.getUncompressed_page_size()));
    byte[] bytes = in.readNBytes(header.getCompressed_page_size());
    if (bytes.length < header.getCompressed_page_size()) {
      throw ParquetFile.damaged("a page is longer than its column");
    } else if (header.isSetCrc()) {
      CRC32 crc = new CRC32();
      crc.update(bytes);
      if ((int) crc.getValue() != header.getCrc()) {
        throw ParquetFile.damaged("a page has a wrong checksum");
      }
    }
    return bytes;
  }

  private BytesInput unpack(byte[] stored, int from, PageHeader header) throws IOException {
    int size = header.getUncompressed_page_size() - from;
    try (InputStream unpacked =
        decoder(
            UnsynchronizedByteArrayInputStream.builder().setByteArray(stored).setOffset(from).get(),
            size)) {
      byte[] bytes = unpacked.readNBytes(size);
      if (bytes.length < size || unpacked.read() >= 0) {
        throw ParquetFile.damaged("a page is not as long as its header says");
      }
      return BytesInput.from(bytes);
    }
  }

  private InputStream decoder(InputStream packed, int size) throws IOException {
    return switch (chunk.getCodec()) {
      case UNCOMPRESSED -> packed;
      case SNAPPY -> new SnappyCompressorInputStream(packed, Math.min(size + 1, SNAPPY_WINDOW));
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(packed)
              .setDecompressConcatenated(true)
              .get();
      case ZSTD -> new ZstdCompressorInputStream(packed);
      case BROTLI -> new BrotliCompressorInputStream(packed);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(packed);
      case LZ4, LZO ->
          throw new ParquetFile.Refusal(
              "Parquet's old compression "
                  + chunk.getCodec()
                  + " cannot be read; save the file again with Snappy or Zstandard");
    };
  }
}
