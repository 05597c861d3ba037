package lowdensity.track;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;

/**
 * The stereographic projection of the WGS 84 ellipsoid, centred on one curve, in metres. It is
 * conformal and has no seam, so it holds across 0°, ±180° and the poles. Its scale is 1 at the
 * centre and 1.006 at 1,000 km from it.
 */
public final class LocalProjection {
  /**
   * Added to both coordinates. A double in degrees is only good to about 3 nm on the ground. Near
   * the origin a double in metres claims far more, and the tie rule would believe it; out here its
   * 4 ulp are 30 nm, which covers the rounding of the input and of the projection.
   */
  private static final double FALSE_ORIGIN = 5e7;

  /** Enough points to find the middle of a curve. */
  private static final int SAMPLE = 256;

  private final StereographicAzimuthalProjection stereographic =
      new StereographicAzimuthalProjection();
  private final double perDegree;
  private final double firstLongitude;

  /** The centre's longitude, east of the first point. */
  private final double centreEast;

  /** Centres on the mean direction of the points, which a stray fix hardly moves. */
  public LocalProjection(Points points, Coordinates coordinates) {
    perDegree = coordinates.perDegree();
    firstLongitude = points.x(0) / perDegree;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < points.size(); i += 1 + points.size() / SAMPLE) {
      double east = Math.toRadians(decimal(eastOfFirst(points.x(i))));
      double north = Math.toRadians(points.y(i) / perDegree);
      x += Math.cos(north) * Math.cos(east);
      y += Math.cos(north) * Math.sin(east);
      z += Math.sin(north);
    }
    centreEast = Math.rint(Math.toDegrees(Math.atan2(y, x)) * 1024) / 1024;
    // Off the equator and the poles, Proj4J uses one set of formulas for every centre.
    double latitude = Math.toDegrees(Math.atan2(z, Math.hypot(x, y)));
    stereographic.setEllipsoid(Ellipsoid.WGS84);
    stereographic.setProjectionLatitudeDegrees(
        Math.min(Math.floor(latitude * 1024) + 0.5, 90 * 1024 - 0.5) / 1024);
    stereographic.initialize();
  }

  /** Projects a point of the curve. */
  public double[] project(double longitude, double latitude) {
    return forward(decimal(eastOfFirst(longitude)), latitude / perDegree);
  }

  /** Projects a ball's centre, which is no decimal. Undoes {@link #unproject}. */
  public double[] projectCentre(double longitude, double latitude) {
    return forward(eastOfFirst(longitude), latitude / perDegree);
  }

  /**
   * The longitude and latitude of a point of the plane. Proj4J's inverse stops near a millimetre,
   * and a witness on a tie needs nanometres, so the aim is corrected until the round trip closes.
   */
  public double[] unproject(double x, double y) {
    ProjCoordinate aim = new ProjCoordinate(x - FALSE_ORIGIN, y - FALSE_ORIGIN);
    double[] closest = new double[2];
    double leastMiss = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 12 && leastMiss > 0; step++) {
      ProjCoordinate degrees = stereographic.inverseProject(aim, new ProjCoordinate());
      double[] guess = {
        wrap(firstLongitude + wrap(centreEast + degrees.x)) * perDegree, degrees.y * perDegree
      };
      double[] back = projectCentre(guess[0], guess[1]);
      double miss = Math.hypot(back[0] - x, back[1] - y);
      if (miss < leastMiss) {
        leastMiss = miss;
        closest = guess;
      }
      double gain = miss > 2 * Math.ulp(FALSE_ORIGIN) ? 1 : 0.4;
      aim = new ProjCoordinate(aim.x + gain * (x - back[0]), aim.y + gain * (y - back[1]));
    }
    return closest;
  }

  private double[] forward(double east, double latitude) {
    ProjCoordinate plane =
        stereographic.project(
            new ProjCoordinate(wrap(east - centreEast), latitude), new ProjCoordinate());
    return new double[] {plane.x + FALSE_ORIGIN, plane.y + FALSE_ORIGIN};
  }

  private double eastOfFirst(double longitude) {
    return wrap(longitude / perDegree - firstLongitude);
  }

  private static double wrap(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  /**
   * Restores a difference of two decimals of up to nine places, so that a track moved east or west
   * projects to the very same doubles. Any other difference is left alone.
   */
  private static double decimal(double difference) {
    double rounded = Math.rint(difference * 1e9) / 1e9;
    return Math.abs(rounded - difference) <= 1.5 * Math.ulp(360.0) ? rounded : difference;
  }
}
