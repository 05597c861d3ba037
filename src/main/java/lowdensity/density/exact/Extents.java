package lowdensity.density.exact;

import lowdensity.geometry.CountingRule;
import lowdensity.geometry.SegmentTable;
import lowdensity.search.GridSquare;
import lowdensity.search.Workers;

/**
 * Each row's bounding box and limit in the cells of a fine grid, packed so that one addition
 * compares two edges.
 *
 * <p>A span from cell a to cell b is a long with b in its upper half and LAST − a in its lower. Two
 * spans overlap if both halves of one plus the other with its halves swapped reach LAST. A bias
 * makes that the top bit of each half. What lies beyond the grid is clamped, which keeps every
 * overlap.
 */
final class Extents {
  private static final int LAST = 1 << 29;
  private static final long BOTH_HALVES = 1L << Integer.SIZE | 1;
  private static final long BIAS = ((1L << 31) - LAST) * BOTH_HALVES;

  /** In cells: covers the cast of an edge, and of what it is compared with. */
  private static final double MARGIN = 2;

  /** Three for each row: its span in x, its span in y, and its limit in both halves. */
  private final long[] spans;

  private final GridSquare square;
  private final double scale;

  Extents(SegmentTable table, GridSquare square, Workers workers) {
    this.square = square;
    this.scale = 0.5 * LAST / square.half();
    this.spans = new long[3 * table.size()];
    workers.forRanges(table.size(), (from, to) -> fill(table, from, to));
  }

  private void fill(SegmentTable table, int from, int to) {
    for (int row = from; row < to; row++) {
      double dx = table.ux(row) * table.halfLength(row);
      double dy = table.uy(row) * table.halfLength(row);
      double slack = 2 * table.slack(row);
      spans[3 * row] =
          span(table.x1(row) - square.x() + dx, (Math.abs(dx) + slack) * scale + MARGIN);
      spans[3 * row + 1] =
          span(table.y1(row) - square.y() + dy, (Math.abs(dy) + slack) * scale + MARGIN);
      spans[3 * row + 2] = BOTH_HALVES * cell(CountingRule.widen(table.limit(row)) * scale + 1);
    }
  }

  private long span(double fromMiddle, double halfInCells) {
    double middle = fromMiddle * scale + 0.5 * LAST;
    return cell(middle + halfInCells) << Integer.SIZE | (LAST - cell(middle - halfInCells));
  }

  private static long cell(double position) {
    return Math.max(0, Math.min(LAST, (int) position));
  }

  /** Whether the cells are fine enough to tell the parts of this box apart. */
  boolean resolve(Box box) {
    return box.half * scale > 128 * MARGIN;
  }

  /** A coordinate, ready for {@link #reachesColumn} if it is an x, or else {@link #reachesLine}. */
  long point(double coordinate, boolean isX) {
    return swapped(span(coordinate - (isX ? square.x() : square.y()), 0));
  }

  /** Bit 63 is set if a centre right of the column may count the row; bit 31, left of it. */
  long reachesColumn(int row, long column) {
    return spans[3 * row] + spans[3 * row + 2] + column;
  }

  /** Bit 63 is set if a centre above the line may count the row; bit 31, below it. */
  long reachesLine(int row, long line) {
    return spans[3 * row + 1] + spans[3 * row + 2] + line;
  }

  long spanInX(int row) {
    return spans[3 * row];
  }

  long spanInY(int row) {
    return spans[3 * row + 1];
  }

  /** A span of the row, widened by twice its limit and ready for {@link #overlap}. */
  long around(int row, long span) {
    return swapped(span) + 2 * spans[3 * row + 2];
  }

  /** 1 if both spans meet what is {@link #around} another row; else 0. */
  static long overlap(long inX, long inY, long aroundX, long aroundY) {
    long both = (inX + aroundX) & (inY + aroundY);
    return (both & both << Integer.SIZE) >>> 63;
  }

  private static long swapped(long span) {
    return Long.rotateLeft(span, Integer.SIZE) + BIAS;
  }
}
