package lowdensity.storage;

import com.fasterxml.jackson.databind.JsonNode;
import lowdensity.track.BadInputException;

/** The version that every stored file carries. */
public final class FormatVersion {
  /** Of every file but a manifest. Raised only together with a migration from every earlier one. */
  public static final int CURRENT = 1;

  private FormatVersion() {}

  /**
   * Checks the {@code format_version} of a file, before anything else in it is judged.
   *
   * @throws BadInputException if it is missing or newer than this program
   */
  public static void check(Object file, JsonNode content, int newest) {
    JsonNode version = content.path("format_version");
    if (!version.isIntegralNumber() || version.asLong() < 1) {
      throw new BadInputException(
          file + ": format_version is missing or no whole number; the current one is " + newest);
    }
    if (version.asLong() > newest) {
      throw new BadInputException(
          "%s: format version %s is newer than this program, which reads up to %s; upgrade lowdensity"
              .formatted(file, version, newest));
    }
  }
}
