package lowdensity.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Covering by brute force over some 3,000 points of a unit ball. It shares nothing with the prover.
 */
public final class PlainCover {
  private static final int RINGS = 8;
  private static final int SPOKES = 360;

  private static final double[] X = points(Math::cos);
  private static final double[] Y = points(Math::sin);

  private PlainCover() {}

  private static double[] points(DoubleUnaryOperator ofAngle) {
    return IntStream.range(0, (RINGS + 1) * SPOKES)
        .mapToDouble(
            k ->
                ofAngle.applyAsDouble(Math.toRadians(k % SPOKES))
                    * (RINGS - Math.floorDiv(k, SPOKES))
                    / RINGS)
        .toArray();
  }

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
    return all.cardinality() == X.length && completes(held, new BitSet(), k);
  }

  private static BitSet pointsIn(double x, double y) {
    BitSet points = new BitSet(X.length);
    for (int k = 0; k < X.length; k++) {
      if ((X[k] - x) * (X[k] - x) + (Y[k] - y) * (Y[k] - y) <= 1) {
        points.set(k);
      }
    }
    return points;
  }

  private static boolean completes(List<BitSet> held, BitSet covered, int left) {
    int point = covered.nextClearBit(0);
    if (point == X.length || left == 0) {
      return point == X.length;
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
