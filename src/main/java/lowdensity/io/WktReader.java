package lowdensity.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Reads well-known text through JTS. Each geometry is a curve, in plane coordinates unless
 * PostGIS's prefix {@code SRID=4326;} says that they are degrees.
 */
final class WktReader {
  static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(SRID=\\d++;\\s*+)?(MULTI)?(POINT|LINESTRING|LINEARRING|POLYGON|GEOMETRYCOLLECTION)\\s*+(ZM|Z|M)?\\s*+(\\(|EMPTY)");

  private static final Pattern SRID = Pattern.compile("(?i)\\s*+SRID=(\\d++);");

  private WktReader() {}

  /** Cuts the text where a geometry's brackets close, so that one may span lines or share one. */
  static void read(Text text, Reading reading) throws IOException {
    reading.describe("wkt");
    BufferedReader in = new BufferedReader(text);
    StringBuilder geometry = new StringBuilder();
    long line = 1;
    long firstLine = 1;
    int depth = 0;
    int commas = 0;
    int count = 0;
    for (int c = in.read(), previous = 0; c >= 0; previous = c, c = in.read()) {
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      if (geometry.length() == 0) {
        firstLine = line;
        if (Character.isWhitespace(c) || c == ';') {
          continue;
        }
      }
      geometry.append((char) c);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth > reading.limits().nesting()
          || (c == ',' && ++commas >= reading.limits().points())) {
        throw reading.fault(
            line,
            c == ',' ? reading.limits().pointsExceeded() : reading.limits().nestingExceeded());
      }
      boolean ended = depth <= 0 && (c == ')' || endsInEmpty(geometry));
      if (c == ',' || ended) {
        text.progress();
      }
      if (ended) {
        add(geometry.toString(), String.valueOf(++count), reading, firstLine);
        geometry.setLength(0);
        depth = 0;
        commas = 0;
      }
    }
    if (geometry.length() > 0) {
      throw reading.fault(
          firstLine, "1", geometry.toString(), "is not a whole geometry; is the file cut short?");
    }
  }

  private static boolean endsInEmpty(StringBuilder text) {
    return text.length() > 5 && text.substring(text.length() - 5).equalsIgnoreCase("EMPTY");
  }

  /** Adds one geometry as a curve. */
  static void add(String wkt, String id, Reading reading, long line) {
    Matcher srid = SRID.matcher(wkt);
    boolean prefixed = srid.lookingAt();
    Coordinates coordinates =
        reading
            .options()
            .coordinatesOr(
                prefixed && srid.group(1).equals("4326") ? Coordinates.DEGREES : Coordinates.PLANE);
    Points points = new Points();
    for (Object part :
        LinearComponentExtracter.getLines(
            parse(wkt.substring(prefixed ? srid.end() : 0), reading, line))) {
      points.breakLine();
      for (Coordinate point : ((Geometry) part).getCoordinates()) {
        if (reading.accepts(point.x, point.y, coordinates, line)) {
          reading.checkRoom(points, line);
          points.add(point.x, point.y);
        }
      }
    }
    reading.drops().add(Drop.NOT_A_LINE, points.size() == 0 ? 1 : 0);
    reading.add(id, coordinates, points);
  }

  private static Geometry parse(String wkt, Reading reading, long line) {
    int depth = 0;
    for (int i = 0; i < wkt.length(); i++) {
      depth += wkt.charAt(i) == '(' ? 1 : wkt.charAt(i) == ')' ? -1 : 0;
      if (depth > reading.limits().nesting()) {
        throw reading.fault(line, reading.limits().nestingExceeded());
      }
    }
    try {
      WKTReader reader = new WKTReader();
      // Repairs a line of one point, which is then a curve with no segment.
      reader.setFixStructure(true);
      return reader.read(wkt);
    } catch (ParseException
        | IllegalArgumentException
        | org.locationtech.jts.util.AssertionFailedException e) {
      throw reading.fault(
          line,
          "malformed WKT "
              + Reading.quote(wkt)
              + ": "
              + Reading.quote(String.valueOf(e.getMessage())));
    }
  }
}
