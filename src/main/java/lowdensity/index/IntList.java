package lowdensity.index;

import java.util.Arrays;

/** A growable list of ints. */
final class IntList {
  private static final int[] NONE = new int[0];

  private int[] values = NONE;
  private int size;

  int size() {
    return size;
  }

  int get(int i) {
    return values[i];
  }

  /** The backing array, valid up to {@link #size}. */
  int[] array() {
    return values;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 8);
    }
    values[size++] = value;
  }

  /** Removes the value if it is there; the last one takes its place. */
  void remove(int value) {
    for (int i = 0; i < size; i++) {
      if (values[i] == value) {
        values[i] = values[--size];
        return;
      }
    }
  }
}
