package lowdensity.io.format.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.io.format.FeatureLayer;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Tables;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import org.jspecify.annotations.Nullable;

/** Parquet: a layer of features if it declares a column of geometries, and else a table. */
public final class ParquetReader implements FormatReader {
  @Override
  public boolean reads(Format stated) {
    return stated == Format.PARQUET;
  }

  /** The second form has an encrypted footer. A text might start with the letters alone. */
  @Override
  public boolean claimsBytes(Input input) {
    String start = input.start();
    return (start.startsWith("PAR1") || start.startsWith("PARE"))
        && (start.chars().anyMatch(c -> c < '\t') || input.source().fileName().endsWith("parquet"));
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (!claimsBytes(input)) {
      throw reading.fault("this is no Parquet file; if it is something else, leave out --format");
    }
    try (ParquetFile file = new ParquetFile(input.file(), reading.limits())) {
      Optional<GeoParquet> geo = GeoParquet.of(file, reading);
      if (geo.isPresent()) {
        new FeatureLayer(Format.PARQUET, geo.get().features(), geo.get().system(), reading)
            .read(geo.get().holdsOnlyPoints());
      } else {
        List<ParquetColumn> columns = file.columns();
        Tables.read(
            Format.PARQUET,
            columns.stream().map(ParquetColumn::name).toList(),
            rows(columns, file.rows(), reading),
            reading);
      }
    }
  }

  private static Rows rows(List<ParquetColumn> columns, long count, Reading reading) {
    return new Rows() {
      private long row;

      @Override
      public @Nullable Row next() {
        if (row >= count) {
          return null;
        }
        List<String> fields = new ArrayList<>(columns.size());
        try {
          for (ParquetColumn column : columns) {
            fields.add(column.text(row));
          }
        } catch (IOException e) {
          throw reading.fault(row + 1, e);
        }
        return Row.of(fields, ++row);
      }
    };
  }
}
