package lowdensity.io.table;

import java.time.DateTimeException;
import java.util.BitSet;
import java.util.Locale;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.Times;

/** The times of the rows, under both readings of 01/02/2024 for as long as both are possible. */
final class RowTimes {
  final Times parser;
  private final TableSetup setup;
  private final TimeColumns columns;
  private final boolean needed;
  private final Doubles dayFirst = new Doubles();
  private final Doubles monthFirst = new Doubles();
  private final BitSet counts = new BitSet();
  private String lastText = "";
  private Times.Moment last = Times.Moment.UNKNOWN;
  private boolean unreadable;
  private long firstLineWithout;

  RowTimes(TableSetup setup) {
    this.setup = setup;
    columns = new TimeColumns(setup);
    needed = setup.needsTimes();
    DateOrder stated = setup.options().spelling().dates();
    boolean isDate = label().toLowerCase(Locale.ROOT).contains("date");
    parser = new Times(stated == null ? setup.dialect().dates() : stated, isDate);
  }

  /** Of its first column. */
  String label() {
    return setup.header().label(setup.layout().time().get(0));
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
      last = text.equals(lastText) ? last : parser.parse(text);
      lastText = text;
      return last;
    } catch (DateTimeException e) {
      if (needed) {
        throw setup.reading().fault(line, label(), text, String.valueOf(e.getMessage()));
      }
      unreadable = true;
      return Times.Moment.UNKNOWN;
    }
  }

  /** Seconds, or NaN. Day first, unless the user or some date has said otherwise. */
  double seconds(int row) {
    return parser.order() == DateOrder.MDY ? secondsMonthFirst(row) : dayFirst.get(row) / unit(row);
  }

  double secondsMonthFirst(int row) {
    return (row < monthFirst.size() ? monthFirst : dayFirst).get(row) / unit(row);
  }

  private double unit(int row) {
    return counts.get(row) ? parser.countsPerSecond() : 1;
  }

  /** Whether some dates have two readings, and nothing has decided between them. */
  boolean isAmbiguous() {
    return parser.order() == null && monthFirst.size() > 0;
  }

  /** Whether there is anything to go by. */
  boolean isUsable() {
    return needed || !(unreadable || isAmbiguous());
  }

  /** 0 if every row has a time. */
  long firstLineWithout() {
    return firstLineWithout;
  }
}
