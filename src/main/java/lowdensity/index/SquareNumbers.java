package lowdensity.index;

import java.util.ArrayList;
import java.util.List;

/** Numbers distinct squares 0, 1, 2 and so on: the paper's removal of duplicates, by hashing. */
final class SquareNumbers {
  private final List<Square> squares = new ArrayList<>();

  /** Open addressing. A slot holds a hash above a number plus one, so a miss touches no square. */
  private long[] slots;

  SquareNumbers(int expected) {
    slots = new long[Integer.highestOneBit(Math.min(expected, 1 << 26) + 8) * 4];
  }

  /** The squares by number. */
  List<Square> squares() {
    return squares;
  }

  int numberOf(int level, long x, long y) {
    int hash = hash(level, x, y);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if ((int) (slots[at] >> 32) == hash) {
        int number = (int) slots[at] - 1;
        Square square = squares.get(number);
        if (square.x() == x && square.y() == y && square.level() == level) {
          return number;
        }
      }
    }
    squares.add(new Square(level, x, y));
    slots[at] = ((long) hash << 32) | squares.size();
    if (2 * squares.size() > slots.length) {
      grow();
    }
    return squares.size() - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int at = (int) (slot >> 32) & mask;
        while (slots[at] != 0) {
          at = (at + 1) & mask;
        }
        slots[at] = slot;
      }
    }
  }

  private static int hash(int level, long x, long y) {
    long mixed = x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL + level * 0x165667B19E3779F9L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }
}
