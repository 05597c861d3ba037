package lowdensity.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.track.Coordinates;

/** Tells the layouts without a header apart by their values, and refuses to guess between two. */
final class Headerless {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

  private final Reading reading;
  private final Sample sample;
  private final char delimiter;
  private final List<String> row;

  Headerless(Table table, Reading reading) {
    this.reading = reading;
    sample = table.sample();
    delimiter = table.delimiter();
    row = sample.first();
  }

  Layout layout(Format asked) {
    Format format = asked == Format.AUTO ? detect() : asked;
    return switch (format) {
      case XY ->
          Layout.bare(format, new Position.Pair(0, 1), Coordinates.PLANE, List.of(), timeFrom(2));
      case IDXY ->
          Layout.bare(format, new Position.Pair(1, 2), Coordinates.PLANE, List.of(0), timeFrom(3));
      case GRAPH ->
          Layout.bare(format, new Position.Pair(1, 2), Coordinates.PLANE, List.of(0), List.of());
      case SEGMENTS ->
          Layout.bare(
              format, new Position.Ends(0, 1, 2, 3), Coordinates.PLANE, List.of(), List.of());
      default -> throw new IllegalArgumentException(format + " is no table without a header");
    };
  }

  private List<Integer> timeFrom(int column) {
    if (row.size() > column + 1 && Times.isClock(row.get(column + 1))) {
      return List.of(column, column + 1);
    }
    return row.size() > column ? List.of(column) : List.of();
  }

  private Format detect() {
    int width = row.size();
    if (width == 2
        && sample.rows().get(0).size() == 3
        && isWhole(0)
        && repeatsFirst()
        && !isWhole(1)) {
      // An id and one coordinate, with the other column empty.
      return Format.IDXY;
    } else if (width == 2 || ((width == 3 || width == 4) && Times.isDate(row.get(2)))) {
      return Format.XY;
    } else if (width == 3) {
      return startsWithId() ? Format.IDXY : Format.XY;
    } else if (width == 4) {
      return fourColumns();
    }
    throw reading.fault(
        "there is no header, and "
            + width
            + " columns are no known layout; give the columns as numbers, such as --x 2 --y 3 --id"
            + " 1");
  }

  /**
   * Of three columns: spaces suggest {@code x y t} and commas {@code id,x,y}, unless the values say
   * otherwise.
   */
  private boolean startsWithId() {
    if (hasTextFirst()) {
      return true;
    } else if (!isWhole(0)) {
      // Spreadsheets and data frames save the id 7 as 7.0.
      return repeatsFirst()
          && sample.present(0).stream().allMatch(value -> value.matches("\\d++([.,]0++)?"))
          && (delimiter != Table.SPACE || !rises(2));
    } else if (delimiter != Table.SPACE && delimiter != '\t') {
      return true;
    } else if (rises(2) && (isWhole(1) || !repeatsFirst())) {
      return false;
    }
    return repeatsFirst() || (delimiter == '\t' && !isWhole(1));
  }

  private Format fourColumns() {
    if (hasTextFirst() || Times.isDate(row.get(3))) {
      return Format.IDXY;
    } else if (isWhole(0) && repeatsFirst() && !isWhole(2)) {
      throw reading.fault(
          "four columns without a header may be id,x,y,t or x1,y1,x2,y2; give --format idxy or"
              + " --format segments");
    }
    return Format.SEGMENTS;
  }

  /** Mostly text, that is: one damaged number does not make a column of ids. */
  private boolean hasTextFirst() {
    return 2 * sample.present(0).stream().filter(Numbers::looksNumeric).count()
        < sample.present(0).size();
  }

  private boolean isWhole(int index) {
    return sample.present(index).stream()
        .filter(Numbers::looksNumeric)
        .allMatch(value -> WHOLE.matcher(value).matches());
  }

  private boolean repeatsFirst() {
    return 2 * new HashSet<>(sample.values(0)).size() <= sample.size();
  }

  private boolean rises(int index) {
    double[] values = sample.present(index).stream().mapToDouble(Numbers::roughly).toArray();
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }
}
