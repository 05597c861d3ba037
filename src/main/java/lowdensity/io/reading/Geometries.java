package lowdensity.io.reading;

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

/** Geometries that are written as text, in a file of their own or in a column of a table. */
public final class Geometries {
  private static final Pattern SRID = Pattern.compile("(?i)\\s*+SRID=(\\d++);");

  private Geometries() {}

  /** Adds one geometry as a curve. */
  public static void add(String wkt, String id, Reading reading, long line) {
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
