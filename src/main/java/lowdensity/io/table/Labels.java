package lowdensity.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one column as small numbers, kept by runs so that a column that seldom changes costs
 * nothing.
 */
final class Labels {
  /** A column that is only on trial has shown what it is after this many changes. */
  private static final int TRIAL_RUNS = 200_000;

  /** How much of a column is needed. */
  enum Need {
    TRIAL,
    UNLESS_IT_NAMES_ROWS,
    ALL
  }

  private final int column;
  private final Need need;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private int[] counts = new int[4];

  /** The first row and the code of each run. */
  private int[] runs = new int[8];

  private int runCount;
  private @Nullable String last;
  private int lastCode;
  private int size;
  private boolean complete = true;
  private long firstLineWithoutId;

  Labels(int column, Need need) {
    this.column = column;
    this.need = need;
  }

  void add(Row row) {
    if (!complete) {
      return;
    }
    if (last == null || !row.is(column, last)) {
      if (hasEnough()) {
        complete = false;
        return;
      }
      startRun(row);
    }
    counts[lastCode]++;
    size++;
  }

  private boolean hasEnough() {
    return switch (need) {
      case TRIAL -> runCount == TRIAL_RUNS;
      case UNLESS_IT_NAMES_ROWS ->
          names.size() >= Thresholds.ROW_NAMES && names.size() > Thresholds.ROW_NUMBERS * size;
      case ALL -> false;
    };
  }

  private void startRun(Row row) {
    String name = row.text(column);
    lastCode = codes.computeIfAbsent(name, fresh -> names.size());
    if (lastCode == names.size()) {
      names.add(name);
      counts = lastCode == counts.length ? Arrays.copyOf(counts, 2 * lastCode) : counts;
      firstLineWithoutId =
          firstLineWithoutId == 0 && isNoId(name) ? row.line() : firstLineWithoutId;
    }
    last = name;
    runs = 2 * runCount == runs.length ? Arrays.copyOf(runs, 2 * runs.length) : runs;
    runs[2 * runCount] = size;
    runs[2 * runCount++ + 1] = lastCode;
  }

  static boolean isNoId(String value) {
    return value.isEmpty() || value.equals("NA");
  }

  /** The code of each row, as far as the column was kept. */
  int[] codes() {
    int[] all = new int[size];
    for (int run = 0; run < runCount; run++) {
      Arrays.fill(
          all, runs[2 * run], run + 1 < runCount ? runs[2 * run + 2] : size, runs[2 * run + 1]);
    }
    return all;
  }

  /** The distinct values, by their codes: in the order in which they first appear. */
  List<String> names() {
    return names;
  }

  /** How many rows have the value of the latest row. */
  int latestCount() {
    return complete ? counts[lastCode] : 0;
  }

  /** Whether every row was kept. */
  boolean isComplete() {
    return complete;
  }

  /** 0 if every row has an id here. */
  long firstLineWithoutId() {
    return firstLineWithoutId;
  }

  IdColumns.Spread spread() {
    int[] present =
        IntStream.range(0, names.size())
            .filter(code -> !Numbers.isMissing(names.get(code)))
            .toArray();
    int filled = IntStream.of(present).map(code -> counts[code]).sum();
    return new IdColumns.Spread(filled, complete ? present.length : filled);
  }
}
