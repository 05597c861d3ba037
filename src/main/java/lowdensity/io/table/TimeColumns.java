package lowdensity.io.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;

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
  private static final Pattern DIGITS = Pattern.compile("\\d{1,6}");

  /** Year, month and day in eight digits; a spreadsheet's days with a fraction; or an epoch. */
  private static final Pattern NUMERIC_DATE =
      Pattern.compile(Times.EIGHT_DIGITS + "|\\d{5}[.,]\\d+|\\d{9,}([.,]\\d+)?");

  private final List<Integer> columns;

  /** How many of the columns make the date. */
  private final int dateParts;

  /** How many digits a time of day has that is written as one number; 0 if it is not. */
  private final int clockDigits;

  TimeColumns(Layout layout, Sample sample) {
    columns = layout.time();
    dateParts =
        columns.size() > 2 && sample.holds(columns.get(0), value -> value.matches("\\d{4}"))
            ? 3
            : 1;
    int last = columns.isEmpty() ? -1 : columns.get(columns.size() - 1);
    boolean oneNumber =
        columns.size() == dateParts + 1
            && last != new Header(layout.header()).find(List.of("hour"))
            && sample.holds(last, DIGITS.asMatchPredicate());
    clockDigits =
        !oneNumber ? 0 : sample.values(last).stream().anyMatch(value -> value.length() > 4) ? 6 : 4;
  }

  /** The columns: a stamp, or a date and a time of day in one or more columns each, or none. */
  static List<Integer> find(Header header, Sample sample, Consumer<Warning> warn) {
    int stamp = header.find(STAMP);
    int named = stamp >= 0 ? stamp : header.find(TIME);
    boolean partOfDay =
        named >= 0
            && (sample.holds(named, Times::isClock)
                || sample.holds(named, DIGITS.asMatchPredicate()));
    List<Integer> date = date(header, sample);
    if (named >= 0 && !partOfDay) {
      return List.of(named);
    } else if (!date.isEmpty()) {
      return Stream.concat(date.stream(), clock(header, sample, named, date).stream()).toList();
    } else if (header.find(DATE) >= 0 || header.find(OTHER_DATE_PARTS) >= 0) {
      warn.accept(
          Warning.of(
                  Warning.Kind.ORDER,
                  "its date columns are in no known form, so the rows stay in file order")
              .when("for the columns of the date and the time", new Setting("time", "A+B"))
              .when("", Setting.of("time", "none")));
      return List.of();
    } else if (named >= 0) {
      return List.of(named);
    }
    List<Integer> stamps =
        header
            .columns()
            .filter(i -> i != header.find(List.of("eta")) && sample.holds(i, Times::isDate))
            .toList();
    if (stamps.size() > 1) {
      warn.accept(
          Warning.of(
                  Warning.Kind.ORDER, "several columns hold times, so the rows stay in file order")
              .when("to choose one", Setting.named("time")));
    }
    return stamps.size() == 1
        ? Stream.concat(stamps.stream(), clock(header, sample, -1, stamps).stream()).toList()
        : List.of();
  }

  /** The column that is named as the numbering of a curve's points, or none. */
  static List<Integer> sequence(Header header, Sample sample) {
    int column = header.find(SEQUENCE);
    return column >= 0 && sample.holds(column, Numbers::looksNumeric) ? List.of(column) : List.of();
  }

  private static List<Integer> date(Header header, Sample sample) {
    int date = header.find(DATE);
    if (date >= 0
        && sample.holds(
            date, value -> Times.isDate(value) || NUMERIC_DATE.matcher(value).matches())) {
      return List.of(date);
    }
    List<Integer> parts =
        Stream.of("year", "month", "day").map(name -> header.find(List.of(name))).toList();
    return parts.contains(-1)
            || !sample.holds(parts.get(0), value -> value.matches("\\d{4}"))
            || !sample.holds(parts.get(1), DIGITS.asMatchPredicate())
        ? List.of()
        : parts;
  }

  private static List<Integer> clock(Header header, Sample sample, int named, List<Integer> date) {
    if (sample.holds(
        date.get(0), value -> value.contains(":") || value.matches("\\d{5}[.,].*|\\d{9}.*"))) {
      return List.of();
    } else if (named >= 0) {
      return List.of(named);
    }
    List<Integer> parts =
        CLOCK_PARTS.stream()
            .map(name -> header.find(List.of(name)))
            .takeWhile(i -> i >= 0)
            .toList();
    return parts.isEmpty()
        ? header.columns().filter(i -> sample.holds(i, Times::isClock)).limit(1).toList()
        : parts;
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
      boolean digits = k >= dateParts && value.length() <= 6 && DIGITS.matcher(value).matches();
      text.append(digits ? "0".repeat(Math.max(0, Math.max(2, clockDigits) - value.length())) : "")
          .append(value);
      text.append(digits && clockDigits == 0 && columns.size() == dateParts + 1 ? ":00" : "");
    }
    return text.toString();
  }
}
