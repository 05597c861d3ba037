package lowdensity.upper;

import static lowdensity.geometry.SegmentTable.isBelow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;

/** A tree of bounding boxes over the segments. Their order affects only its speed. */
final class Nearby {
  private static final int CHILDREN = 8;
  private static final int CELL_BITS = 17;
  private static final int INDEX_BITS = 28;

  /** A box is the greatest x, y, −x, −y and length of its segments, so all five merge alike. */
  private static final int ROW = 5;

  private final Segments set;
  private final int[] order;

  /** The boxes of the segments, then those of each eight of them, and so on. */
  private final List<double[]> levels = new ArrayList<>();

  Nearby(Segments set) {
    this.set = set;
    long[] keys = IntStream.range(0, set.size()).asLongStream().toArray();
    interleave(keys, set::x1, 0);
    interleave(keys, set::y1, 1);
    order = Arrays.stream(keys).sorted().mapToInt(key -> (int) (key % (1 << INDEX_BITS))).toArray();
    double[] boxes = new double[ROW * order.length];
    for (int at = 0; at < order.length; at++) {
      System.arraycopy(box(order[at], 0), 0, boxes, ROW * at, ROW);
    }
    for (levels.add(boxes); boxes.length > ROW * CHILDREN; levels.add(boxes)) {
      double[] below = boxes;
      boxes = new double[ROW * (1 + (below.length / ROW - 1) / CHILDREN)];
      Arrays.fill(boxes, Double.NEGATIVE_INFINITY);
      for (int at = 0; at < below.length; at++) {
        int above = ROW * (at / ROW / CHILDREN) + at % ROW;
        boxes[above] = Math.max(boxes[above], below[at]);
      }
    }
  }

  /** Z-order keeps near segments together. */
  private static void interleave(long[] keys, IntToDoubleFunction coordinate, int axis) {
    double[] values = IntStream.range(0, keys.length).mapToDouble(coordinate).toArray();
    double least = Arrays.stream(values).min().orElse(0);
    double range = Arrays.stream(values).max().orElse(0) - least;
    for (int i = 0; i < keys.length; i++) {
      long cell = (long) ((values[i] - least) / range * ((1 << CELL_BITS) - 1));
      for (int bit = 0; bit < CELL_BITS; bit++) {
        keys[i] |= ((cell >> bit) & 1) << (INDEX_BITS + 2 * bit + axis);
      }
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
    collect(levels.size() - 1, 0, shortest, box(shortest, 2.01 * radius), found);
    return found.build().toArray();
  }

  private void collect(int level, int first, int shortest, double[] own, IntStream.Builder found) {
    double[] boxes = levels.get(level);
    for (int node = first; node < first + CHILDREN && ROW * node < boxes.length; node++) {
      int at = ROW * node;
      int beside = isBelow(boxes[at], -own[2]) | isBelow(boxes[at + 2], -own[0]);
      int above = isBelow(boxes[at + 1], -own[3]) | isBelow(boxes[at + 3], -own[1]);
      double longer = boxes[at + 4] - own[4];
      if ((beside | above | isBelow(longer, 0)) == 0) {
        if (level > 0) {
          collect(level - 1, CHILDREN * node, shortest, own, found);
        } else if (longer > 0 || order[node] > shortest) {
          found.add(order[node]);
        }
      }
    }
  }
}
