package lowdensity.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;

/** What a column holds, as far as some of its values show. */
enum Content {
  EMPTY,
  TEXT,
  /** Dates or times of day. */
  TIME,
  /** Numbers of rows or frames, or a clock in seconds. */
  COUNTER,
  /** One or two whole numbers, over and over. */
  FLAG,
  /** Other whole numbers. Spreadsheets and data frames save 7 as 7.0. */
  WHOLE,
  /** Other numbers with fractions. */
  MEASURE;

  static Content of(List<String> present) {
    if (present.isEmpty()) {
      return EMPTY;
    } else if (Times.isDate(present.get(0)) || Times.isClock(present.get(0))) {
      return TIME;
    }
    double[] numbers =
        present.stream().filter(Numbers::looksNumeric).mapToDouble(Numbers::roughly).toArray();
    if (2 * numbers.length < present.size()) {
      return TEXT;
    }
    boolean whole = DoubleStream.of(numbers).allMatch(value -> value == Math.rint(value));
    if (numbers.length < Thresholds.VALUES_FOR_A_PATTERN) {
      return whole ? WHOLE : MEASURE;
    } else if (!Double.isNaN(evenStep(numbers))
        || isCount(numbers)
        || DoubleStream.of(numbers).allMatch(n -> isEpoch(n) || isEpoch(n / 1000))) {
      return COUNTER;
    }
    return !whole ? MEASURE : DoubleStream.of(numbers).distinct().count() <= 2 ? FLAG : WHOLE;
  }

  boolean isClock() {
    return this == COUNTER || this == TIME;
  }

  /** Whether these are the numbers from 0 or 1 on, each once, in any order. */
  static boolean isCount(double[] numbers) {
    double[] sorted = DoubleStream.of(numbers).sorted().toArray();
    return sorted.length > 1
        && (sorted[0] == 0 || sorted[0] == 1)
        && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
  }

  /** The step from row to row, if most are the same; else NaN. */
  static double evenStep(double[] numbers) {
    double[] steps = new double[numbers.length - 1];
    Arrays.setAll(steps, i -> numbers[i + 1] - numbers[i]);
    Arrays.sort(steps);
    double median = steps[steps.length / 2];
    long alike =
        DoubleStream.of(steps).filter(s -> Math.abs(s / median - 1) < Thresholds.EVEN_STEP).count();
    return alike >= Thresholds.REGULAR_STEPS * steps.length ? median : Double.NaN;
  }

  private static boolean isEpoch(double seconds) {
    return seconds > Thresholds.FIRST_EPOCH && seconds < Thresholds.LAST_EPOCH;
  }
}
