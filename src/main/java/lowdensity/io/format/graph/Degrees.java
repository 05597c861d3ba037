package lowdensity.io.format.graph;

import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.Coordinates;
import org.locationtech.jts.geom.Envelope;

/** What the extent of a graph's vertices says about their being longitude and latitude. */
final class Degrees {
  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

  private Degrees() {}

  /** What the user says, or else degrees if they were found. */
  static Coordinates orPlane(boolean found, Reading reading) {
    return reading.options().coordinatesOr(found ? Coordinates.DEGREES : Coordinates.PLANE);
  }

  static boolean fit(Envelope extent) {
    return WORLD.covers(extent);
  }

  /**
   * Whether they are a small patch of the world, far from 0, 0. Plane coordinates that small would
   * start near their origin.
   */
  static boolean areEvident(Envelope extent) {
    double span = Math.max(extent.getWidth(), extent.getHeight());
    return fit(extent)
        && span < Thresholds.REGION_DEGREES
        && Thresholds.WIDTHS_FROM_ORIGIN * span < Math.hypot(extent.getMinX(), extent.getMinY())
        && (extent.getMinX() % 0.125 != 0 || extent.getMinY() % 0.125 != 0);
  }
}
