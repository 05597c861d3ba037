package lowdensity.io.table;

import java.time.DateTimeException;
import java.util.BitSet;
import java.util.Locale;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import org.jspecify.annotations.Nullable;

/**
 * The times of the rows of a table, under both readings of 01/02/2024 for as long as both are
 * possible.
 */
final class RowTimes {
  private final Reading reading;
  private final Layout layout;
  private final TimeColumns columns;
  private final Times times;

  /**
   * Whether the result depends on the times. If not they only serve the audit, and are never at
   * fault.
   */
  private final boolean needed;

  private final Doubles dayFirst = new Doubles();
  private final Doubles monthFirst = new Doubles();
  private final BitSet counts = new BitSet();
  private String lastText = "";
  private Times.Moment last = Times.Moment.UNKNOWN;
  private boolean unreadable;
  private long firstLineWithout;

  RowTimes(
      Layout layout,
      TimeColumns columns,
      @Nullable DateOrder dates,
      boolean needed,
      Reading reading) {
    this.reading = reading;
    this.layout = layout;
    this.columns = columns;
    this.needed = needed;
    times =
        new Times(
            dates, layout.column(layout.time().get(0)).toLowerCase(Locale.ROOT).contains("date"));
  }

  void add(Row row) {
    if (!Double.isNaN(row.time) || unreadable) {
      dayFirst.add(row.time);
      return;
    }
    Times.Moment moment = parse(columns.text(row), row.line());
    if (Double.isNaN(moment.dayFirst())) {
      firstLineWithout = firstLineWithout == 0 ? row.line() : firstLineWithout;
    } else if (moment.dayFirst() != moment.monthFirst()) {
      while (monthFirst.size() < dayFirst.size()) {
        monthFirst.add(dayFirst.get(monthFirst.size()));
      }
      monthFirst.add(moment.monthFirst());
    }
    counts.set(dayFirst.size(), moment.isCount());
    dayFirst.add(moment.dayFirst());
  }

  /** Where many ids share a clock, most rows have the time of the row above. */
  private Times.Moment parse(String text, long line) {
    try {
      last = text.equals(lastText) ? last : times.parse(text);
      lastText = text;
      return last;
    } catch (DateTimeException e) {
      if (needed) {
        throw reading.fault(
            line, layout.column(layout.time().get(0)), text, String.valueOf(e.getMessage()));
      }
      unreadable = true;
      return Times.Moment.UNKNOWN;
    }
  }

  /** Seconds, or NaN. Day first, unless the user or some date has said otherwise. */
  double seconds(int row) {
    return times.order() == DateOrder.MDY ? secondsMonthFirst(row) : dayFirst.get(row) / unit(row);
  }

  double secondsMonthFirst(int row) {
    return (row < monthFirst.size() ? monthFirst : dayFirst).get(row) / unit(row);
  }

  private double unit(int row) {
    return counts.get(row) ? times.countsPerSecond() : 1;
  }

  /** Whether some dates have two readings, and nothing has decided between them. */
  boolean isAmbiguous() {
    return times.order() == null && monthFirst.size() > 0;
  }

  boolean isNeeded() {
    return needed;
  }

  /** Whether there is anything to go by. */
  boolean isUsable() {
    return needed || !(unreadable || isAmbiguous());
  }

  boolean mixesUnits() {
    return times.mixesUnits();
  }

  boolean lackDates() {
    return times.sawClockOnly();
  }

  /** 0 if every row has a time. */
  long firstLineWithout() {
    return firstLineWithout;
  }
}
