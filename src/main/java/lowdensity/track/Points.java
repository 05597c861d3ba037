package lowdensity.track;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of points, each with a time (NaN if unknown), in one or more separate lines. */
public final class Points {
  private double[] x = new double[16];
  private double[] y = new double[16];

  /** Empty until the first known time. */
  private double[] time = new double[0];

  private final BitSet starts = new BitSet();
  private int size;

  public void add(double px, double py) {
    add(px, py, Double.NaN);
  }

  public void add(double px, double py, double when) {
    if (size == x.length) {
      x = Arrays.copyOf(x, size + size / 2);
      y = Arrays.copyOf(y, x.length);
    }
    if (time.length < x.length && (time.length > 0 || !Double.isNaN(when))) {
      int known = time.length;
      time = Arrays.copyOf(time, x.length);
      Arrays.fill(time, known, time.length, Double.NaN);
    }
    if (time.length > 0) {
      time[size] = when;
    }
    x[size] = px;
    y[size++] = py;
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

  public boolean startsLine(int i) {
    return starts.get(i);
  }

  public int size() {
    return size;
  }

  public double x(int i) {
    return x[i];
  }

  public double y(int i) {
    return y[i];
  }

  /** Seconds, or NaN. */
  public double time(int i) {
    return time.length == 0 ? Double.NaN : time[i];
  }

  public boolean hasTimes() {
    return time.length > 0;
  }
}
