package lowdensity.index;

import java.util.Arrays;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/**
 * The index of the paper's Algorithm 2: canonical squares, a compressed quadtree over them, and the
 * push-down. It takes O(n log n + λn) time and O(λn) space to build, and O(λ) time for a query.
 *
 * <p>After the push-down a node lists the segments of its level and above that meet its square, so
 * the candidates of a segment are in the lists of the squares that cover its neighbourhood. A query
 * uses scratch space, so a tree serves one thread.
 */
public final class CompressedQuadtree implements CandidateIndex {
  private final int size;
  private final ListUnion union;

  /** The nodes that cover row i's neighbourhood are {@code associated[associatedFrom[i]..]}. */
  private final IntList associated = new IntList();

  private final int[] associatedFrom;
  private final RowStack lists;
  private final int[] listFrom;
  private final int[] listTo;

  /** Indexes all rows of the table. */
  public CompressedQuadtree(SegmentTable table, double reach) {
    size = table.size();
    union = new ListUnion(table, size);
    associatedFrom = new int[size + 1];
    SquareNumbers numbers = new SquareNumbers(size);
    IntList entryNodes = new IntList();
    IntList entryRows = new IntList();
    for (int row = 0; row < size; row++) {
      number(Covering.ofNeighbourhood(table, row, reach), numbers, associated);
      associatedFrom[row + 1] = associated.size();
      number(Covering.ofSegment(table, row, reach), numbers, entryNodes);
      while (entryRows.size() < entryNodes.size()) {
        entryRows.add(row);
      }
    }
    TreeShape shape = new TreeShape(numbers.squares());
    lists = new RowStack(table);
    listFrom = new int[shape.size()];
    listTo = new int[shape.size()];
    pushDown(shape, entryNodes, entryRows);
  }

  private static void number(Covering covering, SquareNumbers numbers, IntList out) {
    for (long y = covering.bottom(); y <= covering.top(); y++) {
      for (long x = covering.left(); x <= covering.right(); x++) {
        out.add(numbers.numberOf(covering.level(), x, y));
      }
    }
  }

  /** A node's list is the segments that enter the tree there, and its parent's that meet it. */
  private void pushDown(TreeShape shape, IntList entryNodes, IntList entryRows) {
    int[] firstEntry = new int[shape.size()];
    int[] nextEntry = new int[entryNodes.size()];
    Arrays.fill(firstEntry, TreeShape.NONE);
    for (int entry = nextEntry.length - 1; entry >= 0; entry--) {
      nextEntry[entry] = firstEntry[entryNodes.get(entry)];
      firstEntry[entryNodes.get(entry)] = entry;
    }
    int[] pending = new int[shape.size()];
    int count = 0;
    pending[count++] = shape.root();
    while (count > 0) {
      int parent = pending[--count];
      for (int node = shape.firstChild(parent);
          node != TreeShape.NONE;
          node = shape.nextSibling(node)) {
        Square square = shape.square(node);
        listFrom[node] = lists.top();
        lists.pushNear(
            lists.array(),
            listFrom[parent],
            listTo[parent],
            square.centreX(),
            square.centreY(),
            square.radius());
        for (int entry = firstEntry[node]; entry != TreeShape.NONE; entry = nextEntry[entry]) {
          lists.push(entryRows.get(entry));
        }
        listTo[node] = lists.top();
        pending[count++] = node;
      }
    }
  }

  @Override
  public int bound(int row) {
    long bound = 0;
    for (int k = associatedFrom[row]; k < associatedFrom[row + 1]; k++) {
      bound += listTo[associated.get(k)] - listFrom[associated.get(k)];
    }
    return (int) Math.min(bound, size);
  }

  @Override
  public void gather(int row, double distance, RowStack out) {
    union.start(row);
    for (int k = associatedFrom[row]; k < associatedFrom[row + 1]; k++) {
      union.add(lists.array(), listFrom[associated.get(k)], listTo[associated.get(k)]);
    }
    union.finish(distance, out);
  }
}
