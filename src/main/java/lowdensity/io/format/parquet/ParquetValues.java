package lowdensity.io.format.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import lowdensity.io.format.Cells;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveStringifier;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/** How the values of a Parquet column are written as text, by its physical and logical type. */
final class ParquetValues {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  /** More than any writer allows. A false scale would ask for that many zeros. */
  private static final int MOST_DECIMALS = 100;

  private ParquetValues() {}

  static Function<ColumnReader, String> spelling(SchemaElement column) {
    String meaning = meaning(column);
    if (meaning.equals("DECIMAL")) {
      return decimal(column);
    } else if (column.isSetLogicalType() && column.getLogicalType().isSetFLOAT16()) {
      PrimitiveStringifier half =
          Types.required(PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY)
              .length(2)
              .as(LogicalTypeAnnotation.float16Type())
              .named("half")
              .stringifier();
      return value -> Cells.of(Float.parseFloat(half.stringify(value.getBinary())));
    }
    return switch (column.getType()) {
      case BOOLEAN -> value -> String.valueOf(value.getBoolean());
      case FLOAT -> value -> Cells.of(value.getFloat());
      case DOUBLE -> value -> Cells.of(value.getDouble());
      case INT32 -> whole(meaning, ColumnReader::getInteger, 0xffff_ffffL);
      case INT64 -> whole(meaning, ColumnReader::getLong, -1);
      case INT96 -> ParquetValues::impalaTime;
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
          meaning.equals("UTF8")
              ? value -> value.getBinary().toStringUsingUTF8()
              : value -> Cells.of(value.getBinary().getBytesUnsafe());
    };
  }

  /** By the names of the older "converted types", which the logical types extend. */
  private static String meaning(SchemaElement column) {
    LogicalType type = column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
    if (type.isSetTIMESTAMP()) {
      return "TIMESTAMP_" + unit(type.getTIMESTAMP().getUnit());
    } else if (type.isSetTIME()) {
      return "TIME_" + unit(type.getTIME().getUnit());
    } else if (type.isSetDECIMAL()) {
      return "DECIMAL";
    } else if (type.isSetDATE()) {
      return "DATE";
    }
    return column.isSetConverted_type() ? column.getConverted_type().name() : "";
  }

  private static String unit(TimeUnit unit) {
    if (unit.isSetMILLIS()) {
      return "MILLIS";
    }
    return unit.isSetMICROS() ? "MICROS" : "NANOS";
  }

  private static Function<ColumnReader, String> whole(
      String meaning, ToLongFunction<ColumnReader> number, long mask) {
    if (meaning.startsWith("TIME")) {
      ChronoUnit unit = ChronoUnit.valueOf(meaning.substring(meaning.indexOf('_') + 1));
      return meaning.startsWith("TIMESTAMP")
          ? value -> Instant.EPOCH.plus(number.applyAsLong(value), unit).toString()
          : value ->
              DateTimeFormatter.ISO_LOCAL_TIME.format(
                  LocalTime.MIDNIGHT.plus(number.applyAsLong(value), unit));
    } else if (meaning.equals("DATE")) {
      return value -> LocalDate.ofEpochDay(number.applyAsLong(value)).toString();
    }
    return meaning.startsWith("UINT")
        ? value -> Long.toUnsignedString(number.applyAsLong(value) & mask)
        : value -> Long.toString(number.applyAsLong(value));
  }

  private static Function<ColumnReader, String> decimal(SchemaElement column) {
    int scale =
        column.isSetLogicalType() && column.getLogicalType().isSetDECIMAL()
            ? column.getLogicalType().getDECIMAL().getScale()
            : column.getScale();
    return value -> {
      if (scale < 0 || scale > MOST_DECIMALS) {
        throw new ArithmeticException("a false scale");
      }
      return new BigDecimal(unscaled(column.getType(), value), scale).toPlainString();
    };
  }

  private static BigInteger unscaled(Type type, ColumnReader value) {
    return switch (type) {
      case INT32 -> BigInteger.valueOf(value.getInteger());
      case INT64 -> BigInteger.valueOf(value.getLong());
      default -> new BigInteger(value.getBinary().getBytesUnsafe());
    };
  }

  /** Spark's usual timestamp: the nanoseconds of the day, and then the Julian day. */
  private static String impalaTime(ColumnReader value) {
    ByteBuffer bytes =
        ByteBuffer.wrap(value.getBinary().getBytesUnsafe()).order(ByteOrder.LITTLE_ENDIAN);
    return Instant.EPOCH
        .plusNanos(bytes.getLong())
        .plus(Duration.ofDays(bytes.getInt() - JULIAN_DAY_OF_1970))
        .toString();
  }
}
