package lowdensity.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.track.Coordinates;

/**
 * Where things are in a table. Columns count from 0.
 *
 * @param firstRow the number of lines above the data
 * @param header the names of the columns; empty if there is no header
 * @param geometry x and y; or x1, y1, x2 and y2; or one column of WKT
 * @param id the columns that together name a curve
 * @param time one column, or a date and a time
 * @param visible Movebank's marks for outliers
 * @param sample the first rows of data
 */
public record Layout(
    Format format,
    char delimiter,
    int firstRow,
    List<String> header,
    List<Integer> geometry,
    Coordinates coordinates,
    List<Integer> id,
    List<Integer> time,
    List<Integer> visible,
    List<List<String>> sample) {

  /** A column as messages name it. */
  public String column(int index) {
    return index < header.size()
        ? (index + 1) + " (" + header.get(index) + ")"
        : String.valueOf(index + 1);
  }

  /** How many fields a row needs. */
  public int needed() {
    return 1 + Stream.of(geometry, id, time).flatMap(List::stream).max(Integer::compare).orElse(0);
  }

  /** The format and the columns in use, for the user to check. */
  public String describe() {
    String what =
        geometry.size() == 1
            ? "WKT"
            : geometry.size() == 4
                ? "segments"
                : coordinates.isGeographic() ? "longitude, latitude" : "x, y";
    return format
        + " ("
        + what
        + ": "
        + names(geometry, ", ")
        + "; id: "
        + names(id, "+")
        + "; time: "
        + names(time, "+")
        + ")";
  }

  private String names(List<Integer> columns, String joint) {
    return columns.isEmpty()
        ? "none"
        : columns.stream()
            .map(i -> i < header.size() ? header.get(i) : "column " + (i + 1))
            .collect(Collectors.joining(joint));
  }

  /** Whether the first value that a column has in the sample is of this form. */
  public static boolean holds(List<List<String>> sample, int column, Predicate<String> form) {
    return values(sample, List.of(column)).stream()
        .filter(value -> !Numbers.isMissing(value))
        .limit(1)
        .anyMatch(form);
  }

  /** The values of some columns in the sample. */
  public static List<String> values(List<List<String>> sample, List<Integer> columns) {
    return sample.stream()
        .flatMap(row -> columns.stream().filter(i -> i < row.size()).map(row::get))
        .toList();
  }
}
