package lowdensity.track;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of points, each with a time (NaN if unknown), in one or more separate lines. */
public final class Points {
  /**
   * A long list is kept in blocks of this many points. It then grows without a copy, has no room to
   * spare, and needs no large free stretch of the heap.
   */
  private static final int BLOCK_BITS = 14;

  private static final int BLOCK = 1 << BLOCK_BITS;

  /** In each block x, y of its first point, then of the second, and so on. */
  private double[][] xy;

  /** No block until the first known time. */
  private double[][] times = {};

  private int capacity;
  private BitSet starts = new BitSet();
  private int size;

  public Points() {
    this(8);
  }

  /** With room for about this many. */
  public Points(int expected) {
    capacity = Math.max(1, Math.min(expected, BLOCK));
    xy = new double[][] {new double[2 * capacity]};
  }

  public void add(double px, double py) {
    add(px, py, Double.NaN);
  }

  public void add(double px, double py, double when) {
    if (size == capacity) {
      grow();
    }
    if (times.length == 0 && !Double.isNaN(when)) {
      startTimes();
    }
    int at = size & (BLOCK - 1);
    if (times.length > 0) {
      times[size >> BLOCK_BITS][at] = when;
    }
    double[] block = xy[size++ >> BLOCK_BITS];
    block[2 * at] = px;
    block[2 * at + 1] = py;
  }

  private void grow() {
    capacity = capacity < BLOCK ? Math.min(2 * capacity, BLOCK) : capacity + BLOCK;
    xy = grown(xy, 2);
    times = times.length == 0 ? times : grown(times, 1);
  }

  /** The first block doubles until it is whole, and the others start whole. */
  private double[][] grown(double[][] blocks, int perPoint) {
    int last = size >> BLOCK_BITS;
    double[][] grown = last < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * last);
    grown[last] =
        last == 0 ? Arrays.copyOf(blocks[0], perPoint * capacity) : new double[perPoint * BLOCK];
    return grown;
  }

  private void startTimes() {
    times = new double[xy.length][];
    for (int block = 0; block <= size >> BLOCK_BITS; block++) {
      times[block] = new double[xy[block].length / 2];
      Arrays.fill(times[block], Double.NaN);
    }
  }

  /** Appends a point of another list, and the break before it if it has one. */
  public void add(Points other, int i) {
    if (other.startsLine(i)) {
      breakLine();
    }
    add(other.x(i), other.y(i), other.time(i));
  }

  /** No segment will join the last point and the next. */
  public void breakLine() {
    starts.set(size);
  }

  /** No segment will join point i and the one before it. */
  public void breakLineAt(int i) {
    starts.set(i);
  }

  /** Frees all but the size, which alone may be asked for afterwards. */
  void discard() {
    starts = new BitSet();
    xy = new double[0][];
  }

  public boolean startsLine(int i) {
    return starts.get(i);
  }

  public int size() {
    return size;
  }

  /** How many points follow another in their line. */
  public int segmentCount() {
    return size < 2 ? 0 : size - 1 - starts.get(1, size).cardinality();
  }

  public double x(int i) {
    return xy[i >> BLOCK_BITS][2 * (i & (BLOCK - 1))];
  }

  public double y(int i) {
    return xy[i >> BLOCK_BITS][2 * (i & (BLOCK - 1)) + 1];
  }

  /** Seconds, or NaN. */
  public double time(int i) {
    return times.length == 0 ? Double.NaN : times[i >> BLOCK_BITS][i & (BLOCK - 1)];
  }

  public boolean hasTimes() {
    return times.length > 0;
  }
}
