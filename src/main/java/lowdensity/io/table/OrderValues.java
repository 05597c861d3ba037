package lowdensity.io.table;

import java.time.DateTimeException;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Times;

/** The numbers or times of an unused column, which may turn out to give the order of the rows. */
final class OrderValues {
  /** A longer table is still doubted, but not sorted without being asked. */
  private static final int MOST = 1_000_000;

  private final int column;
  private final Content content;
  private final Doubles values = new Doubles();
  private final Times times = new Times(null, false);
  private boolean broken;

  OrderValues(int column, Content content) {
    this.column = column;
    this.content = content;
  }

  void add(Row row) {
    if (broken || values.size() == MOST) {
      return;
    }
    double value = content == Content.TIME ? time(row.text(column)) : number(row);
    broken = Double.isNaN(value);
    if (!broken) {
      values.add(value);
    }
  }

  private double number(Row row) {
    double value = Numbers.shortDecimal(row.chars(), row.from(column), row.to(column), '.');
    return Double.isNaN(value) ? Numbers.roughly(row.text(column)) : value;
  }

  private double time(String text) {
    try {
      return times.parse(text).dayFirst();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  int column() {
    return column;
  }

  /** The values of the first rows: up to the first that has none. */
  Doubles values() {
    return values;
  }

  Content content() {
    return content;
  }
}
