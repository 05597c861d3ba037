package lowdensity.track;

import java.util.Locale;

/** How longitude and latitude become plane coordinates. Plane input is never projected. */
public enum Projection {
  /** {@link LocalProjection}: a ball is round on the ground, and its radius is in metres. */
  LOCAL,
  /** Degrees are taken as plane coordinates, as in the paper's data. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
