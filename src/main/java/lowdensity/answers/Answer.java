package lowdensity.answers;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.measure.Bounds;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Measurement;
import lowdensity.measure.Meter;
import lowdensity.measure.PackednessMeter;
import lowdensity.measure.Quantity;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessMethod;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/**
 * One row of output: one method on one curve.
 *
 * @param ball the witness: its centre in the coordinates of the input, and its radius in metres if
 *     the curve was projected
 */
public record Answer(
    String source,
    String curve,
    int points,
    int segments,
    Meter meter,
    double value,
    double upperBound,
    Ball ball,
    Projection projection) {
  private static final String LENGTH_RATIO = "length_ratio";

  static Answer of(Curve curve, Measurement measurement) {
    Track track = curve.track();
    Bounds bounds = measurement.bounds();
    return new Answer(
        track.source(),
        track.name(),
        track.pointCount(),
        curve.segments().size(),
        measurement.meter(),
        bounds.value(),
        bounds.upperBound(),
        curve.toInput(bounds.witness()),
        curve.projection());
  }

  /** The columns of CSV and the members of JSON, in order. */
  Map<String, Object> fields(boolean withLengthRatio) {
    Quantity quantity = meter.quantity();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("source", source);
    fields.put("curve", curve);
    fields.put("points", points);
    fields.put("segments", segments);
    fields.put("method", meter.name());
    fields.put(quantity.key(), quantity.number(value));
    fields.put("upper_bound", quantity.number(upperBound));
    fields.put("ball_x", ball.x());
    fields.put("ball_y", ball.y());
    fields.put("ball_radius", ball.radius());
    fields.put("projection", projection.toString());
    if (withLengthRatio && meter instanceof DensityMeter density) {
      fields.put(LENGTH_RATIO, density.lengthRatio());
    }
    return fields;
  }

  /**
   * Reads those fields back.
   *
   * @param field throws an {@link IllegalArgumentException} for one that is absent
   */
  static Answer parse(UnaryOperator<String> field) {
    Meter meter = meter(field);
    ToDoubleFunction<String> number = name -> Double.parseDouble(field.apply(name));
    return new Answer(
        field.apply("source"),
        field.apply("curve"),
        Integer.parseInt(field.apply("points")),
        Integer.parseInt(field.apply("segments")),
        meter,
        number.applyAsDouble(meter.quantity().key()),
        number.applyAsDouble("upper_bound"),
        new Ball(
            number.applyAsDouble("ball_x"),
            number.applyAsDouble("ball_y"),
            number.applyAsDouble("ball_radius")),
        Projection.valueOf(field.apply("projection").toUpperCase(Locale.ROOT)));
  }

  private static Meter meter(UnaryOperator<String> field) {
    String name = field.apply("method");
    for (PackednessMethod method : PackednessMethod.values()) {
      if (method.toString().equalsIgnoreCase(name)) {
        return PackednessMeter.of(method, Packedness.DEFAULT_EPSILON, 1);
      }
    }
    // Recounting a ball takes nothing of the method, which may be one that the user defined.
    return new DensityMeter(name, Double.POSITIVE_INFINITY, 1, LowDensity.using(Method.EXACT))
        .withLengthRatio(Double.parseDouble(lengthRatio(field)));
  }

  private static String lengthRatio(UnaryOperator<String> field) {
    try {
      return field.apply(LENGTH_RATIO);
    } catch (IllegalArgumentException absent) {
      return "1";
    }
  }
}
