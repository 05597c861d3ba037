package lowdensity.track;

/** What the two numbers of a point mean. */
public enum Coordinates {
  PLANE(0),
  /** Longitude and latitude. */
  DEGREES(1),
  /** Longitude and latitude in millionths of a degree, as in the DIMACS road graphs. */
  MICRODEGREES(1e6),
  /** In ten-millionths of a degree, as phones and flight controllers log them. */
  E7(1e7),
  /** In the unit of FIT files, of which 2³¹ make 180°. */
  SEMICIRCLES(0x1p31 / 180);

  private final double perDegree;

  Coordinates(double perDegree) {
    this.perDegree = perDegree;
  }

  public boolean isGeographic() {
    return this != PLANE;
  }

  /** How many of these units make a degree. */
  public double perDegree() {
    return perDegree;
  }
}
