package lowdensity.io.table;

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
    if (numbers.length >= Thresholds.VALUES_FOR_A_PATTERN
        && (!Double.isNaN(evenStep(numbers))
            || (whole && isCount(numbers))
            || DoubleStream.of(numbers).allMatch(Content::isEpoch))) {
      return COUNTER;
    } else if (!whole) {
      return MEASURE;
    }
    return numbers.length >= Thresholds.VALUES_FOR_A_PATTERN
            && DoubleStream.of(numbers).distinct().count() <= 2
        ? FLAG
        : WHOLE;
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
    double[] steps =
        IntStream.range(1, numbers.length)
            .mapToDouble(i -> numbers[i] - numbers[i - 1])
            .sorted()
            .toArray();
    double median = steps[steps.length / 2];
    return median != 0
            && DoubleStream.of(steps)
                    .filter(step -> Math.abs(step / median - 1) < Thresholds.EVEN_STEP)
                    .count()
                >= Thresholds.REGULAR_STEPS * steps.length
        ? median
        : Double.NaN;
  }

  /** Seconds or milliseconds since 1970, in the years 1990 to 2040. */
  private static boolean isEpoch(double value) {
    return DoubleStream.of(value, value / 1000)
        .anyMatch(seconds -> seconds > Thresholds.FIRST_EPOCH && seconds < Thresholds.LAST_EPOCH);
  }
}
