package lowdensity.track;

import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import org.jspecify.annotations.Nullable;

/** A track as segments in the plane, with the way back to the coordinates of its file. */
public final class Curve {
  private final Track track;
  private final @Nullable LocalProjection projection;
  private final Segments segments;

  /**
   * Projects the track if it is geographic and that is asked for.
   *
   * @throws BadInputException if a coordinate or a length is out of range
   */
  public Curve(Track track, Projection asked) {
    this.track = track;
    Points points = track.points();
    boolean project = asked == Projection.LOCAL && track.coordinates().isGeographic();
    projection = project ? new LocalProjection(points, track.coordinates()) : null;
    try {
      segments = segmentsOf(points);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          track.source() + ", curve " + track.name() + ": " + e.getMessage(), e);
    }
  }

  private Segments segmentsOf(Points points) {
    Segments.Builder builder = Segments.builder(points.segmentCount());
    double lastX = 0;
    double lastY = 0;
    for (int i = 0; i < points.size(); i++) {
      double x = points.x(i);
      double y = points.y(i);
      if (i > 0 && x == points.x(i - 1) && y == points.y(i - 1)) {
        // A stop repeats its position, and projecting costs as much as reading.
        x = lastX;
        y = lastY;
      } else if (projection != null) {
        double[] projected = projection.project(x, y);
        x = projected[0];
        y = projected[1];
      }
      if (i > 0 && !points.startsLine(i)) {
        builder.add(lastX, lastY, x, y);
      }
      lastX = x;
      lastY = y;
    }
    return builder.build();
  }

  /**
   * Frees the points of a network's track, which can take as much room as the segments. No other
   * curve can be made of that track afterwards.
   */
  public void releaseNetwork() {
    if (track.network() && segments.size() > 0) {
      track.points().discard();
    }
  }

  public Track track() {
    return track;
  }

  public Segments segments() {
    return segments;
  }

  /** The projection that was in fact applied. */
  public Projection projection() {
    return projection == null ? Projection.NONE : Projection.LOCAL;
  }

  /** The unit of lengths in the plane, as a word to follow a number. */
  public String unit() {
    return projection != null
        ? "m"
        : track.coordinates() == Coordinates.DEGREES ? "degrees" : "units";
  }

  /** A point of the plane in the coordinates of the file. */
  public double[] toInput(double x, double y) {
    return projection == null ? new double[] {x, y} : projection.unproject(x, y);
  }

  /** A witness as it is reported: its centre in the coordinates of the file. */
  public Ball toInput(Ball ball) {
    if (segments.size() == 0) {
      return new Ball(track.points().x(0), track.points().y(0), 0);
    }
    double[] centre = toInput(ball.x(), ball.y());
    return new Ball(centre[0], centre[1], ball.radius());
  }

  /** A reported witness back in the plane. */
  public Ball toPlane(Ball reported) {
    if (projection == null) {
      return reported;
    }
    double[] centre = projection.projectCentre(reported.x(), reported.y());
    return new Ball(centre[0], centre[1], reported.radius());
  }
}
