package lowdensity.io.format;

import java.util.Arrays;
import java.util.BitSet;

/** The positions of a fixed set of vertices. A vertex is known by the rank of its id. */
public final class Vertices {
  private final SortedIds ids;
  private final double[] xy;
  private final BitSet listed = new BitSet();

  /** Takes over the array, whose ids may be in any order and may repeat. */
  public Vertices(long[] ids) {
    this.ids = new SortedIds(ids);
    xy = new double[2 * this.ids.size()];
    Arrays.fill(xy, Double.NaN);
  }

  /** The vertex with this id, whether or not it has a position; or −1. */
  public int rank(long id) {
    return ids.rank(id);
  }

  /** The vertex with this id; or −1 if there is none, or it has no position. */
  public int find(long id) {
    int vertex = ids.rank(id);
    return vertex < 0 || Double.isNaN(x(vertex)) ? -1 : vertex;
  }

  /**
   * Gives a vertex its position, which is NaN if the file says that it has none.
   *
   * @return false if the file has said otherwise before
   */
  public boolean place(int vertex, double x, double y) {
    if (listed.get(vertex)) {
      return Double.isNaN(x) ? Double.isNaN(x(vertex)) : x == x(vertex) && y == y(vertex);
    }
    listed.set(vertex);
    xy[2 * vertex] = x;
    xy[2 * vertex + 1] = y;
    return true;
  }

  public double x(int vertex) {
    return xy[2 * vertex];
  }

  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }
}
