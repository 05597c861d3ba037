package lowdensity.io.reading;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * Reads the coordinates of one file, whichever decimal mark and digit grouping it uses. The mark is
 * decided once, so 1,234 never means two things in one file.
 */
public final class Numbers {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "\\n");
  private static final Pattern LOOSE =
      Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,'\u2019\u00a0\u202f]*+(?:[eE][-+]?\\d++)?");
  private static final Pattern COMPASS =
      Pattern.compile(
          "(?=.*[NSEW°])(?<before>[NSEW]?) ?(?<number>\\d++(?:[.,]\\d++)?) ?°? ?(?<after>[NSEW]?)");
  private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[,' \u2019\u00a0\u202f]\\d{3})++(?:\\.\\d*+)?");

  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private static final int LONGEST_USUAL = 40;

  private final boolean degrees;
  private final boolean commaIsLikely;
  private @Nullable DecimalMark mark;

  /** Takes the mark from the user, or else from the first values that show it. */
  public Numbers(
      @Nullable DecimalMark stated, List<String> sample, Coordinates coordinates, char delimiter) {
    degrees = coordinates == Coordinates.DEGREES;
    commaIsLikely = degrees || delimiter == ';';
    mark = stated;
    for (int i = 0; mark == null && i < sample.size(); i++) {
      mark = looksNumeric(sample.get(i)) ? shownBy(sample.get(i)) : null;
    }
  }

  public static boolean isMissing(String value) {
    return value.length() <= 4 && MISSING.contains(value.toLowerCase(Locale.ROOT));
  }

  /** Whether this is a number in some spelling. */
  public static boolean looksNumeric(String value) {
    return !value.isEmpty()
        && !Character.isLetter(value.charAt(0))
        && (!Double.isNaN(shortDecimal(value.toCharArray(), 0, value.length(), '.'))
            || LOOSE.matcher(value).matches());
  }

  /** Also degrees with a sign or a letter for their hemisphere, such as 60.5°N. */
  public static boolean looksLikeCoordinate(String value) {
    return looksNumeric(value) || COMPASS.matcher(value).matches();
  }

  /**
   * Degrees that may have a letter for their hemisphere, or NaN if they have neither that nor a
   * degree sign.
   *
   * @param letters the two that belong to this axis, the negative one last
   * @throws NumberFormatException if the letter belongs to the other axis
   */
  public static double withHemisphere(String value, String letters) {
    Matcher parts = COMPASS.matcher(value);
    if (!parts.matches()) {
      return Double.NaN;
    }
    String letter = parts.group("before") + parts.group("after");
    if (letter.length() > 1 || !letters.contains(letter)) {
      throw new NumberFormatException(
          "has a letter of the other axis; name the columns with --lon and --lat");
    }
    return (letter.equals(letters.substring(1)) ? -1 : 1) * roughly(parts.group("number"));
  }

  private static @Nullable DecimalMark shownBy(String value) {
    int last = Math.max(value.lastIndexOf('.'), value.lastIndexOf(','));
    if (last < 0 || EITHER.matcher(value).matches()) {
      return null;
    }
    boolean repeated = value.indexOf(value.charAt(last)) < last;
    return (value.charAt(last) == ',') != repeated ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  /**
   * The value, or NaN if it is missing.
   *
   * @throws NumberFormatException with the words that complete "this value ..."
   */
  public double parse(String value) {
    if (isMissing(value)) {
      return Double.NaN;
    }
    if (mark == null) {
      mark = decide(value);
    }
    String text = value.replace('\u2212', '-');
    if (mark == DecimalMark.COMMA) {
      text = text.replace('.', '\'').replace(',', '.');
    }
    if (!degrees && !isPlain(text) && GROUPED.matcher(text).matches()) {
      text = text.replaceAll("[^-\\d.]", "");
    }
    if (!isPlain(text) && looksNumeric(value)) {
      throw new NumberFormatException(
          "is not a number with this file's decimal "
              + (mark == DecimalMark.COMMA ? "comma" : "point")
              + "; see --decimal");
    }
    return plain(text);
  }

  /**
   * The same for a range of a buffer, without making a string of a number in the usual spelling.
   */
  public double parse(char[] text, int from, int to) {
    // Until the mark is known, only digits are beyond doubt.
    char point = mark == DecimalMark.COMMA ? ',' : '.';
    double value = shortDecimal(text, from, to, mark == null ? '0' : point);
    return Double.isNaN(value) ? parse(new String(text, from, to - from)) : value;
  }

  /**
   * The same for a coordinate of a table, which in degrees may have a letter for its hemisphere.
   */
  public double coordinate(char[] text, int from, int to, boolean isX) {
    if (to > from && text[from] == '[') {
      throw new NumberFormatException(
          "is a list; make a row of each of its points first, as with unnest in SQL or explode in"
              + " pandas");
    }
    boolean lettered = degrees && to > from && (text[from] > '9' || text[to - 1] > '9');
    double value =
        lettered
            ? withHemisphere(new String(text, from, to - from), isX ? "EW" : "NS")
            : Double.NaN;
    return Double.isNaN(value) ? parse(text, from, to) : value;
  }

  /** Whether the mark is known to be the point, so that {@link #usual} gives the value. */
  public boolean hasPoint() {
    return mark == DecimalMark.POINT;
  }

  /** Digits with at most a sign and a decimal point, or NaN for anything else. */
  public static double usual(char[] text, int from, int to) {
    double quick = shortDecimal(text, from, to, '.');
    if (!Double.isNaN(quick) || to - from < POWERS_OF_TEN.length || to - from > LONGEST_USUAL) {
      return quick;
    }
    int points = 0;
    for (int i = text[from] == '-' ? from + 1 : from; i < to; i++) {
      points += text[i] == '.' ? 1 : text[i] < '0' || text[i] > '9' ? 2 : 0;
    }
    return points > 1 ? Double.NaN : plain(text, from, to);
  }

  /**
   * A number of up to 15 digits with at most one mark, or NaN for anything else. Its digits and its
   * power of ten are exact as doubles, so their quotient is rounded correctly.
   */
  public static double shortDecimal(char[] text, int from, int to, char point) {
    int first = from < to && text[from] == '-' ? from + 1 : from;
    long digits = 0;
    int pointAt = -1;
    for (int i = first; i < to; i++) {
      int digit = text[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (text[i] == point && pointAt < 0) {
        pointAt = i;
      } else {
        return Double.NaN;
      }
    }
    int count = to - first - (pointAt < 0 ? 0 : 1);
    if (count == 0 || count >= POWERS_OF_TEN.length) {
      return Double.NaN;
    }
    double value = (double) digits / POWERS_OF_TEN[pointAt < 0 ? 0 : to - pointAt - 1];
    return first > from ? -value : value;
  }

  private @Nullable DecimalMark decide(String value) {
    DecimalMark shown = shownBy(value);
    if (shown != null || !EITHER.matcher(value).matches()) {
      return shown;
    } else if (value.contains(".")) {
      return DecimalMark.POINT;
    } else if (commaIsLikely) {
      return DecimalMark.COMMA;
    }
    throw new NumberFormatException(
        "may have a decimal comma or a thousands separator; give --decimal comma or --decimal"
            + " point");
  }

  /** The value with either decimal mark, or NaN: enough to tell what a column holds. */
  public static double roughly(String value) {
    try {
      return plain(value.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Reads a finite decimal number in the usual spelling, and nothing else that Java would. */
  public static double plain(String text) {
    return plain(text.toCharArray(), 0, text.length());
  }

  public static double plain(char[] text, int from, int to) {
    double quick = shortDecimal(text, from, to, '.');
    if (!Double.isNaN(quick)) {
      return quick;
    }
    try {
      // A type suffix ends in a letter, and so do NaN and Infinity; hexadecimal has an early x.
      boolean hexadecimal =
          to - from > 2 && ((text[from + 1] | 32) == 'x' || (text[from + 2] | 32) == 'x');
      boolean decimal = to > from && text[to - 1] <= '9' && !hexadecimal;
      double value = decimal ? JavaDoubleParser.parseDouble(text, from, to - from) : Double.NaN;
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new NumberFormatException("is not a number");
    }
    throw new NumberFormatException("is not a number");
  }

  /** Reads a number of a format that has one spelling for them; NaN if it is missing. */
  public static double plainOrMissing(String value, String column, Reading reading, long line) {
    try {
      return isMissing(value.strip()) ? Double.NaN : plain(value.strip());
    } catch (NumberFormatException e) {
      throw reading.fault(line, column, value, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '-' || c > '9') && c != '+' && c != 'e' && c != 'E') {
        return false;
      }
    }
    return true;
  }
}
