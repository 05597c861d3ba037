package lowdensity.io.table;

import java.time.DateTimeException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;

/** The numbers or times of an unused column, which may turn out to give the order of the rows. */
final class OrderValues {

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
    if (broken) {
      return;
    }
    double value = content == Content.TIME ? time(row.text(column)) : number(row);
    broken = Double.isNaN(value);
    if (!broken) {
      values.add(value);
    }
  }

  private double number(Row row) {
    double value = row.decimal(column);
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

  /** Whether it counts or ticks, in any order, or nearly always goes one way. */
  boolean isClock() {
    return content == Content.COUNTER
        || content == Content.TIME
        || oneWay() >= Thresholds.REGULAR_STEPS
        || evenTick() > 0;
  }

  /** The usual gap between its sorted values, if most are alike; else NaN. */
  private double evenTick() {
    double[] ticks =
        IntStream.range(0, Math.min(values.size(), Thresholds.SURVEYED))
            .mapToDouble(values::get)
            .sorted()
            .distinct()
            .toArray();
    return ticks.length > Thresholds.ROWS_FOR_A_REPEAT ? Content.evenStep(ticks) : Double.NaN;
  }

  /** The share of the steps that rise, or of those that fall, whichever is greater. */
  private double oneWay() {
    long rises =
        IntStream.range(1, values.size()).filter(i -> values.get(i) > values.get(i - 1)).count();
    long falls =
        IntStream.range(1, values.size()).filter(i -> values.get(i) < values.get(i - 1)).count();
    return Math.max(rises, falls) / (values.size() - 1.0);
  }

  /**
   * A clock, or a shuffled one. A height is neither: it changes little from row to row, up and
   * down.
   */
  boolean mayOrder() {
    DoubleSummaryStatistics range =
        IntStream.range(0, values.size()).mapToDouble(values::get).summaryStatistics();
    double step =
        IntStream.range(1, values.size())
            .mapToDouble(i -> Math.abs(values.get(i) - values.get(i - 1)))
            .average()
            .orElse(0);
    boolean runs =
        content == Content.COUNTER
            || oneWay() >= Thresholds.MOSTLY_ONE_WAY
            || step > Thresholds.SHUFFLED_STEP * (range.getMax() - range.getMin())
            || step > Thresholds.ROWS_IN_A_BLOCK * evenTick();
    return content == Content.TIME || (runs && isVaried());
  }

  /**
   * Whether it has more values than rows for each. Sorting by an id or a flag would only group the
   * rows.
   */
  private boolean isVaried() {
    int stride = 1 + values.size() / Thresholds.SURVEYED;
    long distinct =
        IntStream.iterate(0, i -> i < values.size(), i -> i + stride)
            .mapToDouble(values::get)
            .distinct()
            .count();
    return distinct * distinct * stride >= values.size();
  }

  /**
   * Numbers with uneven fractions may always be a measurement, so nothing is sorted by them
   * unasked.
   */
  boolean isCount() {
    return content != Content.MEASURE;
  }
}
