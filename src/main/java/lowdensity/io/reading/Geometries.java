package lowdensity.io.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.io.source.Shell;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Geometries that are written as text, in a file of their own or in a column of a table: well-known
 * text, well-known binary in hexadecimal, a list of points such as {@code [[8.6,41.1],...]}, or one
 * position such as {@code 8.6 41.1}.
 */
public final class Geometries {
  /** A geometry, and what its numbers mean. */
  public record Parsed(Geometry geometry, Coordinates coordinates) {}

  private static final Pattern HEX =
      Pattern.compile("(?:\\\\x|0x)?(0([01])(\\p{XDigit}{8})\\p{XDigit}{8})");
  private static final Pattern LIST =
      Pattern.compile("\\[\\s*+(]$|[\\[(]\\s*+-?[\\d.][\\d.eE+-]*+\\s*+,\\s*+-?[\\d.])");

  private static final String NUMBER = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d\\d?)?)";

  /** A bare comma between whole numbers may be a decimal mark, so {@code 8,6} is no position. */
  private static final Pattern POSITION =
      Pattern.compile(
          "(?![-+]?\\d++,\\d++$)[(\\[]?\\s*+"
              + NUMBER
              + "(?:\\s*+[,;]\\s*+|\\s++)"
              + NUMBER
              + "\\s*+[)\\]]?");

  /** The digits of a point in well-known binary. Anything shorter is empty. */
  private static final int HEX_POINT = 42;

  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();

  private Geometries() {}

  /** Whether a value starts as a geometry does. */
  public static boolean looksLike(String value) {
    return hexStart(value) >= 0 || LIST.matcher(value).lookingAt() || Wkt.startsWithGeometry(value);
  }

  /**
   * Whether a value is two numbers. Much else is too, so a column is never chosen for that alone.
   */
  public static boolean isPosition(String value) {
    return POSITION.matcher(value).matches();
  }

  /** Where the digits of well-known binary start; negative for other text, such as a long id. */
  private static int hexStart(String value) {
    Matcher hex = HEX.matcher(value);
    if (!hex.lookingAt() || (value.length() < HEX_POINT && !value.endsWith("00000000"))) {
      return -1;
    }
    int type = HexFormat.fromHexDigits(hex.group(3));
    return Wkb.isType(hex.group(2).equals("1") ? Integer.reverseBytes(type) : type)
        ? hex.start(1)
        : -1;
  }

  /**
   * Reads one geometry. It is plane unless its SRID says otherwise, or it is a list of points that
   * fit degrees. The user's {@code --coordinates} wins.
   */
  public static Parsed parse(String text, Reading reading, long line) {
    Matcher position = POSITION.matcher(text);
    if (position.matches()) {
      Coordinate point =
          new Coordinate(
              Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2)));
      return new Parsed(
          new GeometryFactory().createPoint(point),
          reading.options().coordinatesOr(Coordinates.PLANE));
    } else if (text.startsWith("[")) {
      return list(text, reading, line);
    }
    int hex = hexStart(text);
    Geometry geometry =
        hex < 0
            ? Wkt.parse(text, reading, line)
            : Wkb.parse(bytes(text, hex, reading, line), reading, line);
    ReferenceSystem system =
        geometry.getSRID() > 0
            ? ReferenceSystems.resolve("EPSG:" + geometry.getSRID(), reading)
            : ReferenceSystems.undeclared(Coordinates.PLANE, reading);
    // Any angles are turned into degrees.
    return new Parsed(
        system.scale() == 1
            ? geometry
            : AffineTransformation.scaleInstance(system.scale(), system.scale())
                .transform(geometry),
        system.coordinates());
  }

  private static byte[] bytes(String hex, int from, Reading reading, long line) {
    try {
      return HexFormat.of().parseHex(hex.substring(from));
    } catch (IllegalArgumentException e) {
      throw reading.fault(line, "malformed WKB geometry " + Reading.quote(hex));
    }
  }

  /** Python prints the points as tuples. Numbers after a point's first two are ignored. */
  private static Parsed list(String text, Reading reading, long line) {
    List<Coordinate> points = new ArrayList<>();
    boolean whole;
    try (JsonParser json = JSON.createParser(text.replace('(', '[').replace(')', ']'))) {
      json.nextToken();
      while (json.nextToken() == JsonToken.START_ARRAY) {
        points.add(new Coordinate(number(json), number(json)));
        while (json.nextToken() != JsonToken.END_ARRAY) {
          json.skipChildren();
        }
      }
      whole = json.hasToken(JsonToken.END_ARRAY) && json.nextToken() == null;
    } catch (IOException e) {
      whole = false;
    }
    if (!whole) {
      throw reading.fault(line, "malformed list of points " + Reading.quote(text));
    }
    boolean fit = points.stream().allMatch(p -> Math.abs(p.x) <= 180 && Math.abs(p.y) <= 90);
    if (points.size() == 1) {
      points.add(points.get(0));
    }
    return new Parsed(
        new GeometryFactory().createLineString(points.toArray(Coordinate[]::new)),
        reading.options().coordinatesOr(fit ? Coordinates.DEGREES : Coordinates.PLANE));
  }

  private static double number(JsonParser json) throws IOException {
    json.nextToken();
    return json.getDoubleValue();
  }

  /** Adds the lines and rings of one geometry as one curve, with no segment between them. */
  public static void add(String text, String id, Reading reading, long line) {
    Parsed parsed = parse(text, reading, line);
    add(lines(parsed.geometry()), new ReferenceSystem(parsed.coordinates(), 1), id, reading, line);
  }

  /** The lines and rings of a geometry. */
  public static Points lines(Geometry geometry) {
    Points points = new Points();
    for (Object part : LinearComponentExtracter.getLines(geometry)) {
      points.breakLine();
      for (Coordinate point : ((Geometry) part).getCoordinates()) {
        points.add(point.x, point.y);
      }
    }
    return points;
  }

  /** Adds lines as one curve, without the positions that cannot be used. */
  public static void add(
      Points lines, ReferenceSystem system, String id, Reading reading, long line) {
    Points usable = new Points();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.startsLine(i)) {
        usable.breakLine();
      }
      double x = lines.x(i) * system.scale();
      double y = lines.y(i) * system.scale();
      if (reading.accepts(x, y, system.coordinates(), line)) {
        reading.checkRoom(usable, line);
        usable.add(x, y);
      }
    }
    reading.drops().add(Drop.NOT_A_LINE, lines.size() == 0 ? 1 : 0);
    reading.add(id, system.coordinates(), usable);
  }

  static BadInputException arcs(String type, Reading reading, long line) {
    boolean readable = reading.source().fileName().endsWith(".gpkg");
    return reading.fault(
        line,
        "a "
            + type
            + " may have arcs, and only straight segments are measured. "
            + (readable
                ? "Straighten them"
                : "Put the geometries in a column named WKT of arcs.csv, and straighten them")
            + " with: ogr2ogr -nlt CONVERT_TO_LINEAR straight.gpkg "
            + (readable ? Shell.quote(reading.source().name()) : "arcs.csv"));
  }
}
