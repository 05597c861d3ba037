package lowdensity.density.approximate;

/**
 * The centre of a ball, in units of |s| from the midpoint of s.
 *
 * <p>A ball of the 3-approximation serves one triangle, and belongs only to the segments that pass
 * near that triangle's centroid. Any other ball has the midpoint there, and so belongs to every
 * segment.
 */
record Centre(double x, double y, double centroidX, double centroidY) {
  Centre(double x, double y) {
    this(x, y, 0, 0);
  }

  /**
   * Whether this ball belongs to a segment of this unit direction, even if that moves by the slack.
   */
  boolean belongsTo(double ux, double uy, double slack) {
    double beyond = Math.max(0, Math.abs(centroidX * ux + centroidY * uy) - 0.5);
    double across = centroidX * uy - centroidY * ux;
    double range = PaperFamilies.CENTROID_RANGE - slack;
    return beyond * beyond + across * across <= range * range;
  }

  double distance(double otherX, double otherY) {
    return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
  }
}
