package lowdensity.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for option values that have a unit or a range. */
final class Values {
  private Values() {}

  /** A whole number from 1 up. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,8}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to 999999999");
      }
      return Integer.parseInt(text);
    }
  }

  /** Seconds, from a number with an optional unit. */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return scaled(
          text,
          Map.of("", 1.0, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0),
          "a duration such as 30s, 5m, 2h or 1d");
    }
  }

  /** A distance of 0 or more. */
  static final class Distance implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return scaled(text, Map.of("", 1.0, "m", 1.0, "km", 1e3), "a distance such as 5, 20m or 1km");
    }
  }

  /** A number above 0. */
  static final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value =
          scaled(text.startsWith(".") ? "0" + text : text, Map.of("", 1.0), "a number above 0");
      if (value == 0) {
        throw new TypeConversionException("'" + text + "' is not a number above 0");
      }
      return value;
    }
  }

  /** A large positive number, with an optional binary unit. */
  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Math.max(
          1,
          (long)
              scaled(
                  text,
                  Map.of("", 1.0, "k", 0x1p10, "m", 0x1p20, "g", 0x1p30, "t", 0x1p40),
                  "an amount such as 5000, 1e9 or 64g"));
    }
  }

  private static double scaled(String text, Map<String, Double> units, String expected) {
    Matcher parts =
        Pattern.compile("(\\d{1,18}(?:\\.\\d+)?(?:e-?\\d\\d?)?) ?([a-z]*)")
            .matcher(text.toLowerCase(Locale.ROOT));
    Double unit = parts.matches() ? units.get(parts.group(2)) : null;
    if (unit == null) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    return Double.parseDouble(parts.group(1)) * unit;
  }

  static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }
}
