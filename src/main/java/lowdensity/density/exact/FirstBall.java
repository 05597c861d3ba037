package lowdensity.density.exact;

import lowdensity.geometry.SegmentTable;

/**
 * Guesses where the densest ball is, since a good first count spares the search most of its boxes.
 *
 * <p>Each segment votes for a grid cell about as wide as a ball of its length. A collision in the
 * table of votes can only spoil the guess, never the result.
 */
final class FirstBall {
  private FirstBall() {}

  /** The row of a segment in the cell with the most votes. */
  static int busiestRow(SegmentTable table) {
    int size = table.size();
    int bits = Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(size), 24);
    int[] votes = new int[1 << bits];
    int most = 0;
    int busiest = 0;
    for (int row = 0; row < size; row++) {
      int level = Math.getExponent(table.limit(row));
      double scale = Double.longBitsToDouble((long) (1023 - 2 - level) << 52);
      long column = (long) (table.x1(row) * scale);
      long line = (long) (table.y1(row) * scale);
      long cell = column * 0x9E3779B97F4A7C15L + line * 0xC2B2AE3D27D4EB4FL + level;
      int count = ++votes[(int) ((cell * 0xD6E8FEB86659FD93L) >>> (Long.SIZE - bits))];
      if (count > most) {
        most = count;
        busiest = row;
      }
    }
    return busiest;
  }
}
