package lowdensity.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Parquet files made of single pages, for what DuckDB does not write: true forms and false. */
public final class ParquetBytes {
  /** An optional column with its one page. */
  @SuppressWarnings("ArrayRecordComponent") // Columns are never compared.
  public record Column(String name, Type type, PageHeader header, byte[] page) {}

  private ParquetBytes() {}

  public static byte[] file(int rows, CompressionCodec codec, Column... columns)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write("PAR1".getBytes(UTF_8));
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("root").setNum_children(columns.length));
    List<ColumnChunk> chunks = new ArrayList<>();
    for (Column column : columns) {
      int start = out.size();
      Util.writePageHeader(column.header(), out);
      out.write(column.page());
      int size = out.size() - start;
      schema.add(
          new SchemaElement(column.name())
              .setType(column.type())
              .setRepetition_type(FieldRepetitionType.OPTIONAL));
      chunks.add(
          new ColumnChunk(start)
              .setMeta_data(
                  new ColumnMetaData(
                      column.type(), List.of(), List.of(), codec, rows, size, size, start)));
    }
    int footer = out.size();
    Util.writeFileMetaData(
        new FileMetaData(2, schema, rows, List.of(new RowGroup(chunks, footer, rows))), out);
    out.write(ByteBuffer.allocate(4).putInt(Integer.reverseBytes(out.size() - footer)).array());
    out.write("PAR1".getBytes(UTF_8));
    return out.toByteArray();
  }
}
