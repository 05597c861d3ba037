package lowdensity.storage;

import com.fasterxml.jackson.databind.JsonNode;
import lowdensity.track.BadInputException;

/** The version that result folders, descriptors and experiment files carry. */
public final class FormatVersion {
  /** Raised only together with a migration from every earlier version. */
  public static final int CURRENT = 1;

  private FormatVersion() {}

  /**
   * Checks the {@code format_version} of a file, before anything else in it is judged.
   *
   * @throws BadInputException if it is missing or newer than this program
   */
  public static void check(Object file, JsonNode content) {
    JsonNode version = content.path("format_version");
    if (!version.isIntegralNumber() || version.asLong() < 1) {
      throw new BadInputException(
          file + ": format_version is missing or no whole number; the current one is " + CURRENT);
    }
    if (version.asLong() > CURRENT) {
      throw new BadInputException(
          file
              + ": format version "
              + version
              + " is newer than this program, which reads up to "
              + CURRENT
              + "; upgrade lowdensity");
    }
  }
}
