package lowdensity.upper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lowdensity.density.LowDensity;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Where the exact search and the check of its bound may disagree, and that it is nowhere else. */
class EdgeOfToleranceTest {
  /** Segments around a ball, each at the furthest at which it counts, or a few steps nearer. */
  private record Rim(Ball ball, Segments set) {
    static Rim from(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double r = Math.pow(10, random.nextDouble(-6, 2));
      double x = r * Math.pow(10, random.nextDouble(-1, 9));
      // The shortest segment, which keeps the ball from growing.
      Segments lender = Segments.of(x + r / 2, x, x + 1.5 * r, x);
      Ball ball = new Ball(x, x, lender.length(0));
      double step = Math.ulp(x + 2 * r);
      double nearer = random.nextBoolean() ? 0 : (step + 1e-13 * r) * random.nextDouble(40);
      int size = random.nextInt(3, 7);
      DoubleStream ends = DoubleStream.of(Shapes.ends(lender));
      for (int i = 0; i < size; i++) {
        double angle = 2 * Math.PI * i / size;
        boolean tangent = random.nextBoolean();
        double far = ball.radius() + Math.max(1e-9 * ball.radius(), 4 * Math.ulp(x)) + 40 * step;
        while (stick(ball, far, angle, tangent).count(ball) == 0) {
          far -= step;
        }
        ends =
            DoubleStream.concat(
                ends, DoubleStream.of(Shapes.ends(stick(ball, far - nearer, angle, tangent))));
      }
      return new Rim(ball, Segments.of(ends.toArray()));
    }

    private static Segments stick(Ball ball, double far, double angle, boolean tangent) {
      double half = 0.53 * ball.radius();
      Segments level =
          tangent ? Segments.of(far, -half, far, half) : Segments.of(far, 0, far + 2 * half, 0);
      return Shapes.moved(level, angle, 1, ball.x(), ball.y());
    }
  }

  @Test
  void theSearchMissesNoBallButThoseAtTheEdge() {
    int missed = 0;
    int foundByAHair = 0;
    for (int seed = 0; seed < 1_500; seed++) {
      Rim rim = Rim.from(seed);
      int lambda = LowDensity.exact(rim.set).value();
      assertThat(firmly(rim.set, rim.ball)).as("seed %d", seed).isLessThanOrEqualTo(lambda);
      missed += rim.set.count(rim.ball) > lambda ? 1 : 0;
      foundByAHair += firmly(rim.set, rim.ball) == rim.set.size() - 1 ? 1 : 0;
      if (UpperBound.check(rim.set, lambda, 1, 100_000) instanceof UpperBound.Refuted by) {
        missed++;
        assertThat(firmly(rim.set, by.ball())).as("seed %d", seed).isLessThanOrEqualTo(lambda);
      }
    }
    assertThat(missed).isPositive();
    assertThat(foundByAHair).isPositive();
  }

  private static int firmly(Segments set, Ball ball) {
    return set.count(ball) - CountingRule.countAtTheEdge(set, ball, 1);
  }
}
