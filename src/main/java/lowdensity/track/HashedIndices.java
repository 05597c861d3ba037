package lowdensity.track;

import java.util.function.IntPredicate;

/**
 * A set of things that are kept elsewhere, by their indices. A slot holds the hash beside the
 * index, so that neither a collision nor growing has to look at the things themselves.
 */
final class HashedIndices {
  /** How many hashes are worth a {@link #prefetch}. */
  static final int BATCH = 128;

  /** The hash, then the index plus one; 0 if free. */
  private long[] slots = new long[64];

  private int size;

  /** Keeps the reads of {@link #prefetch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  int size() {
    return size;
  }

  /** Reads the slots of these hashes ahead, so that the waits for memory overlap. */
  void prefetch(int[] hashes, int count) {
    long sum = 0;
    for (int k = 0; k < count; k++) {
      sum += slots[home(hashes[k])];
    }
    fetched = sum;
  }

  /** Adds the index, unless the test holds for an earlier one with this hash. */
  boolean add(int hash, int index, IntPredicate isSame) {
    int slot = home(hash);
    for (long held = slots[slot]; held != 0; held = slots[slot]) {
      if ((int) (held >> 32) == hash && isSame.test((int) held - 1)) {
        return false;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = (long) hash << 32 | (index + 1);
    if (++size > slots.length / 4 * 3) {
      grow();
    }
    return true;
  }

  /** By the upper bits, so that growing writes in order. */
  private int home(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long held : old) {
      if (held != 0) {
        int slot = home((int) (held >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = held;
      }
    }
  }
}
