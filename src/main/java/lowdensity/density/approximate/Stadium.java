package lowdensity.density.approximate;

/** The points within a radius of the segment from (x, y) − (dx, dy) to (x, y) + (dx, dy). */
record Stadium(double x, double y, double dx, double dy, double radius) {
  static Stadium disc(double x, double y, double radius) {
    return new Stadium(x, y, 0, 0, radius);
  }

  Stadium grown(double by) {
    return new Stadium(x, y, dx, dy, radius + by);
  }

  /** Half the side of a square around (x, y) that holds it. */
  double extent() {
    return radius + Math.max(Math.abs(dx), Math.abs(dy));
  }

  /** Its point that is nearest to the given one. */
  Centre nearest(double px, double py) {
    double squared = dx * dx + dy * dy;
    double along =
        squared == 0 ? 0 : Math.max(-1, Math.min(1, ((px - x) * dx + (py - y) * dy) / squared));
    Centre foot = new Centre(x + along * dx, y + along * dy);
    double share = radius / foot.distance(px, py);
    return share >= 1
        ? new Centre(px, py)
        : new Centre(foot.x() + share * (px - foot.x()), foot.y() + share * (py - foot.y()));
  }
}
