package lowdensity.io.table;

import java.util.List;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.track.Coordinates;

/**
 * Where things are in a table. Columns count from 0.
 *
 * @param id the columns that together name a curve
 * @param time one column, or a date and a time of day in one or more columns each
 */
public record Layout(
    Format format,
    Header header,
    Position position,
    Coordinates coordinates,
    List<Integer> id,
    List<Integer> time) {
  /** A layout without a header. */
  public static Layout bare(
      Format format, Position position, Coordinates units, List<Integer> id, List<Integer> time) {
    return new Layout(format, new Header(List.of()), position, units, id, time);
  }

  /** How many fields a row needs. */
  int needed() {
    return 1 + used().max(Integer::compare).orElse(0);
  }

  Stream<Integer> used() {
    return Stream.of(position.columns(), id, time).flatMap(List::stream);
  }

  /** The format and the columns in use, for the user to check. */
  public String describe() {
    return describe(id, time);
  }

  String describe(List<Integer> chosenId, List<Integer> chosenTime) {
    String pair = coordinates.isGeographic() ? "longitude, latitude" : "x, y";
    String other = position instanceof Position.Ends ? "segments" : "geometry";
    return "%s (%s: %s; id: %s; time: %s)"
        .formatted(
            format,
            position instanceof Position.Pair ? pair : other,
            header.list(position.columns(), ", "),
            header.list(chosenId, "+"),
            header.list(chosenTime, "+"));
  }
}
