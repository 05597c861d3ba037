package lowdensity.report.witness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import lowdensity.density.Density;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.storage.Decimals;

/** What a picture or a map shows of one result: a shape, what it takes in, and the words for it. */
public sealed interface Witness {
  /** The shape's centre, and its radius or half side, in the curve's plane. */
  Ball ball();

  Outline outline();

  /** The part of a segment that adds to the value. */
  Span takes(Segments segments, int i);

  /** The result in a few characters, such as {@code λ = 7}. */
  String headline();

  /** One sentence that says how the shape gives the value. */
  String caption(Segments segments, String unit);

  /** The result as properties of a map feature, in order. */
  Map<String, Object> properties();

  /** The shape around the centre. */
  enum Outline {
    CIRCLE,
    SQUARE
  }

  /** The witness of λ, for segments of at least {@code lengthRatio} times the radius. */
  public static Witness ofDensity(String method, Density density, double lengthRatio) {
    return new Count(method, density, lengthRatio);
  }

  /** The witness of the packedness c. */
  static Witness ofDisc(double value, double upperBound, Ball disc) {
    return new Length(Outline.CIRCLE, value, upperBound, disc);
  }

  /** The witness of the packedness by squares on vertices; the radius is the half side. */
  static Witness ofSquare(double value, double upperBound, Ball square) {
    return new Length(Outline.SQUARE, value, upperBound, square);
  }

  /** A ball that counts whole segments. */
  public record Count(String method, Density density, double lengthRatio) implements Witness {
    @Override
    public Ball ball() {
      return density.witness();
    }

    @Override
    public Outline outline() {
      return Outline.CIRCLE;
    }

    @Override
    public Span takes(Segments segments, int i) {
      return segments.isCountedBy(i, ball(), lengthRatio) ? Span.WHOLE : Span.NONE;
    }

    @Override
    public String headline() {
      return "λ "
          + (density.isExact() ? "= " : "≥ ")
          + density.value()
          + (lengthRatio == 1 ? "" : " at length ratio " + Decimals.exact(lengthRatio));
    }

    @Override
    public String caption(Segments segments, String unit) {
      String times = lengthRatio == 1 ? "" : Decimals.exact(lengthRatio) + " times ";
      return "The ball (blue) has radius %s and meets %s segments at least %sthat long (orange), of %s in all."
          .formatted(length(ball().radius(), unit), density.value(), times, segments.size());
    }

    @Override
    public Map<String, Object> properties() {
      Map<String, Object> properties = new LinkedHashMap<>();
      properties.put("method", method);
      properties.put("lambda", density.value());
      if (lengthRatio != 1) {
        properties.put("length_ratio", lengthRatio);
      }
      return properties;
    }
  }

  /** A disc or a square whose value is the length inside it, over its radius. */
  record Length(Outline outline, double value, double upperBound, Ball ball) implements Witness {
    @Override
    public Span takes(Segments segments, int i) {
      return isDisc() ? Span.inDisc(segments, i, ball) : Span.inSquare(segments, i, ball);
    }

    @Override
    public String headline() {
      return isDisc()
          ? "c from "
              + bound(value, RoundingMode.FLOOR)
              + " to "
              + bound(upperBound, RoundingMode.CEILING)
          : "c by squares = " + Decimals.significant(value, 4);
    }

    @Override
    public String caption(Segments segments, String unit) {
      return (isDisc() ? "The disc (blue) has radius " : "The square (blue) has half side ")
          + length(ball.radius(), unit)
          + " and holds a length of "
          + length(value * ball.radius(), unit)
          + " (orange).";
    }

    @Override
    public Map<String, Object> properties() {
      Map<String, Object> properties = new LinkedHashMap<>();
      properties.put("method", isDisc() ? "discs" : "squares");
      properties.put("c", value);
      properties.put("upper_bound", upperBound);
      return properties;
    }

    /** Rounded outwards, so that it is still a bound. */
    private static String bound(double value, RoundingMode outwards) {
      return Decimals.exact(
          BigDecimal.valueOf(value).round(new MathContext(4, outwards)).doubleValue());
    }

    private boolean isDisc() {
      return outline == Outline.CIRCLE;
    }
  }

  private static String length(double length, String unit) {
    return Decimals.significant(length, 3) + " " + unit;
  }
}
