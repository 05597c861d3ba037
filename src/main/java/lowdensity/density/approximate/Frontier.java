package lowdensity.density.approximate;

import java.util.Arrays;

/**
 * Where the search around one segment stopped: blocks that together hold all its balls, each with a
 * count that none of its balls exceeds. The dynamic structure keeps it, so that a new segment
 * reopens only the few blocks that it lifts above the best count.
 */
final class Frontier {
  BallBlock[] blocks = new BallBlock[4];
  int[] bounds = new int[4];
  int size;

  void add(BallBlock block, int bound) {
    if (size == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * size);
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    blocks[size] = block;
    bounds[size++] = bound;
  }

  /** Removes an entry; the last one takes its place. */
  void remove(int i) {
    size--;
    blocks[i] = blocks[size];
    bounds[i] = bounds[size];
  }

  int highest() {
    int highest = 0;
    for (int i = 0; i < size; i++) {
      highest = Math.max(highest, bounds[i]);
    }
    return highest;
  }
}
