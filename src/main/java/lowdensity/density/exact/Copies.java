package lowdensity.density.exact;

import lowdensity.geometry.SegmentTable;
import lowdensity.search.PointHash;

/**
 * Merges many copies of a segment into one row with a weight. Otherwise every box beside them would
 * test them all.
 */
final class Copies {
  /** Fewer copies cost less than a search with weights. */
  private static final int MANY = 32;

  private Copies() {}

  /** The rows must be in the order of their limits, and stay so. */
  static void merge(SegmentTable table) {
    int kept = 0;
    for (int from = 0, to; from < table.size(); from = to) {
      to = from + 1;
      while (to < table.size() && table.limit(to) == table.limit(from)) {
        to++;
      }
      if (to - from >= MANY) {
        kept = mergeAmong(table, from, to, kept);
      } else {
        table.move(from, to, kept);
        kept += to - from;
      }
    }
    table.truncate(kept);
  }

  /** Moves what remains of the rows down to {@code start}, and returns their end. */
  private static int mergeAmong(SegmentTable table, int from, int to, int start) {
    int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(to - from);
    int[] firstPlusOne = new int[1 << bits];
    int[] first = new int[to - from];
    int[] copies = new int[to - from];
    for (int row = from; row < to; row++) {
      long hash =
          PointHash.of(table.x1(row), table.y1(row))
              + 31 * PointHash.of(table.x2(row), table.y2(row));
      int slot = (int) (hash >>> (Long.SIZE - bits));
      while (firstPlusOne[slot] != 0 && !isSame(table, row, firstPlusOne[slot] - 1)) {
        slot = (slot + 1) & (firstPlusOne.length - 1);
      }
      if (firstPlusOne[slot] == 0) {
        firstPlusOne[slot] = row + 1;
      }
      first[row - from] = firstPlusOne[slot] - 1;
      copies[first[row - from] - from]++;
    }
    int end = start;
    for (int row = from; row < to; row++) {
      int count = copies[first[row - from] - from];
      if (count < MANY) {
        table.move(row, row + 1, end++);
      } else if (first[row - from] == row) {
        table.move(row, row + 1, end);
        table.setWeight(end++, count);
      }
    }
    return end;
  }

  private static boolean isSame(SegmentTable table, int row, int other) {
    return table.x1(row) == table.x1(other)
        && table.y1(row) == table.y1(other)
        && table.x2(row) == table.x2(other)
        && table.y2(row) == table.y2(other);
  }
}
