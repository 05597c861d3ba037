package lowdensity.report.witness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.storage.Json;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;

/** Witnesses as GeoJSON for a map: for each curve the shape, its centre and what it takes in. */
public final class WitnessGeoJson {
  private static final int CORNERS = 64;

  /** A geometry. */
  public record Geometry(String type, Object coordinates) {}

  /** A feature. */
  public record Feature(String type, Map<String, Object> properties, Geometry geometry) {}

  private record Features(String type, List<Feature> features) {}

  private WitnessGeoJson() {}

  /** The three features of one curve; none if it has no segment. */
  public static List<Feature> features(Curve curve, Witness witness) {
    Segments segments = curve.segments();
    Ball ball = witness.ball();
    if (segments.size() == 0) {
      return List.of();
    }
    double centreX = curve.toInput(ball.x(), ball.y())[0];
    List<double[]> ring = new ArrayList<>();
    for (int k = 0; k <= CORNERS; k++) {
      double angle = 2 * Math.PI * (k % CORNERS) / CORNERS;
      double x = Math.cos(angle);
      double y = Math.sin(angle);
      // A square has as many corners, since its sides may bend on a map.
      double reach =
          witness.outline() == Witness.Outline.SQUARE
              ? ball.radius() / Math.max(Math.abs(x), Math.abs(y))
              : ball.radius();
      ring.add(position(curve, centreX, ball.x() + reach * x, ball.y() + reach * y));
    }
    List<List<double[]>> counted = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Span part = witness.takes(segments, i);
      if (!part.isEmpty()) {
        double[] ends = part.ends(segments, i);
        counted.add(
            List.of(
                position(curve, centreX, ends[0], ends[1]),
                position(curve, centreX, ends[2], ends[3])));
      }
    }
    double[] centre = position(curve, centreX, ball.x(), ball.y());
    return List.of(
        feature(curve, witness, "ball", new Geometry("Polygon", List.of(ring))),
        feature(curve, witness, "centre", new Geometry("Point", centre)),
        feature(curve, witness, "counted", new Geometry("MultiLineString", counted)));
  }

  private static Feature feature(Curve curve, Witness witness, String role, Geometry geometry) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("role", role);
    properties.put("source", curve.track().source());
    properties.put("curve", curve.track().name());
    properties.putAll(witness.properties());
    properties.put("radius", witness.ball().radius());
    properties.put("unit", curve.unit());
    return new Feature("Feature", properties, geometry);
  }

  public static byte[] collection(List<Feature> features) {
    return Json.write(new Features("FeatureCollection", features)).getBytes(UTF_8);
  }

  /** Longitudes stay beside the centre's, even past 180°, so that no shape wraps round a map. */
  private static double[] position(Curve curve, double centreX, double x, double y) {
    double[] point = curve.toInput(x, y);
    Coordinates coordinates = curve.track().coordinates();
    if (!coordinates.isGeographic()) {
      return point;
    }
    double longitude = point[0] / coordinates.perDegree();
    double centre = centreX / coordinates.perDegree();
    longitude -= 360 * Math.rint((longitude - centre) / 360);
    return new double[] {
      Math.rint(longitude * 1e10) / 1e10,
      Math.rint(point[1] / coordinates.perDegree() * 1e10) / 1e10
    };
  }
}
