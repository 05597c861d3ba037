package lowdensity.density.approximate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lowdensity.geometry.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Finds how few unit balls of a family cover a disc of radius above 1. If p balls cover every point
 * q times, that counts as p/q. Each answer is proved; a lower one may have been too narrow to tell.
 */
final class Cover {
  /** The radius that a ball is trusted with. Each test is off by under 1e-13 in a distance. */
  private static final double BALL = 1 - 1e-9;

  /** A search for a hole gives up at cells this small, or at this many open cells. */
  private static final double LEAST_HALF = 1e-7;

  private static final int MOST_CELLS = 20_000;

  /** The choices of balls that are tried for one disc, which bounds the time for a fine lattice. */
  private static final int MOST_CHOICES = 500;

  /** No two unit balls cover a third that is neither of them. */
  static final int FEWEST = 3;

  private static final double TURN = 2 * Math.PI;

  /** The part of the rim that a ball holds. */
  private record Arc(double from, double to) {}

  private final Stadium disc;
  private final List<Centre> balls;

  /** A ball that holds the middle and an arc of the rim holds the sector between them. */
  final Fraction bySectors;

  /**
   * Points of the disc that earlier choices left out. Most later ones leave out one of them too.
   */
  private final List<Centre> holes = new ArrayList<>();

  private int choices;

  Cover(List<Centre> balls, double x, double y, double radius) {
    this.disc = Stadium.disc(x, y, radius);
    this.balls = balls;
    bySectors = goRound(within(BALL));
  }

  /** Whether that many are enough. Balls that miss the middle are tried for one round only. */
  boolean takesAtMost(Fraction most) {
    if (bySectors.compareTo(most) <= 0) {
      return true;
    }
    int k = most.numerator() / most.denominator();
    List<Centre> near = k < FEWEST ? List.of() : within(disc.radius() + BALL);
    choices = 0;
    return goRound(near).doubleValue() <= k && completes(new ArrayList<>(), near, k);
  }

  private List<Centre> within(double distance) {
    return balls.stream().filter(ball -> ball.distance(disc.x(), disc.y()) <= distance).toList();
  }

  /**
   * The fewest arcs for each round of the rim. From an arc, always step to the one that reaches
   * furthest without a gap. Once an arc repeats, p different arcs have gone round q times.
   */
  private Fraction goRound(List<Centre> some) {
    List<Arc> arcs = arcs(some);
    int[] stepOf = new int[arcs.size()];
    int[] roundOf = new int[arcs.size()];
    int at = 0;
    int round = 0;
    for (int step = 1; at < arcs.size(); step++) {
      if (stepOf[at] > 0) {
        return round > roundOf[at]
            ? new Fraction(step - stepOf[at], round - roundOf[at])
            : Fraction.UNBOUNDED;
      }
      stepOf[at] = step;
      roundOf[at] = round;
      Arc last = arcs.get(at);
      int before = round;
      double furthest = last.to;
      for (int next = 0; next < arcs.size(); next++) {
        Arc arc = arcs.get(next);
        // The last of its copies, a whole turn apart, that leaves no gap.
        int lap = (int) Math.floor((last.to - arc.from) / TURN);
        if (arc.to + lap * TURN > furthest) {
          furthest = arc.to + lap * TURN;
          at = next;
          round = before + lap;
        }
      }
    }
    return Fraction.UNBOUNDED;
  }

  private List<Arc> arcs(List<Centre> some) {
    List<Arc> arcs = new ArrayList<>();
    double radius = disc.radius();
    for (Centre ball : some) {
      double d = ball.distance(disc.x(), disc.y());
      double cosine = (radius * radius + d * d - BALL * BALL) / (2 * radius * d);
      if (cosine < 1) {
        double middle = Math.atan2(ball.y() - disc.y(), ball.x() - disc.x());
        // The arc cosine, which JDK 17 takes several times as long for.
        double half = Math.atan2(Math.sqrt((1 - cosine) * (1 + cosine)), cosine);
        arcs.add(new Arc(middle - half, middle + half));
      }
    }
    return arcs;
  }

  /**
   * Some ball must hold a point that the chosen ones leave out, so each of those is tried in turn.
   */
  private boolean completes(List<Centre> chosen, List<Centre> allowed, int k) {
    if (chosen.size() == k
        && holes.stream().anyMatch(point -> !holds(chosen, point.x(), point.y(), 1))) {
      return false;
    }
    Centre hole = hole(disc, chosen);
    if (hole == null) {
      return true;
    }
    holes.add(hole);
    if (chosen.size() == k) {
      return false;
    }
    ToDoubleFunction<Centre> distance = ball -> ball.distance(hole.x(), hole.y());
    List<Centre> rest = new ArrayList<>(allowed);
    for (Centre ball :
        allowed.stream()
            .filter(b -> distance.applyAsDouble(b) < BALL)
            .sorted(Comparator.comparingDouble(distance))
            .toList()) {
      if (++choices > MOST_CHOICES) {
        return false;
      }
      rest.remove(ball);
      chosen.add(ball);
      if (completes(chosen, rest, k)) {
        return true;
      }
      chosen.remove(chosen.size() - 1);
    }
    return false;
  }

  /**
   * A point of the region that no ball holds, or else one that they cover too narrowly to tell.
   * Null if every part of the region is proved to lie in some ball.
   */
  static @Nullable Centre hole(Stadium region, List<Centre> balls) {
    Deque<Cell> open = new ArrayDeque<>(List.of(Cell.around(region)));
    while (!open.isEmpty()) {
      Cell cell = open.remove();
      if (holds(balls, cell.x(), cell.y(), BALL - cell.radius())) {
        continue;
      }
      Centre point = cell.pointOf(region);
      if (point != null) {
        if (!holds(balls, point.x(), point.y(), 1)
            || cell.half() < LEAST_HALF
            || open.size() > MOST_CELLS) {
          return point;
        }
        open.addAll(cell.quarters());
      }
    }
    return null;
  }

  private static boolean holds(List<Centre> balls, double x, double y, double within) {
    for (Centre ball : balls) {
      if (ball.distance(x, y) <= within) {
        return true;
      }
    }
    return false;
  }
}
