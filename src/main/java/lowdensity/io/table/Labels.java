package lowdensity.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one column as small numbers, kept by runs: one that seldom changes costs nothing.
 */
final class Labels {
  private final int column;

  /** If not, the column is given up once it has shown that it names rows and not curves. */
  private final boolean needed;

  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntArrayList counts = new IntArrayList();

  /** The first row and the code of each run. */
  private final IntArrayList starts = new IntArrayList();

  private final IntArrayList runs = new IntArrayList();
  private @Nullable String last;
  private int lastCode;
  private int size;
  private boolean complete = true;
  private long firstLineWithoutId;

  Labels(int column, boolean needed) {
    this.column = column;
    this.needed = needed;
  }

  void add(Row row) {
    if (!complete) {
      return;
    }
    if (last == null || !row.is(column, last)) {
      if (!needed
          && names.size() >= Thresholds.ROW_NAMES
          && names.size() > Thresholds.ROW_NUMBERS * size) {
        complete = false;
        return;
      }
      startRun(row);
    }
    counts.elements()[lastCode]++;
    size++;
  }

  boolean seldomChanges() {
    return runs.size() < Thresholds.SELDOM_CHANGES * size;
  }

  private void startRun(Row row) {
    String name = row.text(column);
    lastCode = codes.computeIfAbsent(name, fresh -> names.size());
    if (lastCode == names.size()) {
      names.add(name);
      counts.add(0);
      firstLineWithoutId =
          firstLineWithoutId == 0 && isNoId(name) ? row.line() : firstLineWithoutId;
    }
    last = name;
    starts.add(size);
    runs.add(lastCode);
  }

  static boolean isNoId(String value) {
    return value.isEmpty() || value.equals("NA");
  }

  /** The code of each row, as far as the column was kept. */
  int[] codes() {
    int[] all = new int[size];
    for (int run = 0; run < runs.size(); run++) {
      int end = run + 1 < runs.size() ? starts.getInt(run + 1) : size;
      Arrays.fill(all, starts.getInt(run), end, runs.getInt(run));
    }
    return all;
  }

  String of(int row) {
    int run = Arrays.binarySearch(starts.elements(), 0, starts.size(), row);
    return names.get(runs.getInt(run >= 0 ? run : -run - 2));
  }

  /** The distinct values, by their codes: in the order in which they first appear. */
  List<String> names() {
    return names;
  }

  /** How many rows have the value of the latest row. */
  int latestCount() {
    return complete ? counts.getInt(lastCode) : 0;
  }

  /** Whether it has several values, and every row was kept. */
  boolean mayBeAnId() {
    return complete && names.size() > 1;
  }

  /** Whether it holds dates or measurements. */
  boolean isMeasured() {
    Stream<String> numbers = names.stream().filter(Numbers::looksNumeric);
    return Times.isDate(names.get(0))
        || numbers.anyMatch(n -> Math.abs(Numbers.roughly(n) % 1) > 0);
  }

  /** Numbers that only fall are a battery's. */
  boolean drains() {
    double[] numbers = names.stream().mapToDouble(Numbers::roughly).toArray();
    return numbers.length >= Thresholds.A_HABIT
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] < numbers[i - 1]);
  }

  /** 0 if every row has an id here. */
  long firstLineWithoutId() {
    return firstLineWithoutId;
  }

  IdColumns.Spread spread() {
    IntStream all = IntStream.range(0, names.size());
    int[] present = all.filter(code -> !Numbers.isMissing(names.get(code))).toArray();
    int filled = IntStream.of(present).map(counts::getInt).sum();
    return new IdColumns.Spread(filled, complete ? present.length : filled);
  }
}
