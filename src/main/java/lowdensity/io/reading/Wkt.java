package lowdensity.io.reading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.track.BadInputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Well-known text through JTS, with what PostGIS adds: an SRID, and four ordinates without ZM. */
public final class Wkt {
  private static final String CURVED = String.join("|", Wkb.CURVED);
  private static final String STRAIGHT =
      "(?:MULTI)?(?:POINT|LINESTRING|LINEARRING|POLYGON|GEOMETRYCOLLECTION)";
  private static final Pattern SRID = Pattern.compile("(?i)\\s*+SRID=(-?\\d{1,9});");
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(SRID=-?\\d++;\\s*+)?("
              + STRAIGHT
              + "|"
              + CURVED
              + ")\\s*+(ZM|Z|M)?\\s*+(\\(|EMPTY)");
  private static final Pattern ARCS = Pattern.compile("(?i)" + CURVED);
  private static final Pattern UNTAGGED = Pattern.compile("(?i)(" + STRAIGHT + ")\\s*+\\(");
  private static final Pattern FOUR_ORDINATES =
      Pattern.compile("[^\\d]*+([^\\s,()]++\\s++){3}[^\\s,()]");

  private Wkt() {}

  public static boolean startsWithGeometry(String text) {
    return START.matcher(text).lookingAt();
  }

  /** The geometry, whose SRID is 0 unless the text states one. */
  static Geometry parse(String text, Reading reading, long line) {
    Matcher srid = SRID.matcher(text);
    boolean prefixed = srid.lookingAt();
    String wkt = text.substring(prefixed ? srid.end() : 0).strip();
    checkBrackets(wkt, reading, line);
    try {
      WKTReader reader = new WKTReader();
      // Repairs a line of one point, which is then a curve with no segment.
      reader.setFixStructure(true);
      Geometry geometry =
          reader.read(
              FOUR_ORDINATES.matcher(wkt).lookingAt()
                  ? UNTAGGED.matcher(wkt).replaceAll("$1 ZM (")
                  : wkt);
      geometry.setSRID(prefixed ? Integer.parseInt(srid.group(1)) : 0);
      return geometry;
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      Matcher arcs = ARCS.matcher(wkt);
      throw arcs.find()
          ? Geometries.arcs(arcs.group().toUpperCase(Locale.ROOT), reading, line)
          : malformed(wkt, Reading.quote(String.valueOf(e.getMessage())), reading, line);
    }
  }

  private static void checkBrackets(String wkt, Reading reading, long line) {
    int depth = 0;
    for (int i = 0; i < wkt.length(); i++) {
      if (wkt.charAt(i) == '(' && ++depth > reading.limits().nesting()) {
        throw reading.fault(line, reading.limits().nestingExceeded());
      } else if (wkt.charAt(i) == ')' && --depth == 0 && i + 1 < wkt.length()) {
        throw malformed(wkt, "more text follows the geometry", reading, line);
      }
    }
  }

  private static BadInputException malformed(String wkt, String why, Reading reading, long line) {
    return reading.fault(line, "malformed WKT " + Reading.quote(wkt) + ": " + why);
  }
}
