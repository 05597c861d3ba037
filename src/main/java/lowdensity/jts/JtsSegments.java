package lowdensity.jts;

import java.util.stream.DoubleStream;
import lowdensity.geometry.Segments;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Turns a JTS geometry into {@link Segments}. */
public final class JtsSegments {
  private JtsSegments() {}

  /**
   * Returns the segments of all lines and polygon rings in the geometry, as one set. No segment
   * joins two lines, points add nothing, and x and y are taken as plane coordinates.
   *
   * @throws IllegalArgumentException if a coordinate is NaN, infinite or out of range
   */
  public static Segments of(Geometry geometry) {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      CoordinateSequence points = ((LineString) line).getCoordinateSequence();
      for (int i = 1; i < points.size(); i++) {
        ends.add(points.getX(i - 1))
            .add(points.getY(i - 1))
            .add(points.getX(i))
            .add(points.getY(i));
      }
    }
    return Segments.of(ends.build().toArray());
  }
}
