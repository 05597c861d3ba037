package lowdensity.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Covering by brute force over some 3,000 points of a unit ball. It shares nothing with the prover.
 */
public final class PlainCover {
  private static final int RINGS = 8;
  private static final int SPOKES = 360;

  private PlainCover() {}

  /** Whether k unit balls at these centres hold all those points of the unit ball at x, y. */
  public static boolean takes(List<double[]> centres, double x, double y, int k) {
    List<BitSet> held = new ArrayList<>();
    BitSet all = new BitSet();
    for (double[] centre : centres) {
      if (Math.hypot(centre[0] - x, centre[1] - y) <= 2) {
        held.add(pointsIn(centre[0] - x, centre[1] - y));
        all.or(held.get(held.size() - 1));
      }
    }
    return all.cardinality() == (RINGS + 1) * SPOKES && completes(held, new BitSet(), k);
  }

  private static BitSet pointsIn(double x, double y) {
    BitSet points = new BitSet();
    for (int spoke = 0; spoke < SPOKES; spoke++) {
      double cos = Math.cos(Math.toRadians(spoke));
      double sin = Math.sin(Math.toRadians(spoke));
      for (int ring = 0; ring <= RINGS; ring++) {
        double dx = cos * (RINGS - ring) / RINGS - x;
        double dy = sin * (RINGS - ring) / RINGS - y;
        points.set(ring * SPOKES + spoke, dx * dx + dy * dy <= 1);
      }
    }
    return points;
  }

  private static boolean completes(List<BitSet> held, BitSet covered, int left) {
    int point = covered.nextClearBit(0);
    if (point == (RINGS + 1) * SPOKES || left == 0) {
      return point == (RINGS + 1) * SPOKES;
    }
    for (BitSet ball : held) {
      if (ball.get(point)) {
        BitSet more = (BitSet) covered.clone();
        more.or(ball);
        if (completes(held, more, left - 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
