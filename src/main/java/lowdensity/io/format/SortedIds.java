package lowdensity.io.format;

import java.util.Arrays;

/**
 * A fixed set of ids, each with its rank. Unlike a hash table it keeps near ids near in memory, and
 * files mostly ask for them in order.
 */
public final class SortedIds {
  private static final int IDS_PER_BUCKET = 4;

  private final long[] ids;
  private final int size;
  private final int shift;

  /** Where the ids start whose distance from the first has these upper bits. */
  private final int[] buckets;

  /** Takes over the array, whose ids may be in any order and may repeat. */
  public SortedIds(long[] unsorted) {
    ids = unsorted;
    Arrays.sort(ids);
    int distinct = 0;
    for (int i = 0; i < ids.length; i++) {
      if (distinct == 0 || ids[i] != ids[distinct - 1]) {
        ids[distinct++] = ids[i];
      }
    }
    size = distinct;
    // The range may need all 64 bits, so it is unsigned.
    long range = size == 0 ? 0 : ids[size - 1] - ids[0];
    shift =
        Math.max(
            0,
            Long.numberOfLeadingZeros(1 + size / IDS_PER_BUCKET)
                - Long.numberOfLeadingZeros(range));
    buckets = new int[(int) (range >>> shift) + 2];
    for (int i = 0; i < size; i++) {
      buckets[bucket(ids[i]) + 1]++;
    }
    for (int i = 1; i < buckets.length; i++) {
      buckets[i] += buckets[i - 1];
    }
  }

  public int size() {
    return size;
  }

  /** The number of smaller ids, or −1 if the id is not in the set. */
  public int rank(long id) {
    if (size == 0 || id < ids[0] || id > ids[size - 1]) {
      return -1;
    } else if (ids[size - 1] - ids[0] == size - 1) {
      return (int) (id - ids[0]);
    }
    int bucket = bucket(id);
    return Math.max(-1, Arrays.binarySearch(ids, buckets[bucket], buckets[bucket + 1], id));
  }

  private int bucket(long id) {
    return (int) ((id - ids[0]) >>> shift);
  }
}
