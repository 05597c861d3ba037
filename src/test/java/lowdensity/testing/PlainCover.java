package lowdensity.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lowdensity.geometry.Fraction;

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

  /**
   * Whether some p of the balls hold each of those points q times, for a p/q of at most this. It
   * walks round the points of the rim, and then counts the balls at every point, inner ones too.
   */
  public static boolean coversOften(List<double[]> centres, double x, double y, Fraction most) {
    List<BitSet> held =
        centres.stream()
            .filter(centre -> Math.hypot(centre[0] - x, centre[1] - y) <= 1)
            .map(centre -> pointsIn(centre[0] - x, centre[1] - y))
            .toList();
    List<BitSet> walk = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int spoke = 0; !held.isEmpty() && !starts.contains(spoke); ) {
      int from = spoke;
      BitSet best = Collections.max(held, Comparator.comparingInt(ball -> run(ball, from)));
      starts.add(from);
      walk.add(best);
      spoke = (from + run(best, from)) % SPOKES;
      if (starts.contains(spoke)) {
        walk = walk.subList(starts.indexOf(spoke), walk.size());
      }
    }
    List<BitSet> cycle = walk;
    long times =
        IntStream.range(0, X.length)
            .mapToLong(point -> cycle.stream().filter(ball -> ball.get(point)).count())
            .min()
            .orElseThrow();
    return times > 0 && new Fraction(cycle.size(), (int) times).compareTo(most) <= 0;
  }

  /** How many points of the rim in a row the ball holds, from this one on. */
  private static int run(BitSet ball, int spoke) {
    int length = 0;
    while (length < SPOKES && ball.get((spoke + length) % SPOKES)) {
      length++;
    }
    return length;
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
