package lowdensity.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import lowdensity.io.source.Decoding;
import lowdensity.track.BadInputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Writes CSV that stays text in a spreadsheet, and reads it back. */
public final class Csv {
  private static final CSVFormat OUTPUT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** A column may have no name, as pandas and R write their row names. */
  private static final CSVFormat INPUT =
      CSVFormat.DEFAULT.builder().setHeader().setAllowMissingColumnNames(true).get();

  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

  /** What starts a formula, and the apostrophe itself so that the guard can be undone. */
  private static final String GUARDED = "=+-@\t\r'";

  private Csv() {}

  /** One line, with its line end. Text that a spreadsheet would run gets an apostrophe in front. */
  public static String line(List<?> values) {
    StringBuilder line = new StringBuilder();
    try {
      OUTPUT.printRecord(line, values.stream().map(value -> guard(value.toString())).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Packs the text of a file whose name ends in {@code .gz}. */
  public static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String guard(String text) {
    return !text.isEmpty()
            && GUARDED.indexOf(text.charAt(0)) >= 0
            && !NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /**
   * Reads a file that {@link #line} wrote, giving each row as a function from column to value.
   *
   * @throws BadInputException if it is malformed, or {@code parse} throws an {@link
   *     IllegalArgumentException}
   */
  public static <T> List<T> read(Path file, Function<UnaryOperator<String>, T> parse) {
    return read(file, "not as this program writes it: ", parse);
  }

  /** The same for any file of that form, with these words before the cause of a fault. */
  public static <T> List<T> read(Path file, String lead, Function<UnaryOperator<String>, T> parse) {
    List<T> rows = new ArrayList<>();
    try (InputStream bytes = Files.newInputStream(file);
        Reader in =
            new Decoding(
                file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, null);
        CSVParser parser = INPUT.parse(in)) {
      for (CSVRecord row : parser) {
        rows.add(parse.apply(column -> unguard(row.get(column))));
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    } catch (UncheckedIOException | IllegalArgumentException e) {
      throw new BadInputException(
          file + ", row " + (rows.size() + 2) + ": " + lead + e.getMessage(), e);
    }
    return rows;
  }

  private static String unguard(String text) {
    return text.startsWith("'") ? text.substring(1) : text;
  }
}
