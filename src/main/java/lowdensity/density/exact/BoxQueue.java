package lowdensity.density.exact;

import org.jspecify.annotations.Nullable;

/**
 * Waiting boxes, the highest bound first and among equals the latest. Bounds above 64 are told
 * apart only to six binary digits.
 */
final class BoxQueue {
  private static final int EXACT = 64;

  /** Each bucket is a list through {@link Box#next}. */
  private final @Nullable Box[] buckets;

  private int highest;

  BoxQueue(int greatestBound) {
    buckets = new Box[bucket(greatestBound) + 1];
  }

  private static int bucket(int bound) {
    int dropped = Integer.SIZE - Integer.numberOfLeadingZeros(bound / EXACT);
    return dropped * (EXACT / 2) + (bound >> dropped);
  }

  void add(Box box) {
    int bucket = bucket(box.bound());
    box.next = buckets[bucket];
    buckets[bucket] = box;
    highest = Math.max(highest, bucket);
  }

  @Nullable Box poll() {
    while (highest > 0 && buckets[highest] == null) {
      highest--;
    }
    Box box = buckets[highest];
    if (box != null) {
      buckets[highest] = box.next;
    }
    return box;
  }
}
