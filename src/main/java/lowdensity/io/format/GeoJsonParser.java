package lowdensity.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Text;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/**
 * Reads GeoJSON (RFC 7946), one text or a sequence of them. Each feature is a curve, made of its
 * lines and polygon rings. Members may come in any order, so nothing is judged until its object
 * ends.
 */
final class GeoJsonParser {
  /** How many arrays deep the numbers of each type of geometry lie. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "Point",
          1,
          "MultiPoint",
          2,
          "LineString",
          2,
          "MultiLineString",
          3,
          "Polygon",
          3,
          "MultiPolygon",
          4);

  private static final Set<String> CONTAINERS =
      Set.of("Feature", "FeatureCollection", "GeometryCollection");
  private static final Pattern GEOGRAPHIC =
      Pattern.compile("(?i).*(CRS:?8[34]|\\b(4326|4269|4258|4283|4979))");

  private static final class Shape {
    final Points points = new Points();
    String id = "";
    String label = "";
    long line;
  }

  private final Reading reading;
  private final Text text;
  private final JsonParser json;
  private final List<Shape> shapes = new ArrayList<>();
  private Coordinates coordinates = Coordinates.DEGREES;

  private GeoJsonParser(Reading reading, Text text, JsonParser json) {
    this.reading = reading;
    this.text = text;
    this.json = json;
  }

  static void read(Text text, Reading reading) throws IOException {
    reading.describe("geojson");
    Limits limits = reading.limits();
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(limits.nesting())
            .maxStringLength(limits.field())
            .build();
    try (JsonParser json =
        JsonFactory.builder().streamReadConstraints(constraints).build().createParser(text)) {
      try {
        new GeoJsonParser(reading, text, json).readAll();
      } catch (StreamConstraintsException e) {
        throw reading.fault(
            json.currentLocation().getLineNr(),
            e.getOriginalMessage().contains("nesting")
                ? limits.nestingExceeded()
                : limits.fieldExceeded());
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        throw reading.fault(
            at.getLineNr(),
            "malformed GeoJSON at column "
                + at.getColumnNr()
                + ": "
                + e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*|: enable `.*", ""));
      } catch (IOException e) {
        throw reading.fault(json.currentLocation().getLineNr(), e);
      }
    }
  }

  private void readAll() throws IOException {
    while (next() != null) {
      curves();
    }
    Coordinates kind = reading.options().coordinatesOr(coordinates);
    for (int k = 0; k < shapes.size(); k++) {
      Shape shape = shapes.get(k);
      Points usable = new Points();
      for (int i = 0; i < shape.points.size(); i++) {
        if (shape.points.startsLine(i)) {
          usable.breakLine();
        }
        if (reading.accepts(shape.points.x(i), shape.points.y(i), kind, shape.line)) {
          usable.add(shape.points, i);
        }
      }
      reading.add(
          !shape.id.isEmpty()
              ? shape.id
              : !shape.label.isEmpty() ? shape.label : String.valueOf(k + 1),
          kind,
          usable);
    }
  }

  /** An object that is a curve or a collection of curves, or an array of such objects. */
  private void curves() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (next() != JsonToken.END_ARRAY) {
        curves();
      }
      return;
    }
    Shape shape = new Shape();
    shape.line = json.currentLocation().getLineNr();
    if (!object(shape).equals("FeatureCollection")) {
      shapes.add(shape);
      reading.drops().add(Drop.NOT_A_LINE, shape.points.size() == 0 ? 1 : 0);
    }
  }

  /** Adds the lines of one object to the shape, and returns its type. */
  private String object(Shape shape) throws IOException {
    expect(json.currentToken() == JsonToken.START_OBJECT, "an object");
    String type = "";
    Points own = new Points();
    int depth = 0;
    while (next() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      if (next() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (member) {
        case "type" -> type = scalar();
        case "id" -> shape.id = scalar();
        case "properties" -> properties(shape);
        case "crs" -> crs();
        case "features" -> curves();
        case "geometry" -> object(shape);
        case "geometries" -> {
          expect(json.currentToken() == JsonToken.START_ARRAY, "an array");
          while (next() != JsonToken.END_ARRAY) {
            object(shape);
          }
        }
        case "coordinates" -> depth = positions(own);
        default -> skip(value -> {});
      }
    }
    if (!CONTAINERS.contains(type)) {
      Integer expected = DEPTHS.get(type);
      if (expected == null || (depth > 0 && depth != expected)) {
        throw new JsonParseException(
            json,
            expected == null
                ? "the type " + Reading.quote(type) + " is no GeoJSON type"
                : "the coordinates are not nested as those of a " + type);
      }
      for (int i = 0; i < own.size() && !type.endsWith("Point"); i++) {
        reading.checkRoom(shape.points, shape.line);
        shape.points.add(own, i);
      }
    }
    return type;
  }

  /**
   * Reads nested arrays of positions, and returns how deep the numbers lie; 0 if there are none.
   */
  private int positions(Points points) throws IOException {
    expect(json.currentToken() == JsonToken.START_ARRAY, "an array");
    JsonToken first = next();
    if (first != JsonToken.START_ARRAY && first != JsonToken.END_ARRAY) {
      double x = number();
      next();
      double y = number();
      reading.checkRoom(points, json.currentLocation().getLineNr());
      points.add(x, y);
      while (next() != JsonToken.END_ARRAY) {
        expect(json.currentToken().isScalarValue(), "a number");
      }
      return 1;
    }
    int depth = 0;
    if (first == JsonToken.START_ARRAY) {
      int before = points.size();
      for (; json.currentToken() != JsonToken.END_ARRAY; next()) {
        int inner = positions(points);
        expect(inner == 0 || depth == 0 || inner + 1 == depth, "coordinates nested alike");
        depth = inner == 0 ? depth : inner + 1;
      }
      points.breakLineAt(before);
    }
    return depth;
  }

  private double number() throws IOException {
    expect(json.currentToken().isScalarValue(), "a number");
    JsonLocation at = json.currentTokenLocation();
    return Numbers.plainOrMissing(
        json.getText(), String.valueOf(at.getColumnNr()), reading, at.getLineNr());
  }

  private void properties(Shape shape) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      skip(value -> {});
      return;
    }
    String asked = reading.options().columns().id();
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      String value = next() == JsonToken.VALUE_NULL ? "" : scalar();
      boolean wanted =
          asked == null
              ? key.equalsIgnoreCase("id")
                  || (key.equalsIgnoreCase("name") && shape.label.isEmpty())
              : key.equalsIgnoreCase(asked);
      shape.label = wanted && !value.isEmpty() ? value : shape.label;
    }
  }

  /** The 2008 specification let a file name another reference system, and GIS programs still do. */
  private void crs() throws IOException {
    List<String> values = new ArrayList<>();
    skip(values::add);
    boolean geographic = values.stream().anyMatch(value -> GEOGRAPHIC.matcher(value).matches());
    coordinates = geographic ? Coordinates.DEGREES : Coordinates.PLANE;
  }

  private String scalar() throws IOException {
    String value = json.currentToken().isScalarValue() ? json.getText() : "";
    skip(ignored -> {});
    return value;
  }

  /**
   * Passes over the current value token by token, so that a large one is not taken for one field.
   */
  private void skip(Consumer<String> scalars) throws IOException {
    for (int open = 0; ; next()) {
      JsonToken token = json.currentToken();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue()) {
        scalars.accept(json.getText());
      }
      if (open == 0) {
        return;
      }
    }
  }

  private @Nullable JsonToken next() throws IOException {
    text.progress();
    return json.nextToken();
  }

  private void expect(boolean holds, String what) throws IOException {
    if (!holds) {
      throw new JsonParseException(
          json, "expected " + what + " but found " + Reading.quote(json.getText()));
    }
  }
}
