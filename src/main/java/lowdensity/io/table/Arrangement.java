package lowdensity.io.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One way of making curves of a table: its rows, listed curve by curve. */
final class Arrangement {
  private final int[] rows;

  /** Where each curve starts among the rows, and then their number. */
  private final int[] starts;

  private Arrangement(int[] rows, int[] starts) {
    this.rows = rows;
    this.starts = starts;
  }

  /**
   * Curves in the order in which they first appear, each in file order.
   *
   * @param curveOf each row's curve, numbered in that order; negative for a row that is in none
   */
  static Arrangement grouped(int[] curveOf) {
    int curves = 1 + IntStream.of(curveOf).max().orElse(-1);
    int[] starts = new int[curves + 1];
    for (int curve : curveOf) {
      starts[curve + 1] += curve < 0 ? 0 : 1;
    }
    for (int curve = 0; curve < curves; curve++) {
      starts[curve + 1] += starts[curve];
    }
    int[] next = starts.clone();
    int[] rows = new int[starts[curves]];
    for (int row = 0; row < curveOf.length; row++) {
      if (curveOf[row] >= 0) {
        rows[next[curveOf[row]]++] = row;
      }
    }
    return new Arrangement(rows, starts);
  }

  /** Each curve sorted stably by the key; this same arrangement if that changes nothing. */
  Arrangement sortedBy(IntToDoubleFunction key) {
    IntComparator byKey = (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
    Arrangement sorted = this;
    for (int curve = 0; curve < curves(); curve++) {
      if (!isSorted(curve, key)) {
        sorted = sorted == this ? new Arrangement(rows.clone(), starts) : sorted;
        IntArrays.mergeSort(sorted.rows, starts[curve], starts[curve + 1], byKey);
      }
    }
    return sorted;
  }

  private boolean isSorted(int curve, IntToDoubleFunction key) {
    double previous = Double.NEGATIVE_INFINITY;
    for (int at = starts[curve]; at < starts[curve + 1]; at++) {
      double value = key.applyAsDouble(rows[at]);
      if (Double.compare(value, previous) < 0) {
        return false;
      }
      previous = value;
    }
    return true;
  }

  /** For how many steps the test holds, given their two rows. */
  long countSteps(BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, curves())
        .flatMap(curve -> IntStream.range(starts[curve] + 1, starts[curve + 1]))
        .filter(at -> test.test(rows[at - 1], rows[at]))
        .count();
  }

  boolean isSameAs(Arrangement other) {
    return Arrays.equals(starts, other.starts) && Arrays.equals(rows, other.rows);
  }

  int curves() {
    return starts.length - 1;
  }

  int size() {
    return rows.length;
  }

  int[] rowsOf(int curve) {
    return Arrays.copyOfRange(rows, starts[curve], starts[curve + 1]);
  }
}
