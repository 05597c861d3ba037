package lowdensity.io.reading;

import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one file as seconds. A time without a zone is taken as UTC, so the result
 * never depends on the machine.
 *
 * <p>01/02/2024 has two readings. Both are given until some date of the file allows only one.
 */
public final class Times {
  public static final String EIGHT_DIGITS = "(?:19|20)\\d\\d[01]\\d[0-3]\\d";

  /** Spreadsheets count days from 1899-12-30. */
  public static final double SPREADSHEET_1970 = 25_569;

  private static final String CLOCK =
      "(?<hour>\\d{1,2})[:.]?(?<minute>\\d\\d)(?:[:.]?(?<second>\\d\\d(?:[.,]\\d++)?))?\\h*+(?:(?<half>[ap])\\.?m\\.?)?\\h*+"
          + "(?:z|utc|gmt)?(?:(?<sign>[-+])(?<zoneHour>\\d\\d?):?(?<zoneMinute>\\d\\d)?)?";
  private static final Pattern YEAR_FIRST =
      dated("(?<year>\\d{4})[-/.:]?(?<month>\\d\\d?)[-/.:]?(?<day>\\d\\d?)");
  private static final Pattern YEAR_LAST =
      dated("(?<day>\\d\\d?)(?<mark>[-/.]) ?(?<month>\\d\\d?)[-/.] ?(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_SECOND =
      dated(
          "(?:[a-z]{3,9}, )?(?<day>\\d\\d?)[-/ ]?(?<month>[a-z]{3,9})[-/"
              + " .,]*+(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_FIRST =
      dated("(?:[a-z]{3,9}, )?(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
  private static final Pattern CLOCK_ONLY =
      Pattern.compile("(?=\\d\\d?:)" + CLOCK, Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern COMPACT = Pattern.compile(EIGHT_DIGITS + "[0-2]\\d[0-5]\\d[0-5]\\d");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final double DAY = 86_400;

  /**
   * A time under each reading of its date. Mostly they are the same.
   *
   * @param isCount whether it is a bare number, whose unit only the whole column shows
   */
  public record Moment(double dayFirst, double monthFirst, boolean isCount) {
    public static final Moment UNKNOWN = new Moment(Double.NaN);

    public Moment(double seconds) {
      this(seconds, seconds, false);
    }
  }

  private final IsoTimes iso = new IsoTimes();
  private final boolean calledDate;
  private @Nullable DateOrder order;
  private boolean clockOnly;
  private double leastCount = Double.POSITIVE_INFINITY;
  private double greatestCount;

  /** In a column that is {@code calledDate}, a small number is a date and not seconds. */
  public Times(@Nullable DateOrder stated, boolean calledDate) {
    order = stated;
    this.calledDate = calledDate;
  }

  private static Pattern dated(String date) {
    return Pattern.compile(date + "(?:[T ,_:]++" + CLOCK + ")?", Pattern.CASE_INSENSITIVE);
  }

  /** Whether this has the form of a date, with or without a time of day. */
  public static boolean isDate(String text) {
    return !NUMBER.matcher(text).matches()
        && Stream.of(YEAR_FIRST, YEAR_LAST, NAME_SECOND, NAME_FIRST)
            .anyMatch(form -> form.matcher(text).matches());
  }

  public static boolean isClock(String text) {
    return CLOCK_ONLY.matcher(text).matches();
  }

  /** The order of day and month, if the user or a date has settled it. */
  public @Nullable DateOrder order() {
    return order;
  }

  /** Whether some time had no date. */
  public boolean sawClockOnly() {
    return clockOnly;
  }

  /**
   * Reads a date, a time of day, both, or a number.
   *
   * @throws DateTimeException with the words that complete "this value ..."
   */
  public Moment parse(String text) {
    if (Numbers.isMissing(text)) {
      return Moment.UNKNOWN;
    }
    double usual = iso.parse(text.toCharArray(), 0, text.length());
    return Double.isNaN(usual) ? parseAnySpelling(text) : new Moment(usual);
  }

  Moment parseAnySpelling(String text) {
    if (calledDate && text.length() == 8 && text.matches(EIGHT_DIGITS)) {
      return parse(text + "T00:00");
    } else if (NUMBER.matcher(text).matches()) {
      if (calledDate && text.matches("\\d{5}([.,]\\d*)?")) {
        return new Moment((Double.parseDouble(text.replace(',', '.')) - SPREADSHEET_1970) * DAY);
      }
      return COMPACT.matcher(text).matches()
          ? parse(text.substring(0, 8) + "T" + text.substring(8))
          : counted(Double.parseDouble(text.replace(',', '.')));
    }
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches()) {
      return checked(seconds(m, number(m, "month"), number(m, "day")));
    } else if (m.usePattern(YEAR_LAST).matches()) {
      return eitherWay(m);
    } else if (m.usePattern(NAME_SECOND).matches() || m.usePattern(NAME_FIRST).matches()) {
      int month = MONTHS.indexOf(m.group("month").substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
      return checked(seconds(m, month, number(m, "day")));
    } else if (m.usePattern(CLOCK_ONLY).matches()) {
      clockOnly = true;
      return checked(clock(m));
    }
    return checked(Double.NaN);
  }

  private Moment counted(double number) {
    leastCount = Math.min(leastCount, number);
    greatestCount = Math.max(greatestCount, number);
    return new Moment(number, number, true);
  }

  /**
   * What all the counts so far are to be divided by to give seconds. No date of a track is past the
   * year 5000, so a larger number shows a finer unit.
   */
  public double countsPerSecond() {
    return greatestCount < 1e11 ? 1 : greatestCount < 1e14 ? 1e3 : greatestCount < 1e17 ? 1e6 : 1e9;
  }

  /** Whether the least count would be a date in a coarser unit than that of the greatest. */
  public boolean mixesUnits() {
    return leastCount > Thresholds.FIRST_EPOCH
        && leastCount / countsPerSecond() < Thresholds.LAST_EPOCH / 1000;
  }

  private Moment eitherWay(Matcher m) {
    double dayFirst = seconds(m, number(m, "month"), number(m, "day"));
    double monthFirst = seconds(m, number(m, "day"), number(m, "month"));
    if (order == null) {
      if (Double.isNaN(dayFirst)) {
        order = DateOrder.MDY;
      } else if (Double.isNaN(monthFirst) || m.group("mark").equals(".")) {
        order = DateOrder.DMY;
      } else {
        return new Moment(dayFirst, monthFirst, false);
      }
    }
    return checked(order == DateOrder.DMY ? dayFirst : monthFirst);
  }

  private static Moment checked(double seconds) {
    if (Double.isNaN(seconds)) {
      throw new DateTimeException(
          "is not a date or time; see --time (a column, or none) and --date-order");
    }
    return new Moment(seconds);
  }

  /** NaN if there is no such date. */
  private static double seconds(Matcher m, int month, int day) {
    int year = number(m, "year");
    year += m.group("year").length() > 2 ? 0 : year < 70 ? 2000 : 1900;
    return IsoTimes.startOf(year, month, day) + clock(m);
  }

  private static double clock(Matcher m) {
    int hour = number(m, "hour");
    int minute = number(m, "minute");
    double second =
        m.group("second") == null ? 0 : Double.parseDouble(m.group("second").replace(',', '.'));
    if (hour > 24 || minute > 59 || second >= 61) {
      return Double.NaN;
    }
    if (m.group("half") != null) {
      hour = hour % 12 + (m.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    int zone =
        ("-".equals(m.group("sign")) ? -1 : 1)
            * (60 * number(m, "zoneHour") + number(m, "zoneMinute"));
    return 60.0 * (60 * hour + minute - zone) + second;
  }

  private static int number(Matcher m, String group) {
    String digits = m.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
