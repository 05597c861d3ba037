package lowdensity.io.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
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
    int curves = 0;
    for (int curve : curveOf) {
      curves = Math.max(curves, curve + 1);
    }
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
    Arrangement sorted = this;
    for (int curve = 0; curve < curves(); curve++) {
      if (!isSorted(curve, key)) {
        sorted = sorted == this ? new Arrangement(rows.clone(), starts) : sorted;
        IntArrays.mergeSort(
            sorted.rows,
            start(curve),
            end(curve),
            (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b)));
      }
    }
    return sorted;
  }

  private boolean isSorted(int curve, IntToDoubleFunction key) {
    double previous = Double.NEGATIVE_INFINITY;
    for (int at = start(curve); at < end(curve); at++) {
      double value = key.applyAsDouble(rows[at]);
      if (Double.compare(value, previous) < 0) {
        return false;
      }
      previous = value;
    }
    return true;
  }

  /** The same curves with only some of their rows. A curve may be left empty. */
  Arrangement keeping(IntPredicate kept) {
    int[] fewer = new int[rows.length];
    int[] newStarts = new int[starts.length];
    int size = 0;
    for (int curve = 0; curve < curves(); curve++) {
      for (int at = start(curve); at < end(curve); at++) {
        if (kept.test(rows[at])) {
          fewer[size++] = rows[at];
        }
      }
      newStarts[curve + 1] = size;
    }
    return size == rows.length ? this : new Arrangement(Arrays.copyOf(fewer, size), newStarts);
  }

  /** Takes the two rows of a step. */
  interface Step {
    void take(int from, int to);
  }

  void forEachStep(Step step) {
    for (int curve = 0; curve < curves(); curve++) {
      for (int at = start(curve) + 1; at < end(curve); at++) {
        step.take(rows[at - 1], rows[at]);
      }
    }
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

  int start(int curve) {
    return starts[curve];
  }

  int end(int curve) {
    return starts[curve + 1];
  }

  int row(int at) {
    return rows[at];
  }

  IntStream rowsOf(int curve) {
    return Arrays.stream(rows, start(curve), end(curve));
  }
}
