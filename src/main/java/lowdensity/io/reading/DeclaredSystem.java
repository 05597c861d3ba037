package lowdensity.io.reading;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Which reference system a file declares, as far as it takes to tell two apart.
 *
 * @param code in the EPSG registry; empty if the declaration has none
 * @param name empty if it has none
 */
public record DeclaredSystem(String source, String code, String name, boolean geographic) {
  /** The last thing in well-known text is the system's own code. */
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\s*+\\[\\s*+\"EPSG\"\\s*+,\\s*+\"?(\\d++)\"?\\s*+]\\s*+]$");

  private static final Pattern OWN_NAME = Pattern.compile("\"([^\"]*+)\"");

  static DeclaredSystem ofText(String source, String wkt, boolean geographic) {
    return named(source, first(OWN_CODE, wkt), first(OWN_NAME, wkt), wkt, geographic);
  }

  /**
   * GDAL calls every system of the user's own unknown, so then the whole text has to be its name.
   */
  static DeclaredSystem named(
      String source, String code, String name, String text, boolean geographic) {
    return new DeclaredSystem(
        source, code, name.matches("(?i)unknown|unnamed|") ? text : name, geographic);
  }

  private static String first(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("");
  }

  /** Empty if the two declarations cannot be compared, as a code and a name of ESRI's cannot. */
  public Optional<Boolean> isSameAs(DeclaredSystem other) {
    if (!code.isEmpty() && !other.code.isEmpty()) {
      return Optional.of(code.equals(other.code));
    } else if (!name.isEmpty() && name.equalsIgnoreCase(other.name)) {
      return Optional.of(true);
    }
    return Optional.of(false).filter(no -> code.isEmpty() && other.code.isEmpty());
  }

  @Override
  public String toString() {
    return source + " is in " + (code.isEmpty() ? Reading.quote(name) : "EPSG:" + code);
  }
}
