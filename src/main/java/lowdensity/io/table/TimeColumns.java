package lowdensity.io.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;

/**
 * Finds the columns of a table that hold the time, and joins their values. A part of a time, such
 * as the day of the month, is never used alone: sorting by it would shuffle the track.
 */
final class TimeColumns {
  private static final List<String> STAMP =
      Header.words(
          "timestamp datetime basedatetime timestamputc datetimeutc utcdatetime timestampms"
              + " timestamps epoch epochms unixtime gpstime");
  private static final List<String> DATE =
      Header.words("date dategmt dateutc utcdate gmtdate gpsdate day");
  private static final List<String> TIME =
      Header.words("time timegmt timeutc utctime gmttime t ts times timems seconds");
  private static final List<String> SEQUENCE =
      Header.words("shapeptsequence frame pointorder vertexindex");
  private static final List<String> OTHER_DATE_PARTS =
      Header.words("year month doy yday julianday dayofyear");
  private static final List<String> CLOCK_PARTS = Header.words("hour minute second");
  private static final Predicate<String> DIGITS = Pattern.compile("\\d{1,6}").asMatchPredicate();
  private static final Predicate<String> YEAR = Pattern.compile("\\d{4}").asMatchPredicate();

  /** Year, month and day in eight digits; a spreadsheet's days with a fraction; or an epoch. */
  private static final String NUMERIC_DATE =
      Times.EIGHT_DIGITS + "|\\d{5}[.,]\\d+|\\d{9,}([.,]\\d+)?";

  private final List<Integer> columns;

  /** How many of the columns make the date. */
  private final int dateParts;

  /** How many digits a time of day has that is written as one number; 0 if it is not. */
  private final int clockDigits;

  TimeColumns(TableSetup setup) {
    Sample sample = setup.table().sample();
    columns = setup.layout().time();
    dateParts = columns.size() > 2 && sample.holds(columns.get(0), YEAR) ? 3 : 1;
    int last = columns.size() == dateParts + 1 ? columns.get(dateParts) : -1;
    boolean oneNumber =
        last >= 0 && last != setup.header().find("hour") && sample.holds(last, DIGITS);
    clockDigits =
        !oneNumber ? 0 : sample.values(last).stream().anyMatch(value -> value.length() > 4) ? 6 : 4;
  }

  /** The columns: a stamp, or a date and a time of day in one or more columns each, or none. */
  static List<Integer> find(Header header, Sample sample, Consumer<Warning> warn) {
    int stamp = header.find(STAMP);
    int named = stamp >= 0 ? stamp : header.find(TIME);
    boolean partOfDay = named >= 0 && sample.holds(named, DIGITS.or(Times::isClock));
    List<Integer> date = date(header, sample);
    if (named >= 0 && !partOfDay) {
      return List.of(named);
    } else if (!date.isEmpty()) {
      return withClock(date, named, header, sample);
    } else if (header.find(DATE) >= 0 || header.find(OTHER_DATE_PARTS) >= 0) {
      String seen = "its date columns are in no known form, so the rows stay in file order";
      warn.accept(
          Warning.of(Kind.ORDER, seen)
              .when("for the columns of the date and the time", new Setting("time", "A+B"))
              .when("", Setting.of("time", "none")));
      return List.of();
    } else if (named >= 0) {
      return List.of(named);
    }
    int eta = header.find("eta");
    List<Integer> stamps =
        header.columns().filter(i -> i != eta && sample.holds(i, Times::isDate)).toList();
    if (stamps.size() > 1) {
      String seen = "several columns hold times, so the rows stay in file order";
      warn.accept(Warning.of(Kind.ORDER, seen).when("to choose one", Setting.named("time")));
    }
    return stamps.size() == 1 ? withClock(stamps, -1, header, sample) : List.of();
  }

  /** The column that is named as the numbering of a curve's points, or none. */
  static List<Integer> sequence(Header header, Sample sample) {
    int column = header.find(SEQUENCE);
    return column >= 0 && sample.holds(column, Numbers::looksNumeric) ? List.of(column) : List.of();
  }

  private static List<Integer> date(Header header, Sample sample) {
    int date = header.find(DATE);
    if (date >= 0 && sample.holds(date, day -> Times.isDate(day) || day.matches(NUMERIC_DATE))) {
      return List.of(date);
    }
    List<Integer> parts = Stream.of("year", "month", "day").map(header::find).toList();
    boolean fit = !parts.contains(-1) && sample.holds(parts.get(0), YEAR);
    return fit && sample.holds(parts.get(1), DIGITS) ? parts : List.of();
  }

  private static List<Integer> withClock(
      List<Integer> date, int named, Header header, Sample rows) {
    if (rows.holds(date.get(0), day -> day.contains(":") || day.matches("\\d{5}[.,].*|\\d{9}.*"))) {
      return date;
    }
    List<Integer> parts =
        named >= 0
            ? List.of(named)
            : CLOCK_PARTS.stream().map(header::find).takeWhile(i -> i >= 0).toList();
    Stream<Integer> byValue = header.columns().filter(i -> rows.holds(i, Times::isClock)).limit(1);
    return Stream.concat(date.stream(), parts.isEmpty() ? byValue : parts.stream()).toList();
  }

  /** A row's time as one text; empty if a part is missing. */
  String text(Row row) {
    if (columns.size() == 1) {
      String value = row.text(columns.get(0));
      return Numbers.isMissing(value) ? "" : value;
    }
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < columns.size(); k++) {
      String value = row.text(columns.get(k));
      if (Numbers.isMissing(value)) {
        return "";
      }
      text.append(k == 0 ? "" : k < dateParts ? "-" : k == dateParts ? " " : ":");
      // Numbers lose their leading zeros, and an hour alone has no minutes.
      boolean digits = k >= dateParts && value.length() <= 6 && DIGITS.test(value);
      text.append(digits ? "0".repeat(Math.max(0, Math.max(2, clockDigits) - value.length())) : "")
          .append(value);
      text.append(digits && clockDigits == 0 && columns.size() == dateParts + 1 ? ":00" : "");
    }
    return text.toString();
  }
}
