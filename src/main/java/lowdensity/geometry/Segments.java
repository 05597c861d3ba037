package lowdensity.geometry;

import java.util.Objects;

/**
 * An immutable list of segments in the plane, safe to share between threads.
 *
 * <p>Segments of length zero are dropped and counted. A segment that is given twice stays twice.
 * Coordinates may be up to 1e150 in size and lengths down to 1e-150, so that squared distances
 * neither overflow nor vanish. A segment takes 32 bytes.
 */
public final class Segments {
  /** Keeps every array of the algorithms within the reach of an int index. */
  private static final int MAX_SIZE = 250_000_000;

  /** x1, y1, x2, y2 of each segment. Never written after construction. */
  final double[] ends;

  private final int size;
  private final int zeroLength;

  /**
   * Takes over the first values of the array, and closes them up over the segments of length zero.
   */
  private Segments(double[] ends, int used) {
    int kept = 0;
    for (int at = 0; at < used; at += 4) {
      double x1 = ends[at];
      double y1 = ends[at + 1];
      double x2 = ends[at + 2];
      double y2 = ends[at + 3];
      if (CountingRule.isSegment(x1, y1, x2, y2)) {
        ends[kept++] = x1;
        ends[kept++] = y1;
        ends[kept++] = x2;
        ends[kept++] = y2;
      }
    }
    this.ends = ends;
    this.size = kept / 4;
    this.zeroLength = (used - kept) / 4;
  }

  /**
   * Returns any set of segments. The array is copied.
   *
   * @param ends x1, y1, x2, y2 of the first segment, then of the second, and so on
   * @throws IllegalArgumentException if the values do not come in fours, or one is NaN, infinite or
   *     out of range
   */
  public static Segments of(double... ends) {
    if (ends.length % 4 != 0) {
      throw new IllegalArgumentException(
          "segments need four values each (x1, y1, x2, y2), but there are " + ends.length);
    }
    checkSize(ends.length / 4);
    for (int i = 0; i < ends.length; i += 2) {
      CountingRule.checkPoint(ends[i], ends[i + 1], "segment", i / 4);
    }
    return new Segments(ends.clone(), ends.length);
  }

  /**
   * Returns the segments between consecutive points. The arrays are copied.
   *
   * @throws IllegalArgumentException if the arrays differ in length, or a value is NaN, infinite or
   *     out of range
   */
  public static Segments polyline(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "a polyline needs as many x as y values, not " + x.length + " and " + y.length);
    }
    checkSize(x.length - 1);
    double[] ends = new double[4 * Math.max(0, x.length - 1)];
    for (int i = 0; i < x.length; i++) {
      CountingRule.checkPoint(x[i], y[i], "point", i);
      if (i > 0) {
        ends[4 * i - 4] = x[i - 1];
        ends[4 * i - 3] = y[i - 1];
        ends[4 * i - 2] = x[i];
        ends[4 * i - 1] = y[i];
      }
    }
    return new Segments(ends, ends.length);
  }

  /**
   * Returns a builder, which makes a large set without a second copy of it.
   *
   * @param capacity the most segments that will be added
   * @throws IllegalArgumentException if the capacity is negative or too large
   */
  public static Builder builder(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("the capacity must be 0 or more, not " + capacity);
    }
    checkSize(capacity);
    return new Builder(capacity);
  }

  /** Collects segments one at a time. Not thread-safe. */
  public static final class Builder {
    private double[] ends;
    private int used;

    private Builder(int capacity) {
      ends = new double[4 * capacity];
    }

    /**
     * Adds a segment.
     *
     * @throws IllegalArgumentException if a value is NaN, infinite or out of range
     * @throws IllegalStateException if the builder is full, or has built its set
     */
    public void add(double x1, double y1, double x2, double y2) {
      if (used == ends.length) {
        throw new IllegalStateException("the builder has no room for another segment");
      }
      CountingRule.checkPoint(x1, y1, "segment", used / 4);
      CountingRule.checkPoint(x2, y2, "segment", used / 4);
      ends[used++] = x1;
      ends[used++] = y1;
      ends[used++] = x2;
      ends[used++] = y2;
    }

    /** Returns the set, and leaves the builder empty and without room. */
    public Segments build() {
      Segments segments = new Segments(ends, used);
      ends = new double[0];
      used = 0;
      return segments;
    }
  }

  private static void checkSize(int size) {
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a set holds at most " + MAX_SIZE + " segments, not " + size);
    }
  }

  /** Returns the number of segments, without those of length zero. */
  public int size() {
    return size;
  }

  /** Returns how many segments were dropped because their ends are the same point. */
  public int zeroLengthCount() {
    return zeroLength;
  }

  /** Returns x at the start of segment {@code i}. */
  public double x1(int i) {
    return ends[offset(i)];
  }

  /** Returns y at the start of segment {@code i}. */
  public double y1(int i) {
    return ends[offset(i) + 1];
  }

  /** Returns x at the end of segment {@code i}. */
  public double x2(int i) {
    return ends[offset(i) + 2];
  }

  /** Returns y at the end of segment {@code i}. */
  public double y2(int i) {
    return ends[offset(i) + 3];
  }

  /** Returns the length of segment {@code i}. */
  public double length(int i) {
    return CountingRule.length(ends, offset(i));
  }

  /**
   * Returns whether the ball counts segment {@code i}: the segment is at least as long as the
   * radius r, and at most r from the centre. Ties count: both comparisons allow the larger of
   * 1e-9·r and 4 ulp of the segment's largest coordinate.
   */
  public boolean isCountedBy(int i, Ball ball) {
    return isCountedBy(i, ball, 1);
  }

  /**
   * Like {@link #isCountedBy(int, Ball)}, but the segment must be at least {@code lengthRatio}
   * times as long as the radius.
   *
   * @throws IllegalArgumentException if the ratio is not positive and finite
   */
  public boolean isCountedBy(int i, Ball ball, double lengthRatio) {
    CountingRule.checkLengthRatio(lengthRatio);
    return CountingRule.counts(ball.x(), ball.y(), ball.radius(), lengthRatio, ends, offset(i));
  }

  /** Returns how many segments the ball counts, by testing each. This is how to check a witness. */
  public int count(Ball ball) {
    return count(ball, 1);
  }

  /**
   * Like {@link #count(Ball)}, for segments at least {@code lengthRatio} times as long as the
   * radius.
   *
   * @throws IllegalArgumentException if the ratio is not positive and finite
   */
  public int count(Ball ball, double lengthRatio) {
    CountingRule.checkLengthRatio(lengthRatio);
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (isCountedBy(i, ball, lengthRatio)) {
        count++;
      }
    }
    return count;
  }

  private int offset(int i) {
    return 4 * Objects.checkIndex(i, size);
  }
}
