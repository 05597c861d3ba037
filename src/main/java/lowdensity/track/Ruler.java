package lowdensity.track;

/** Distances between the points of a track: metres if it is geographic, else its own units. */
final class Ruler {
  private final Points plane;

  Ruler(Track track) {
    Points points = track.points();
    if (track.coordinates().isGeographic()) {
      LocalProjection projection = new LocalProjection(points, track.coordinates());
      plane = new Points();
      for (int i = 0; i < points.size(); i++) {
        double[] point = projection.project(points.x(i), points.y(i));
        plane.add(point[0], point[1]);
      }
    } else {
      plane = points;
    }
  }

  boolean within(int i, int j, double distance) {
    return Math.hypot(plane.x(i) - plane.x(j), plane.y(i) - plane.y(j)) <= distance;
  }
}
