package lowdensity.density.approximate;

/** The points within a radius of the segment from (x − dx, y) to (x + dx, y). */
record Stadium(double x, double y, double dx, double radius) {
  static Stadium disc(double x, double y, double radius) {
    return new Stadium(x, y, 0, radius);
  }

  Stadium grown(double by) {
    return new Stadium(x, y, dx, radius + by);
  }

  /** Its point that is nearest to the given one. */
  Centre nearest(double px, double py) {
    Centre foot = new Centre(Math.max(x - dx, Math.min(x + dx, px)), y);
    double share = radius / foot.distance(px, py);
    return share >= 1
        ? new Centre(px, py)
        : new Centre(foot.x() + share * (px - foot.x()), foot.y() + share * (py - foot.y()));
  }
}
