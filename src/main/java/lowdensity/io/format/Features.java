package lowdensity.io.format;

import java.io.IOException;
import java.util.List;
import lowdensity.io.reading.Geometries;
import lowdensity.track.Points;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/** The features of one layer, one after the other: each has a shape and attributes. */
public interface Features {
  /** The lines and rings of a feature, or its one point. Neither leaves it empty. */
  public record Shape(Points points, boolean isPoint) {
    public static Shape empty() {
      return lines(new Points());
    }

    public static Shape lines(Points points) {
      return new Shape(points, false);
    }

    public static Shape point(double x, double y) {
      Points points = new Points();
      points.add(x, y);
      return new Shape(points, true);
    }

    /** Several points have no order, so they are no part of a curve. */
    public static Shape of(Geometry geometry) {
      return geometry instanceof Puntal && geometry.getNumPoints() == 1
          ? point(geometry.getCoordinate().x, geometry.getCoordinate().y)
          : lines(Geometries.lines(geometry));
    }

    public boolean hasLines() {
      return !isPoint && points.size() > 0;
    }
  }

  /** The names of the attributes. */
  List<String> attributes();

  /** Moves to the next feature; false at the end. */
  boolean next() throws IOException;

  Shape shape() throws IOException;

  /** An attribute as a table would hold it: empty if it is absent. */
  String value(int attribute) throws IOException;

  /** For messages: the feature's line, or else its number from 1. */
  long line();

  /** Whether there are points and no lines. It uses the features up, as far as the first line. */
  default boolean holdOnlyPoints() throws IOException {
    boolean points = false;
    while (next()) {
      Shape shape = shape();
      if (shape.hasLines()) {
        return false;
      }
      points |= shape.isPoint();
    }
    return points;
  }
}
