package lowdensity.geometry;

import java.util.Arrays;

/**
 * Segments laid out for the searches' inner loops: a row of one cache line each. Internal.
 *
 * <p>A row holds the segment's own frame, in which a distance needs no division and no branch.
 * Those quick distances only ever bound a count. {@link #counts} applies the rule itself.
 */
public final class SegmentTable {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int UX = 2;
  private static final int UY = 3;
  private static final int HALF = 4;
  private static final int SLACK = 5;
  private static final int LIMIT = 6;

  /** Not a number but two ints: the weight, and where the ends are. */
  private static final int SOURCE = 7;

  private static final int ROW = 8;

  private final double lengthRatio;
  private double[] rows;
  private double[] ends;
  private int size;
  private boolean weighted;

  private SegmentTable(double[] ends, int size, double lengthRatio) {
    this.lengthRatio = lengthRatio;
    this.ends = ends;
    this.size = size;
    this.rows = new double[ROW * size];
  }

  /** A table whose row i is segment i. */
  public static SegmentTable of(Segments segments) {
    SegmentTable table = blank(segments, segments.size(), 1);
    for (int i = 0; i < segments.size(); i++) {
      table.fill(i, i);
    }
    return table;
  }

  /** A table to {@link #fill} in an order of the caller's choice. */
  public static SegmentTable blank(Segments segments, int size, double lengthRatio) {
    return new SegmentTable(segments.ends, size, lengthRatio);
  }

  /** An empty table to {@link #put} segments in. */
  public static SegmentTable growable() {
    return new SegmentTable(new double[0], 0, 1);
  }

  /** Stores a segment in a row of a {@link #growable} table. */
  public void put(int row, double x1, double y1, double x2, double y2) {
    if (ROW * row >= rows.length) {
      rows = Arrays.copyOf(rows, ROW * (2 * row + 16));
      ends = Arrays.copyOf(ends, rows.length / 2);
    }
    ends[4 * row] = x1;
    ends[4 * row + 1] = y1;
    ends[4 * row + 2] = x2;
    ends[4 * row + 3] = y2;
    fill(row, row);
  }

  /** Makes a row stand for one of the segments. */
  public void fill(int row, int segment) {
    int at = 4 * segment;
    int to = ROW * row;
    double length = CountingRule.length(ends, at);
    double absolute = CountingRule.absoluteTolerance(ends, at);
    rows[to + X] = ends[at];
    rows[to + Y] = ends[at + 1];
    rows[to + UX] = (ends[at + 2] - ends[at]) / length;
    rows[to + UY] = (ends[at + 3] - ends[at + 1]) / length;
    rows[to + HALF] = length / 2;
    rows[to + SLACK] = CountingRule.slack(length, absolute);
    rows[to + LIMIT] = CountingRule.longestRadius(length, absolute);
    rows[to + SOURCE] = Double.longBitsToDouble(1L << Integer.SIZE | at);
  }

  /** The number of rows, except in a {@link #growable} table. */
  public int size() {
    return size;
  }

  /** Copies the rows {@code from} to {@code to − 1} so that they begin at {@code start}. */
  public void move(int from, int to, int start) {
    if (start != from) {
      System.arraycopy(rows, ROW * from, rows, ROW * start, ROW * (to - from));
    }
  }

  /** Forgets the rows from this one on. */
  public void truncate(int row) {
    size = row;
  }

  /** How many identical segments the row stands for. */
  public int weight(int row) {
    return (int) (Double.doubleToRawLongBits(rows[ROW * row + SOURCE]) >>> Integer.SIZE);
  }

  public void setWeight(int row, int weight) {
    rows[ROW * row + SOURCE] = Double.longBitsToDouble((long) weight << Integer.SIZE | endsOf(row));
    weighted = true;
  }

  /** How many segments the rows {@code list[from..to)} stand for. */
  public int weigh(int[] list, int from, int to) {
    int sum = to - from;
    for (int k = from; weighted && k < to; k++) {
      sum += weight(list[k]) - 1;
    }
    return sum;
  }

  /** The largest radius for which the segment is long enough. */
  public double limit(int row) {
    return rows[ROW * row + LIMIT];
  }

  /** Lowers {@link #limit} to the largest radius that the caller will try below it. */
  public void lowerLimit(int row, double limit) {
    rows[ROW * row + LIMIT] = limit;
  }

  /** How many radii long a segment must be to count. */
  public double lengthRatio() {
    return lengthRatio;
  }

  public double length(int row) {
    return 2 * rows[ROW * row + HALF];
  }

  public double halfLength(int row) {
    return rows[ROW * row + HALF];
  }

  /** What a quick distance to this segment must allow for tolerance and rounding. */
  public double slack(int row) {
    return rows[ROW * row + SLACK];
  }

  public double absoluteTolerance(int row) {
    return CountingRule.absoluteTolerance(ends, endsOf(row));
  }

  public double x1(int row) {
    return rows[ROW * row + X];
  }

  public double y1(int row) {
    return rows[ROW * row + Y];
  }

  public double x2(int row) {
    return ends[endsOf(row) + 2];
  }

  public double y2(int row) {
    return ends[endsOf(row) + 3];
  }

  public double midX(int row) {
    return (x1(row) + x2(row)) / 2;
  }

  public double midY(int row) {
    return (y1(row) + y2(row)) / 2;
  }

  /** The x of the unit vector along the segment. */
  public double ux(int row) {
    return rows[ROW * row + UX];
  }

  /** The y of the unit vector along the segment. */
  public double uy(int row) {
    return rows[ROW * row + UY];
  }

  /** Whether the ball counts the segment, by the rule itself. */
  public boolean counts(int row, double x, double y, double radius) {
    return CountingRule.counts(x, y, radius, lengthRatio, ends, endsOf(row));
  }

  /** How many segments of the rows {@code list[from..to)} the ball counts, by the rule itself. */
  public int count(int[] list, int from, int to, double x, double y, double radius) {
    int count = 0;
    for (int k = from; k < to; k++) {
      if (counts(list[k], x, y, radius)) {
        count += weight(list[k]);
      }
    }
    return count;
  }

  /** 1 if the segment may be within {@code distance} of the point, tolerance included; else 0. */
  public int near(int row, double x, double y, double distance) {
    double outer = distance + slack(row);
    return isBelow(squaredDistance(row, x, y), outer * outer);
  }

  /** 1 if the segment is long enough for a ball of this radius; else 0. */
  public int longEnough(int row, double radius) {
    return 1 - isBelow(limit(row), radius);
  }

  /** The quick distance from a point to the segment, squared. */
  public double squaredDistance(int row, double x, double y) {
    return squared(along(row, x, y), across(row, x, y), halfLength(row));
  }

  /** How far a point lies beyond the middle of the segment. */
  public double along(int row, double x, double y) {
    return (x - x1(row)) * ux(row) + (y - y1(row)) * uy(row) - halfLength(row);
  }

  /** How far a point lies to the right of the segment's line. */
  public double across(int row, double x, double y) {
    return (x - x1(row)) * uy(row) - (y - y1(row)) * ux(row);
  }

  /** The squared distance to a segment from a point that lies this far along and across it. */
  public static double squared(double along, double across, double halfLength) {
    double beyond = positive(Math.abs(along) - halfLength);
    return beyond * beyond + across * across;
  }

  /** The greater of the value and 0, without a branch. */
  public static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  /**
   * 1 if a &lt; b, else 0. These comparisons are coin tosses, so a branch would be mispredicted.
   */
  public static int isBelow(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  private int endsOf(int row) {
    return (int) Double.doubleToRawLongBits(rows[ROW * row + SOURCE]);
  }
}
