package lowdensity.io.table;

import java.time.DateTimeException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;

/** The numbers or times of an unused column, which may turn out to give the order of the rows. */
final class OrderValues {
  /** NaN where a row has none. */
  final Doubles values = new Doubles();

  private final int column;
  private final Content content;
  private final Times times = new Times(null, false);
  private int missing;

  OrderValues(int column, Content content) {
    this.column = column;
    this.content = content;
  }

  void add(Row row) {
    double value = content == Content.TIME ? time(row.text(column)) : number(row);
    missing += Double.isNaN(value) ? 1 : 0;
    values.add(value);
  }

  private double number(Row row) {
    double value = row.decimal(column);
    return Double.isNaN(value) && Numbers.looksNumeric(row.text(column))
        ? Numbers.roughly(row.text(column))
        : value;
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

  private DoubleStream present() {
    return IntStream.range(0, values.size()).mapToDouble(values::get).filter(Double::isFinite);
  }

  private DoubleStream steps() {
    return IntStream.range(1, values.size())
        .mapToDouble(i -> values.get(i) - values.get(i - 1))
        .filter(Double::isFinite);
  }

  /** A clock, or a shuffled one. A height is neither: it goes up and down by small steps. */
  boolean mayOrder() {
    int stride = 1 + values.size() / Thresholds.SURVEYED;
    IntStream some = IntStream.iterate(0, i -> i < values.size(), i -> i + stride);
    long distinct = some.mapToDouble(values::get).distinct().count();
    // Sorting by an id or a flag, which has fewer values than rows for each, only groups the rows.
    return missing < Thresholds.SELDOM_CHANGES * values.size()
        && (content == Content.TIME || distinct * distinct * stride >= values.size())
        && (content.isClock()
            || oneWay() >= Thresholds.MOSTLY_ONE_WAY
            || meanStep() > Thresholds.ROWS_IN_A_BLOCK * evenTick()
            || isShuffled());
  }

  /** Whether it counts or ticks, in any order, or nearly always goes one way. */
  boolean isClock() {
    return content.isClock() || oneWay() >= Thresholds.REGULAR_STEPS || evenTick() > 0;
  }

  /** Other numbers may always be a measurement, so nothing is sorted by them unasked. */
  boolean maySortUnasked() {
    return missing == 0 && (content.isClock() || (content == Content.WHOLE && isShuffled()));
  }

  private boolean isShuffled() {
    DoubleSummaryStatistics range = present().summaryStatistics();
    return meanStep() > Thresholds.SHUFFLED_STEP * (range.getMax() - range.getMin());
  }

  private double meanStep() {
    return steps().map(Math::abs).average().orElse(0);
  }

  /** The usual gap between its sorted values, if most are alike; else NaN. */
  private double evenTick() {
    double[] ticks = present().limit(Thresholds.SURVEYED).sorted().distinct().toArray();
    return ticks.length > Thresholds.ROWS_FOR_A_REPEAT ? Content.evenStep(ticks) : Double.NaN;
  }

  /** The share of its changes that rise, or of those that fall, whichever is greater. */
  private double oneWay() {
    double rise = steps().filter(step -> step != 0).map(Math::signum).average().orElse(0);
    return (1 + Math.abs(rise)) / 2;
  }
}
