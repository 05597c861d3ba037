package lowdensity.index;

import lowdensity.geometry.RowStack;

/** Line 3 of the paper's Algorithm 1: the segments that the balls around a segment may count. */
public interface CandidateIndex {
  /**
   * An index is built for a reach: how many lengths from a midpoint its balls go, on an axis. This
   * one serves the paper's families.
   */
  double USUAL_REACH = 3.1;

  /** A cheap upper bound on the number of candidates of a segment. */
  int bound(int row);

  /**
   * Pushes the candidates of a segment, once each. All are long enough for a ball of its length and
   * may be within {@code distance} of its midpoint; none that is also within the reach is missing.
   */
  void gather(int row, double distance, RowStack out);
}
