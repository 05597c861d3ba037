package lowdensity.io.format.parquet;

import java.io.IOException;
import java.util.Iterator;
import java.util.function.Function;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** One column of a Parquet file, through all row groups. Rows are asked for in rising order. */
final class ParquetColumn {
  /** Takes the values of a row: one, unless the column is in a list. */
  interface Values {
    /**
     * Takes one.
     *
     * @param value the reader at the value; null if it is absent
     * @param level the depth of the list that it goes on with; 0 for the first value of a row
     */
    void accept(@Nullable ColumnReader value, int level) throws IOException;
  }

  private final ParquetFile file;
  private final ParquetFile.Leaf leaf;
  private final int index;
  private final Iterator<RowGroup> groups;
  private final Function<ColumnReader, String> spelling;
  private @Nullable ColumnReader reader;
  private long nextRow;
  private long groupEnd;
  private long valuesLeft;
  private long textRow = -1;
  private String text = "";

  ParquetColumn(ParquetFile file, ParquetFile.Leaf leaf, int index) {
    this.file = file;
    this.leaf = leaf;
    this.index = index;
    groups = file.footer().getRow_groups().iterator();
    spelling = ParquetValues.spelling(leaf.element());
  }

  String name() {
    return leaf.name();
  }

  SchemaElement element() {
    return leaf.element();
  }

  /** How many lists deep its values lie. */
  int depth() {
    return leaf.repetition();
  }

  /** The value as a table would hold it. A list is written as in JSON. */
  String text(long row) throws IOException {
    if (row != textRow) {
      textRow = row;
      if (depth() == 0) {
        read(row, (value, level) -> text = value == null ? "" : spelling.apply(value));
      } else {
        text = list(row);
      }
      checkLength(text.length());
    }
    return text;
  }

  private String list(long row) throws IOException {
    StringBuilder list = new StringBuilder();
    read(
        row,
        (value, level) -> {
          int opened = depth() - level;
          list.append(level == 0 ? "" : "]".repeat(opened) + ",")
              .append("[".repeat(opened))
              .append(value == null ? "" : spelling.apply(value));
          checkLength(list.length());
        });
    return list.length() == depth() ? "" : list + "]".repeat(depth());
  }

  private void checkLength(int length) throws IOException {
    if (length > file.limits().field()) {
      throw new ParquetFile.Refusal(file.limits().fieldExceeded());
    }
  }

  void read(long row, Values values) throws IOException {
    ParquetFile.guarded(
        () -> {
          while (nextRow < row) {
            readRow((value, level) -> {});
          }
          readRow(values);
          return this;
        });
  }

  private void readRow(Values values) throws IOException {
    ColumnReader at = reader == null || nextRow == groupEnd ? nextGroup() : reader;
    if (valuesLeft <= 0 || at.getCurrentRepetitionLevel() != 0) {
      throw ParquetFile.damaged("a column has fewer rows than the file");
    }
    do {
      boolean present = at.getCurrentDefinitionLevel() == leaf.definition();
      values.accept(present ? at : null, at.getCurrentRepetitionLevel());
      if (present) {
        // Does nothing if the value was taken.
        at.skip();
      }
      at.consume();
    } while (--valuesLeft > 0 && at.getCurrentRepetitionLevel() > 0);
    if (++nextRow == groupEnd && valuesLeft > 0) {
      throw ParquetFile.damaged("a column has more rows than the file");
    }
  }

  private ColumnReader nextGroup() throws IOException {
    RowGroup group;
    do {
      group = groups.next();
    } while (group.getNum_rows() == 0);
    ColumnChunk chunk = group.getColumns().get(index);
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new ParquetFile.Refusal("this only lists other Parquet files; name those");
    } else if (chunk.getMeta_data().getType() != element().getType()) {
      throw ParquetFile.damaged("a column is not of the type that the schema says");
    }
    groupEnd += group.getNum_rows();
    valuesLeft = chunk.getMeta_data().getNum_values();
    Type type = element().getType();
    reader =
        new ColumnReaderImpl(
            new ColumnDescriptor(
                new String[] {name()},
                new PrimitiveType(
                    Repetition.OPTIONAL,
                    type == Type.BYTE_ARRAY
                        ? PrimitiveTypeName.BINARY
                        : PrimitiveTypeName.valueOf(type.name()),
                    element().getType_length(),
                    name()),
                leaf.repetition(),
                leaf.definition()),
            new ParquetPages(file, leaf, chunk.getMeta_data()),
            new PrimitiveConverter() {},
            writer());
    return reader;
  }

  /** The library works round the faults of some writers. */
  private VersionParser.@Nullable ParsedVersion writer() {
    try {
      return VersionParser.parse(String.valueOf(file.footer().getCreated_by()));
    } catch (VersionParser.VersionParseException e) {
      return null;
    }
  }
}
