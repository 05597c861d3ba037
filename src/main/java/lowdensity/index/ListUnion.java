package lowdensity.index;

import java.util.Arrays;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/** Joins the lists of a segment's squares into its candidates, taking each segment once. */
final class ListUnion {
  private final SegmentTable table;
  private long[] seenIn;
  private long round;
  private int[] joined = new int[64];
  private int size;
  private int owner;

  ListUnion(SegmentTable table, int rows) {
    this.table = table;
    this.seenIn = new long[rows];
  }

  /** Makes room for a row of a growing table. */
  void admit(int row) {
    if (row >= seenIn.length) {
      seenIn = Arrays.copyOf(seenIn, 2 * row + 16);
    }
  }

  void start(int row) {
    owner = row;
    size = 0;
    round++;
  }

  void add(int[] list, int from, int to) {
    if (size + to - from > joined.length) {
      joined = Arrays.copyOf(joined, 2 * (size + to - from));
    }
    double length = table.length(owner);
    int end = size;
    for (int k = from; k < to; k++) {
      int row = list[k];
      int unseen = (int) ((seenIn[row] - round) >>> 63);
      seenIn[row] = round;
      joined[end] = row;
      end += unseen & table.longEnough(row, length);
    }
    size = end;
  }

  void finish(double distance, RowStack out) {
    out.pushNear(joined, 0, size, table.midX(owner), table.midY(owner), distance);
  }
}
