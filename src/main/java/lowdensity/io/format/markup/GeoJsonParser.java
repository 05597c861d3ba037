package lowdensity.io.format.markup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lowdensity.io.format.FeatureLayer;
import lowdensity.io.format.Features.Shape;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Text;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/**
 * Reads GeoJSON (RFC 7946), one text or a sequence of them (RFC 8142). Members may come in any
 * order, so nothing is judged until its object ends.
 */
final class GeoJsonParser {
  private static final Set<String> CONTAINERS =
      Set.of("Feature", "FeatureCollection", "GeometryCollection");

  /** What has been met of one feature. */
  private static final class Feature {
    final Points lines = new Points();
    final Map<String, String> properties = new LinkedHashMap<>();
    String id = "";
    long line;

    /** Of the geometry that ended last, if it is one point. */
    @Nullable Shape point;
  }

  private final Reading reading;
  private final Text text;
  private final JsonParser json;
  private final GeoJsonFeatures features;
  private @Nullable ReferenceSystem declared;

  private GeoJsonParser(Reading reading, Text text, JsonParser json) {
    this.reading = reading;
    this.text = text;
    this.json = json;
    features = new GeoJsonFeatures(reading);
  }

  static void read(Text text, Reading reading) throws IOException {
    Limits limits = reading.limits();
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(limits.nesting())
            .maxStringLength(limits.field())
            .build();
    try (JsonParser json =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(constraints)
            .build()
            .createParser(text)) {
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
    new FeatureLayer(
            Format.GEOJSON,
            features,
            declared == null ? ReferenceSystems.undeclared(Coordinates.DEGREES, reading) : declared,
            reading)
        .read(features.holdOnlyPoints());
  }

  /** An object that is a curve or a collection of curves, or an array of such objects. */
  private void curves() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (next() != JsonToken.END_ARRAY) {
        curves();
      }
      return;
    }
    Feature feature = new Feature();
    feature.line = json.currentLocation().getLineNr();
    String type = object(feature);
    if (!type.equals("FeatureCollection")) {
      // A bare point has no properties that could make it a fix.
      Shape point = type.equals("Feature") && feature.lines.size() == 0 ? feature.point : null;
      features.add(
          point == null ? Shape.lines(feature.lines) : point,
          feature.id,
          feature.properties,
          feature.line);
    }
  }

  /** Adds the lines of one object to the feature, and returns its type. */
  private String object(Feature feature) throws IOException {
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
        case "id" -> feature.id = scalar();
        case "properties" -> properties(feature);
        case "crs" -> crs();
        case "features" -> curves();
        case "geometry" -> object(feature);
        case "geometries" -> {
          expect(json.currentToken() == JsonToken.START_ARRAY, "an array");
          while (next() != JsonToken.END_ARRAY) {
            object(feature);
          }
        }
        case "coordinates" -> depth = positions(own);
        default -> skip();
      }
    }
    if (!CONTAINERS.contains(type)) {
      int expected = depthOf(type);
      if (depth > 0 && depth != expected) {
        throw new JsonParseException(json, "the coordinates are not nested as those of a " + type);
      }
      for (int i = 0; i < own.size() && !type.endsWith("Point"); i++) {
        reading.checkRoom(feature.lines, feature.line);
        feature.lines.add(own, i);
      }
      feature.point =
          type.endsWith("Point") && own.size() == 1 ? Shape.point(own.x(0), own.y(0)) : null;
    }
    return type;
  }

  /** How many arrays deep the numbers of each type of geometry lie. */
  private int depthOf(String type) throws JsonParseException {
    return switch (type) {
      case "Point" -> 1;
      case "MultiPoint", "LineString" -> 2;
      case "MultiLineString", "Polygon" -> 3;
      case "MultiPolygon" -> 4;
      default ->
          throw new JsonParseException(
              json, "the type " + Reading.quote(type) + " is no GeoJSON type");
    };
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

  private void properties(Feature feature) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      skip();
      return;
    }
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      feature.properties.put(key, next() == JsonToken.VALUE_NULL ? "" : scalar());
    }
  }

  /**
   * The 2008 specification let a file give another reference system, by its name or by a link, and
   * GIS programs still do. Older ones give a code.
   */
  private void crs() throws IOException {
    Feature crs = new Feature();
    String name = "";
    if (json.currentToken() == JsonToken.START_OBJECT) {
      while (next() == JsonToken.FIELD_NAME) {
        boolean telling = json.currentName().equals("properties");
        next();
        if (telling) {
          properties(crs);
        } else {
          skip();
        }
      }
    } else {
      name = scalar();
    }
    for (String key : List.of("href", "code", "urn", "name")) {
      name = crs.properties.getOrDefault(key, name);
    }
    ReferenceSystem system = ReferenceSystems.resolve(name, reading);
    if (declared != null && !declared.equals(system)) {
      throw reading.fault(
          json.currentLocation().getLineNr(), "it has geographic and plane reference systems");
    }
    declared = system;
  }

  private String scalar() throws IOException {
    String value = json.currentToken().isScalarValue() ? json.getText() : "";
    skip();
    return value;
  }

  /**
   * Passes over the current value token by token, so that a large one is not taken for one field.
   */
  private void skip() throws IOException {
    for (int open = 0; ; next()) {
      JsonToken token = json.currentToken();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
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
