package lowdensity.index;

import java.util.Arrays;
import java.util.List;

/**
 * The minimal compressed quadtree over a set of canonical squares, built in O(n log n) time (Lemma
 * 2.11 of Har-Peled's book, as the paper cites it).
 *
 * <p>Its nodes are the given squares and the squares where two of their paths part. A chain of
 * single children is one edge, however many levels it skips.
 */
final class TreeShape {
  static final int NONE = -1;

  private record Numbered(Square square, int number) {}

  private final List<Square> squares;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int root;

  /** Takes over the list: node i is square i, and the nodes that the tree adds follow. */
  TreeShape(List<Square> squares) {
    this.squares = squares;
    Numbered[] sorted = new Numbered[squares.size()];
    Arrays.setAll(sorted, i -> new Numbered(squares.get(i), i));
    Arrays.sort(sorted, (a, b) -> a.square.compareTo(b.square));
    firstChild = new int[2 * sorted.length + 1];
    nextSibling = new int[firstChild.length];
    Arrays.fill(firstChild, NONE);
    root = add(Square.PLANE);
    link(sorted);
  }

  /** Z-order is depth-first order, so only the path to the latest square is ever open. */
  private void link(Numbered[] sorted) {
    int[] path = new int[firstChild.length];
    int depth = 0;
    path[0] = root;
    for (Numbered next : sorted) {
      Square fork = square(path[depth]).commonAncestor(next.square);
      while (square(path[depth]).level() < fork.level()) {
        int closed = path[depth--];
        if (square(path[depth]).level() > fork.level()) {
          path[++depth] = add(fork);
        }
        adopt(path[depth], closed);
      }
      path[++depth] = next.number;
    }
    for (; depth > 0; depth--) {
      adopt(path[depth - 1], path[depth]);
    }
  }

  private int add(Square square) {
    squares.add(square);
    return squares.size() - 1;
  }

  private void adopt(int parent, int child) {
    nextSibling[child] = firstChild[parent];
    firstChild[parent] = child;
  }

  int size() {
    return squares.size();
  }

  int root() {
    return root;
  }

  Square square(int node) {
    return squares.get(node);
  }

  int firstChild(int node) {
    return firstChild[node];
  }

  int nextSibling(int node) {
    return nextSibling[node];
  }
}
