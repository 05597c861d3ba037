package lowdensity.upper;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;

/** A tree of bounding boxes over the segments. Their order affects only its speed. */
final class Nearby {
  private static final int LEAF = 8;
  private static final int CELL_BITS = 17;
  private static final int INDEX_BITS = 28;

  /**
   * A box is the greatest x, y, −x, −y and length of its segments, so that all five merge alike.
   */
  private static final int ROW = 5;

  private final Segments set;
  private final int[] order;

  /** Node n has the children 2n and 2n + 1. */
  private final double[] boxes;

  Nearby(Segments set) {
    this.set = set;
    long[] keys = IntStream.range(0, set.size()).asLongStream().toArray();
    interleave(keys, set::x1, 0);
    interleave(keys, set::y1, 1);
    order = Arrays.stream(keys).sorted().mapToInt(key -> (int) (key % (1 << INDEX_BITS))).toArray();
    boxes = new double[ROW * 4 * (set.size() / LEAF + 1)];
    Arrays.fill(boxes, Double.NEGATIVE_INFINITY);
    build(1, 0, order.length);
  }

  /** Z-order keeps near segments together. */
  private static void interleave(long[] keys, IntToDoubleFunction coordinate, int axis) {
    DoubleSummaryStatistics range =
        IntStream.range(0, keys.length).mapToDouble(coordinate).summaryStatistics();
    for (int i = 0; i < keys.length; i++) {
      double share =
          (coordinate.applyAsDouble(i) - range.getMin()) / (range.getMax() - range.getMin());
      long cell = (long) (share * ((1 << CELL_BITS) - 1));
      for (int bit = 0; bit < CELL_BITS; bit++) {
        keys[i] |= ((cell >> bit) & 1) << (INDEX_BITS + 2 * bit + axis);
      }
    }
  }

  private void build(int node, int from, int to) {
    if (to - from <= LEAF) {
      for (int at = from; at < to; at++) {
        merge(node, box(order[at], 0), 0);
      }
      return;
    }
    build(2 * node, from, (from + to) / 2);
    build(2 * node + 1, (from + to) / 2, to);
    merge(node, boxes, ROW * 2 * node);
    merge(node, boxes, ROW * (2 * node + 1));
  }

  private void merge(int node, double[] other, int at) {
    for (int k = 0; k < ROW; k++) {
      boxes[ROW * node + k] = Math.max(boxes[ROW * node + k], other[at + k]);
    }
  }

  /** Wider than asked by the segment's absolute tolerance, and by far more than any rounding. */
  private double[] box(int i, double margin) {
    double pad = margin + 512 * CountingRule.absoluteTolerance(set, i) + Centres.UNDERFLOW;
    return new double[] {
      Math.max(set.x1(i), set.x2(i)) + pad,
      Math.max(set.y1(i), set.y2(i)) + pad,
      pad - Math.min(set.x1(i), set.x2(i)),
      pad - Math.min(set.y1(i), set.y2(i)),
      CountingRule.longestRadius(set, i)
    };
  }

  /**
   * The others that a ball of this radius may count with this segment as its shortest, and some
   * more. Lengths include their tolerance, and of equal ones the first in the set is the shortest.
   */
  int[] noShorterThan(int shortest, double radius) {
    IntStream.Builder found = IntStream.builder();
    collect(1, 0, order.length, shortest, box(shortest, 2.01 * radius), found);
    return found.build().toArray();
  }

  private void collect(
      int node, int from, int to, int shortest, double[] around, IntStream.Builder found) {
    if (!meets(boxes, ROW * node, around)) {
      return;
    } else if (to - from > LEAF) {
      collect(2 * node, from, (from + to) / 2, shortest, around, found);
      collect(2 * node + 1, (from + to) / 2, to, shortest, around, found);
      return;
    }
    for (int at = from; at < to; at++) {
      double length = CountingRule.longestRadius(set, order[at]);
      if ((length > around[4] || (length == around[4] && order[at] > shortest))
          && meets(box(order[at], 0), 0, around)) {
        found.add(order[at]);
      }
    }
  }

  private static boolean meets(double[] box, int at, double[] around) {
    return box[at] >= -around[2]
        && box[at + 1] >= -around[3]
        && box[at + 2] >= -around[0]
        && box[at + 3] >= -around[1]
        && box[at + 4] >= around[4];
  }
}
