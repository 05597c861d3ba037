package lowdensity.packedness;

import java.util.Arrays;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.search.KeyOrder;

/**
 * Finds the best square around one centre.
 *
 * <p>Cut at the two diagonals, a segment falls into pieces that each enter the growing square at a
 * steady rate. So the length inside is piecewise linear in the half side, and length ÷ half side
 * peaks at a break. The breaks are sorted, and swept once.
 */
final class SquareSweep {
  /** A ramp narrower than this share of its distance is a step: the piece lies along a side. */
  private static final double STEEP = 1e-9;

  /** A witness is this much wider than its break, so that rounding loses no step. */
  private static final double WIDER = 1 + 1e-10;

  record Peak(double ratio, Ball square) {
    static final Peak NONE = new Peak(0, PackednessBounds.EMPTY.witness());

    Peak higher(Peak other) {
      return other.ratio > ratio ? other : this;
    }
  }

  private final Segments segments;
  private final double[] lengths;

  /** At half side {@code at[k]} the length's slope changes by {@code bend[k]}, and it jumps. */
  private double[] at;

  private double[] bend;
  private double[] jump;
  private int breaks;

  SquareSweep(Segments segments) {
    this.segments = segments;
    lengths = new double[segments.size()];
    Arrays.setAll(lengths, segments::length);
    at = new double[segments.size() + 16];
    bend = new double[at.length];
    jump = new double[at.length];
  }

  Peak around(double x, double y) {
    double nearest = collectBreaks(x, y);
    int[] order = KeyOrder.descending(at, breaks);
    double best = 0;
    double bestHalf = 0;
    double half = 0;
    double length = 0;
    double slope = 0;
    double lostSlope = 0;
    for (int k = breaks - 1; k >= 0; k--) {
      int next = order[k];
      length += (slope + lostSlope) * (at[next] - half) + jump[next];
      half = at[next];
      // Steep ramps come and go, so the sum keeps what its rounding loses (Knuth's two-sum).
      double sum = slope + bend[next];
      double added = sum - slope;
      lostSlope += (slope - (sum - added)) + (bend[next] - added);
      slope = sum;
      // A square without a second vertex only gains by growing.
      if (length > best * half && half >= nearest) {
        best = length / half;
        bestHalf = half;
      }
    }
    return new Peak(best, new Ball(x, y, WIDER * bestHalf));
  }

  /** Returns the half side at which the square reaches another vertex. */
  private double collectBreaks(double x, double y) {
    breaks = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lengths.length; i++) {
      double ax = segments.x1(i) - x;
      double ay = segments.y1(i) - y;
      double bx = segments.x2(i) - x;
      double by = segments.y2(i) - y;
      double start = reach(ax, ay);
      double end = reach(bx, by);
      nearest = start > 0 && start < nearest ? start : nearest;
      nearest = end > 0 && end < nearest ? end : nearest;
      if (breaks + 4 > at.length) {
        grow();
      }
      if (breaks == 0 || at[breaks - 1] != start) {
        addBreak(start);
      }
      double rising = crossing(ax - ay, bx - by);
      double falling = crossing(ax + ay, bx + by);
      double done = 0;
      if (rising < 1 || falling < 1) {
        done = Math.min(rising, falling);
        addPiece(reach(ax + done * (bx - ax), ay + done * (by - ay)), done * lengths[i]);
        double second = Math.max(rising, falling);
        if (second < 1) {
          addPiece(
              reach(ax + second * (bx - ax), ay + second * (by - ay)),
              (second - done) * lengths[i]);
          done = second;
        }
      }
      addPiece(end, (1 - done) * lengths[i]);
    }
    return nearest;
  }

  private static double reach(double x, double y) {
    return Math.max(Math.abs(x), Math.abs(y));
  }

  /** The share of the way at which a linear function changes sign, or 1 if it does not. */
  private static double crossing(double from, double to) {
    return (from < 0) != (to < 0) ? from / (from - to) : 1;
  }

  /** Adds a piece from the last break to a new one. */
  private void addPiece(double end, double length) {
    int last = breaks - 1;
    double rise = end - at[last];
    addBreak(end);
    if (Math.abs(rise) > STEEP * end) {
      // Whichever end is nearer starts the ramp, as the sign of the rise says.
      double slope = length / rise;
      bend[last] += slope;
      bend[last + 1] = -slope;
    } else {
      jump[rise > 0 ? last + 1 : last] += length;
    }
  }

  private void addBreak(double half) {
    at[breaks] = half;
    bend[breaks] = 0;
    jump[breaks++] = 0;
  }

  private void grow() {
    at = Arrays.copyOf(at, at.length + at.length / 2);
    bend = Arrays.copyOf(bend, at.length);
    jump = Arrays.copyOf(jump, at.length);
  }
}
