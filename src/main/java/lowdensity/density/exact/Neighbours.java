package lowdensity.density.exact;

/**
 * Rules out most of a wide box with a short list at once, without splitting it.
 *
 * <p>A ball counts no more than its shortest segment and the longer ones within two radii of that.
 * Those neighbours are found by comparing all pairs of {@link Extents}, and a set of them is the
 * bits of one long.
 */
final class Neighbours {
  private final SearchState state;
  private final long[] inX = new long[Long.SIZE];
  private final long[] inY = new long[Long.SIZE];

  Neighbours(SearchState state) {
    this.state = state;
  }

  /** A box is narrowed again when the best has risen, but its parts would gain too little. */
  boolean mayNarrow(Box box) {
    boolean isPartOfNarrowed = box.narrowedFor < 0 && box.cap < Integer.MAX_VALUE;
    return box.narrowedFor < state.best
        && box.half > box.hi
        && box.undecided() <= Long.SIZE
        && box.inside == 0
        && box.weight == box.undecided()
        && !isPartOfNarrowed
        && state.extents.resolve(box);
  }

  /** Keeps the segments with enough neighbours to beat the best, and those neighbours. */
  void narrow(Box box) {
    for (int k = 0; k < box.undecided(); k++) {
      inX[k] = state.extents.spanInX(state.stack.get(box.from + k));
      inY[k] = state.extents.spanInY(state.stack.get(box.from + k));
    }
    long wanted = 0;
    int most = 0;
    int longest = box.to - 1;
    int first = state.firstBelow(Math.nextUp(box.hi), box.from + state.best, box.to);
    for (int own = box.to - 1; own >= first; own--) {
      long near = of(state.stack.get(own), own - box.from);
      if (Long.bitCount(near) > state.best) {
        wanted |= near;
        most = Math.max(most, Long.bitCount(near));
        longest = own;
      }
    }
    state.work -= 4L * box.undecided();
    box.hi = state.table.limit(state.stack.get(longest));
    box.cap = Math.min(box.cap, most);
    box.narrowedFor = state.best;
    int from = state.stack.top();
    state.stack.pushChosen(state.stack.array(), box.from, wanted);
    state.setList(box, from, state.stack.top());
  }

  /** The row at this place in the list, and its neighbours before it. */
  private long of(int row, int place) {
    long aroundX = state.extents.around(row, inX[place]);
    long aroundY = state.extents.around(row, inY[place]);
    long near = 1;
    for (int k = place - 1; k >= 0; k--) {
      near = 2 * near + Extents.overlap(inX[k], inY[k], aroundX, aroundY);
    }
    return near;
  }
}
