package lowdensity.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
  private static final Pattern MISSISSIPPI = Pattern.compile("(?i).*mississippi.*/[^/]*\\.txt");
  private static final Pattern YANGTZE = Pattern.compile("(?i).*yangtze.*/[^/]*\\.txt");

  /** Metres of Greek Grid northing for a degree of latitude, near enough to tell 38 from 24. */
  private static final double METRES_PER_DEGREE = 110_800;

  private final Reading reading;
  private final char delimiter;
  private final int firstRow;
  private final List<List<String>> sample;
  private final List<String> row;

  Headerless(Reading reading, char delimiter, int firstRow, List<List<String>> sample) {
    this.reading = reading;
    this.delimiter = delimiter;
    this.firstRow = firstRow;
    this.sample = sample;
    List<String> first = new ArrayList<>(sample.get(0));
    while (column(first.size() - 1).stream().allMatch(String::isEmpty)) {
      first.remove(first.size() - 1);
    }
    this.row = first;
  }

  Layout layout(Format asked) {
    Format format = asked == Format.AUTO ? detect() : asked;
    return switch (format) {
      case XY -> of(format, List.of(0, 1), Coordinates.PLANE, List.of(), timeFrom(2));
      case IDXY -> of(format, List.of(1, 2), Coordinates.PLANE, List.of(0), timeFrom(3));
      case GRAPH -> of(format, List.of(1, 2), Coordinates.PLANE, List.of(0), List.of());
      case SEGMENTS -> of(format, List.of(0, 1, 2, 3), Coordinates.PLANE, List.of(), List.of());
      case TDRIVE -> of(format, List.of(2, 3), Coordinates.DEGREES, List.of(0), List.of(1));
      case ATHENS ->
          of(
              format,
              latitudeFirst() ? List.of(5, 4) : List.of(4, 5),
              Coordinates.DEGREES,
              List.of(0, 1, 2),
              List.of(2, 3));
      // Which of the two columns is the longitude is not known, so they are never projected.
      case VESSEL_M -> of(format, List.of(1, 2), Coordinates.PLANE, List.of(), List.of());
      case VESSEL_Y -> of(format, List.of(0, 1), Coordinates.PLANE, List.of(), List.of());
      default -> throw new IllegalArgumentException(format + " is no table without a header");
    };
  }

  private Layout of(
      Format format,
      List<Integer> geometry,
      Coordinates coordinates,
      List<Integer> id,
      List<Integer> time) {
    return new Layout(
        format, delimiter, firstRow, List.of(), geometry, coordinates, id, time, List.of(), sample);
  }

  private List<Integer> timeFrom(int column) {
    boolean twoColumns = row.size() > column + 1 && Times.isClock(row.get(column + 1));
    return twoColumns
        ? List.of(column, column + 1)
        : row.size() > column ? List.of(column) : List.of();
  }

  private Format detect() {
    int width = row.size();
    if (width == 8 && Times.isDate(row.get(2)) && Times.isClock(row.get(3))) {
      return Format.ATHENS;
    } else if (width == 4 && Times.isDate(row.get(1))) {
      return Format.TDRIVE;
    }
    String place = reading.source().place();
    int mississippi =
        MISSISSIPPI.matcher(place).matches()
            ? place.toLowerCase(Locale.ROOT).lastIndexOf("mississippi")
            : -1;
    int yangtze =
        YANGTZE.matcher(place).matches()
            ? place.toLowerCase(Locale.ROOT).lastIndexOf("yangtze")
            : -1;
    if (mississippi != yangtze) {
      return mississippi > yangtze ? Format.VESSEL_M : Format.VESSEL_Y;
    } else if (width == 2
        && sample.get(0).size() == 3
        && isWhole(0)
        && repeatsFirst()
        && !isWhole(1)) {
      // An id and one coordinate, with the other column empty.
      return Format.IDXY;
    } else if (width == 2 || ((width == 3 || width == 4) && Times.isDate(row.get(2)))) {
      return Format.XY;
    } else if (width == 3) {
      return threeColumns();
    } else if (width == 4) {
      return fourColumns();
    }
    throw reading.fault(
        firstRow + 1,
        "there is no header, and "
            + width
            + " columns are no known layout; give the columns as numbers, such as --x 2 --y 3 --id"
            + " 1");
  }

  /** Spaces suggest {@code x y t} and commas {@code id,x,y}, unless the values say otherwise. */
  private Format threeColumns() {
    if (hasTextFirst()) {
      return Format.IDXY;
    } else if (!isWhole(0)) {
      // Spreadsheets and data frames save the id 7 as 7.0.
      boolean ids =
          repeatsFirst()
              && present(0).stream().allMatch(value -> value.matches("\\d++([.,]0++)?"))
              && (delimiter != Rows.SPACE || !rises(2));
      return ids ? Format.IDXY : Format.XY;
    }
    boolean timeLast = rises(2);
    if (delimiter == Rows.SPACE || delimiter == '\t') {
      return timeLast && (isWhole(1) || !repeatsFirst())
          ? Format.XY
          : repeatsFirst()
              ? Format.IDXY
              : delimiter == '\t' && !isWhole(1) ? Format.IDXY : Format.XY;
    }
    return Format.IDXY;
  }

  private Format fourColumns() {
    if (hasTextFirst() || Times.isDate(row.get(3))) {
      return Format.IDXY;
    } else if (isWhole(0) && repeatsFirst() && !(isWhole(1) && isWhole(2)) && !isWhole(2)) {
      throw reading.fault(
          "four columns without a header may be id,x,y,t or x1,y1,x2,y2; give --format idxy or"
              + " --format segments");
    }
    return Format.SEGMENTS;
  }

  private List<String> column(int index) {
    return Layout.values(sample, List.of(index));
  }

  private List<String> present(int index) {
    return column(index).stream().filter(value -> !Numbers.isMissing(value)).toList();
  }

  /** Mostly text, that is: one damaged number does not make a column of ids. */
  private boolean hasTextFirst() {
    return 2 * present(0).stream().filter(Numbers::looksNumeric).count() < present(0).size();
  }

  private boolean isWhole(int index) {
    return present(index).stream()
        .filter(Numbers::looksNumeric)
        .allMatch(value -> WHOLE.matcher(value).matches());
  }

  private boolean repeatsFirst() {
    return 2 * new HashSet<>(column(0)).size() <= sample.size();
  }

  private boolean rises(int index) {
    double[] values = present(index).stream().mapToDouble(Headerless::roughly).toArray();
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  private boolean latitudeFirst() {
    if (row.size() < 8) {
      return false;
    }
    double latitude = Math.max(roughly(row.get(6)), roughly(row.get(7))) / METRES_PER_DEGREE;
    return Math.abs(roughly(row.get(4)) - latitude) < Math.abs(roughly(row.get(5)) - latitude)
        && Math.abs(roughly(row.get(4)) - latitude) < 1;
  }

  private static double roughly(String value) {
    try {
      return Numbers.plain(value.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
