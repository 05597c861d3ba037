package lowdensity.answers;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.measure.DensityMeter;
import lowdensity.storage.Decimals;
import lowdensity.track.Curve;
import lowdensity.upper.UpperBound;

/** Checks the lowest upper bound on λ that a result gives for each curve, and keeps the score. */
public final class UpperChecks {
  private final Consumer<String> failures;

  private int proved;
  private int refuted;
  private int undecided;

  /** Each bound that is not proved is told as one line. */
  public UpperChecks(Consumer<String> failures) {
    this.failures = failures;
  }

  /** The rows must be of λ, and of this curve. */
  public void check(Curve curve, List<Answer> rows) {
    Map<Double, Answer> lowest = new TreeMap<>();
    for (Answer row : rows) {
      lowest.merge(
          lengthRatio(row), row, BinaryOperator.minBy(comparingDouble(Answer::upperBound)));
    }
    lowest.values().forEach(row -> check(curve, row));
  }

  private static double lengthRatio(Answer row) {
    return ((DensityMeter) row.meter()).lengthRatio();
  }

  private void check(Curve curve, Answer row) {
    Segments set = curve.segments();
    int k = (int) row.upperBound();
    String claim = row.source() + ", curve " + row.curve() + ": λ ≤ " + k;
    UpperBound.Verdict verdict = UpperBound.check(set, k, lengthRatio(row), UpperBound.WORK_LIMIT);
    if (verdict instanceof UpperBound.Refuted by) {
      refuted++;
      Ball ball = curve.toInput(by.ball());
      failures.accept(
          "REFUTED %s is false: the ball of radius %s around %s counts %s"
              .formatted(
                  claim,
                  Decimals.exact(ball.radius()),
                  point(ball.x(), ball.y()),
                  count(set, by.ball(), lengthRatio(row), k)));
    } else if (verdict instanceof UpperBound.Undecided at) {
      undecided++;
      double[] start = curve.toInput(set.x1(at.segment()), set.y1(at.segment()));
      failures.accept(
          "UNDECIDED "
              + claim
              + ": neither proved nor refuted within "
              + UpperBound.WORK_LIMIT
              + " distance tests and the precision of the coordinates, near the segment from "
              + point(start[0], start[1]));
    } else {
      proved++;
    }
  }

  /** What the ball counts, and whether the exact search was allowed to miss it. */
  private static String count(Segments set, Ball ball, double lengthRatio, int k) {
    int all = set.count(ball, lengthRatio);
    int atTheEdge = CountingRule.countAtTheEdge(set, ball, lengthRatio);
    String edge =
        ", but %s of them only at the outer edge of the tolerance for ties: within 2e-12 radii, 3"
            + " ulp of the centre and 1e-15 of their length. The exact search may miss such a ball,"
            + " and no other";
    return all + (all - atTheEdge > k ? "" : edge.formatted(atTheEdge));
  }

  private static String point(double x, double y) {
    return "(" + Decimals.exact(x) + ", " + Decimals.exact(y) + ")";
  }

  public boolean allProved() {
    return refuted + undecided == 0;
  }

  public String account() {
    return "Upper bounds on λ: %s proved, %s refuted, %s undecided."
        .formatted(proved, refuted, undecided);
  }
}
