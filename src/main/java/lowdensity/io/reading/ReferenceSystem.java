package lowdensity.io.reading;

import lowdensity.track.Coordinates;

/**
 * What a declared reference system means for a file's numbers.
 *
 * @param scale by which to multiply them: 1, unless they are angles in another unit than degrees
 */
public record ReferenceSystem(Coordinates coordinates, double scale) {
  public static final ReferenceSystem PLANE = new ReferenceSystem(Coordinates.PLANE, 1);
  public static final ReferenceSystem DEGREES = new ReferenceSystem(Coordinates.DEGREES, 1);

  /** Longitude and latitude in a unit of so many radians, however it was rounded. */
  static ReferenceSystem angles(double radians) {
    double degrees = Math.toDegrees(radians);
    return Math.abs(degrees - 1) < 1e-4
        ? DEGREES
        : new ReferenceSystem(Coordinates.DEGREES, degrees);
  }
}
