package lowdensity.io.table;

import java.util.Arrays;

/** A list of numbers that grows in blocks, so that growing copies none of them. */
final class Doubles {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

  private double[][] blocks = new double[4][];
  private int size;

  void add(double value) {
    int block = size >> BITS;
    if ((size & MASK) == 0) {
      blocks = block == blocks.length ? Arrays.copyOf(blocks, 2 * block) : blocks;
      blocks[block] = new double[MASK + 1];
    }
    blocks[block][size++ & MASK] = value;
  }

  double get(int i) {
    return blocks[i >> BITS][i & MASK];
  }

  int size() {
    return size;
  }
}
