package lowdensity.io.table;

import java.util.Optional;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;
import org.locationtech.jts.geom.Point;

/** A column whose values are whole geometries: either all points, which are fixes, or lines. */
final class ShapeColumn {
  private ShapeColumn() {}

  /**
   * The first geometry of the sample, unless it is malformed: that is reported with its line,
   * later.
   */
  static Optional<Geometries.Parsed> first(Sample sample, Position.Shape shape, Reading reading) {
    try {
      return sample.present(shape.column()).stream()
          .limit(1)
          .filter(text -> Geometries.looksLike(text) || Geometries.isPosition(text))
          .map(text -> Geometries.parse(text, new Reading(reading.source(), reading.options()), 0))
          .findFirst();
    } catch (BadInputException malformed) {
      return Optional.empty();
    }
  }

  static boolean holdsPoints(Sample sample, Position.Shape shape, Reading reading) {
    return first(sample, shape, reading)
        .filter(first -> first.geometry() instanceof Point)
        .isPresent();
  }

  /** The x and y of a row's point; NaN if it has none. */
  static double[] point(Row row, int column, Layout layout, Reading reading) {
    String text = row.text(column);
    Geometries.Parsed parsed =
        Numbers.isMissing(text) ? null : Geometries.parse(text, reading, row.line());
    if (parsed == null || parsed.geometry().isEmpty()) {
      return new double[] {Double.NaN, Double.NaN};
    } else if (parsed.geometry() instanceof Point point
        && parsed.coordinates() == layout.coordinates()) {
      return new double[] {point.getX(), point.getY()};
    }
    throw reading.fault(
        row.line(),
        layout.column(column),
        text,
        "is not a point in the same system, as the rows above are");
  }
}
