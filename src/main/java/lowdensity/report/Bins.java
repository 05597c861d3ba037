package lowdensity.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bins of whole numbers for a histogram. They are equally wide, unless a long tail would then push
 * much of the data into the first bin; in that case they widen in steps such as 10, 15, 20, 30.
 *
 * @param ends the greatest value of each bin
 */
record Bins(int first, List<Integer> ends, boolean widening) {
  private static final int MOST = 18;
  private static final double CROWDED = 0.3;
  private static final List<List<Integer>> STEPS =
      List.of(
          List.of(10, 15, 20, 30, 40, 50, 70),
          List.of(10, 15, 20, 30, 50, 70),
          List.of(10, 20, 30, 50),
          List.of(10, 20, 50),
          List.of(10));

  /** Bins that cover one or more values, all positive. */
  static Bins of(int[] values) {
    int least = IntStream.of(values).min().orElseThrow();
    int greatest = IntStream.of(values).max().orElseThrow();
    Bins even = even(least, greatest);
    if (greatest - least < MOST
        || even.counts(values)[0] + even.counts(values)[1] <= 2 * CROWDED * values.length) {
      return even;
    }
    return STEPS.stream()
        .map(steps -> widening(least, greatest, steps))
        .filter(bins -> bins.ends.size() <= MOST)
        .findFirst()
        .orElse(even);
  }

  private static Bins even(int least, int greatest) {
    for (int power = 1; ; power *= 10) {
      for (int width : new int[] {power, 2 * power, 5 * power}) {
        int from = (least - 1) / width;
        int to = (greatest - 1) / width;
        if (to - from < MOST) {
          // An empty bin on each side keeps a lone bar from filling the chart.
          int margin = from == to ? 1 : 0;
          int start = Math.max(0, from - margin);
          return new Bins(
              start * width + 1,
              IntStream.rangeClosed(start, to + margin).mapToObj(k -> (k + 1) * width).toList(),
              false);
        }
      }
    }
  }

  private static Bins widening(int least, int greatest, List<Integer> steps) {
    List<Integer> ends = new ArrayList<>();
    int first = 1;
    for (int k = 0, end = 0; end < greatest; k++) {
      int next =
          (int)
              (steps.get(k % steps.size())
                  * Math.pow(10, (double) Math.floorDiv(k, steps.size()))
                  / 10);
      if (next < least) {
        first = next + 1;
      } else if (next > end) {
        ends.add(next);
      }
      end = next;
    }
    return new Bins(first, ends, true);
  }

  int from(int bin) {
    return bin == 0 ? first : ends.get(bin - 1) + 1;
  }

  String label(int bin) {
    return from(bin) == ends.get(bin) ? String.valueOf(from(bin)) : from(bin) + "–" + ends.get(bin);
  }

  int[] counts(int[] values) {
    int[] counts = new int[ends.size()];
    for (int value : values) {
      int found = Collections.binarySearch(ends, value);
      counts[found >= 0 ? found : -found - 1]++;
    }
    return counts;
  }
}
