package lowdensity.io.reading;

import java.util.Optional;
import lowdensity.track.Coordinates;

/**
 * Tells positions that are not on the globe and, if most are not, what the numbers may be instead.
 */
final class ImpossiblePositions {
  private long all;
  private long impossible;
  private long fitSwapped;
  private long whole;

  /** Longitudes may run to ±360, but 181 and 91 are what AIS sends for "unknown". */
  boolean includes(double longitude, double latitude, Coordinates coordinates) {
    all++;
    double unit = coordinates.perDegree();
    double east = Math.abs(longitude);
    double north = Math.abs(latitude);
    if (north <= 90 * unit && east <= 360 * unit && longitude != 181 * unit) {
      return false;
    }
    if (latitude != 91 * unit && longitude != 181 * unit) {
      impossible++;
      fitSwapped += east <= 90 * unit && north <= 360 * unit ? 1 : 0;
      whole +=
          east == Math.rint(east) && north == Math.rint(north) && Math.max(east, north) > 1e7
              ? 1
              : 0;
    }
    return true;
  }

  /** Why the source cannot be used, if that is so. */
  Optional<String> complaint(boolean swapped) {
    if (2 * impossible <= all) {
      return Optional.empty();
    }
    String seen = impossible + " of " + all + " positions are impossible. ";
    if (2 * fitSwapped > impossible) {
      return Optional.of(
          seen
              + "Longitude and latitude seem swapped: "
              + (swapped ? "leave out" : "give")
              + " --swap-axes, or --coordinates plane if these are not degrees");
    } else if (2 * whole > impossible) {
      return Optional.of(
          seen
              + "They are whole numbers: give --coordinates semicircles if they come from a FIT"
              + " file or a Garmin device, --coordinates e7 for ten-millionths of a degree, or"
              + " --coordinates microdegrees for millionths");
    }
    return Optional.of(
        seen
            + "Give --coordinates plane if they are projected. Degrees and minutes in one number,"
            + " such as 6030.5, must be made decimal degrees first");
  }
}
