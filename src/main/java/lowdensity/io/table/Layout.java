package lowdensity.io.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Setting;
import lowdensity.track.Coordinates;

/**
 * Where things are in a table. Columns count from 0.
 *
 * @param header the names of the columns; empty if there is no header
 * @param id the columns that together name a curve
 * @param time one column, or a date and a time of day in one or more columns each
 */
public record Layout(
    Format format,
    List<String> header,
    Position position,
    Coordinates coordinates,
    List<Integer> id,
    List<Integer> time) {
  /** A layout without a header. */
  public static Layout bare(
      Format format,
      Position position,
      Coordinates coordinates,
      List<Integer> id,
      List<Integer> time) {
    return new Layout(format, List.of(), position, coordinates, id, time);
  }

  /** A column as messages name it. */
  public String column(int index) {
    return index < header.size()
        ? (index + 1) + " (" + header.get(index) + ")"
        : String.valueOf(index + 1);
  }

  /** The setting that gives these columns a role. */
  Setting setting(String role, List<Integer> columns) {
    return new Setting(role, option(columns));
  }

  /** Columns as {@code --id} and {@code --time} take them: by name where that needs no quotes. */
  private String option(List<Integer> columns) {
    Header names = new Header(header);
    return columns.isEmpty()
        ? "none"
        : columns.stream()
            .map(
                i ->
                    i < header.size()
                            && header.get(i).matches("(?!(?i)none$)[A-Za-z][\\w.-]*")
                            && names.named(header.get(i)) == i
                        ? header.get(i)
                        : String.valueOf(i + 1))
            .collect(Collectors.joining("+"));
  }

  /** The settings that name a pair of coordinates. */
  List<Setting> settings(Position.Pair pair, boolean degrees) {
    return List.of(
        setting(degrees ? "lon" : "x", List.of(pair.x())),
        setting(degrees ? "lat" : "y", List.of(pair.y())));
  }

  Layout with(List<Integer> otherId, List<Integer> otherTime) {
    return new Layout(format, header, position, coordinates, otherId, otherTime);
  }

  /** How many fields a row needs. */
  int needed() {
    return 1
        + Stream.of(position.columns(), id, time)
            .flatMap(List::stream)
            .max(Integer::compare)
            .orElse(0);
  }

  /** The format and the columns in use, for the user to check. */
  public String describe() {
    return format
        + " ("
        + positionKind()
        + ": "
        + names(position.columns(), ", ")
        + "; id: "
        + names(id, "+")
        + "; time: "
        + names(time, "+")
        + ")";
  }

  private String positionKind() {
    if (position instanceof Position.Pair) {
      return coordinates.isGeographic() ? "longitude, latitude" : "x, y";
    }
    return position instanceof Position.Ends ? "segments" : "geometry";
  }

  String names(List<Integer> columns, String joint) {
    return columns.isEmpty()
        ? "none"
        : columns.stream()
            .map(i -> i < header.size() ? header.get(i) : "column " + (i + 1))
            .collect(Collectors.joining(joint));
  }
}
