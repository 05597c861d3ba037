package lowdensity.density.approximate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a few unit balls of a family cover a disc of radius above 1. A yes is a proof; a
 * no may only mean that the balls cover it too narrowly.
 */
final class Cover {
  /** The radius that a ball is trusted with. Each test is off by under 1e-13 in a distance. */
  private static final double BALL = 1 - 1e-9;

  /** A search for a hole gives up at cells this small, or at this many open cells. */
  private static final double LEAST_HALF = 1e-7;

  private static final int MOST_CELLS = 20_000;

  /** The choices of balls that are tried for one disc, which bounds the time for a fine lattice. */
  private static final int MOST_CHOICES = 500;

  private static final double TURN = 2 * Math.PI;

  /** A ball that holds the middle and an arc of the rim holds the {@code sector} between them. */
  private record Arc(double from, double to, boolean sector) {}

  private final Stadium disc;
  private final List<Centre> near;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Arc> sectors;

  /**
   * Points of the disc that earlier choices left out. Most later ones leave out one of them too.
   */
  private final List<Centre> holes = new ArrayList<>();

  private int choices;

  Cover(List<Centre> balls, double x, double y, double radius) {
    disc = Stadium.disc(x, y, radius);
    near = balls.stream().filter(ball -> ball.distance(x, y) < radius + BALL).toList();
    for (Centre ball : near) {
      double d = ball.distance(x, y);
      double cosine = (radius * radius + d * d - BALL * BALL) / (2 * radius * d);
      if (cosine < 1) {
        double middle = Math.atan2(ball.y() - y, ball.x() - x);
        // The arc cosine, which JDK 17 takes several times as long for.
        double half = Math.atan2(Math.sqrt((1 - cosine) * (1 + cosine)), cosine);
        for (int lap = 0; lap <= 1; lap++) {
          Arc arc = new Arc(middle - half + lap * TURN, middle + half + lap * TURN, d <= BALL);
          if (arc.to >= 0 && arc.from <= TURN) {
            arcs.add(arc);
          }
        }
      }
    }
    arcs.sort((one, other) -> Double.compare(one.from, other.from));
    sectors = arcs.stream().filter(Arc::sector).toList();
  }

  /** Whether k of the balls are enough. */
  boolean takesAtMost(int k) {
    choices = 0;
    return goRound(sectors, k) || (goRound(arcs, k) && completes(new ArrayList<>(), near, k));
  }

  /**
   * Whether k arcs cover the rim: from each that holds the angle 0, always step as far as any
   * reaches.
   */
  private static boolean goRound(List<Arc> sorted, int k) {
    double[] from = sorted.stream().mapToDouble(Arc::from).toArray();
    double[] furthest = sorted.stream().mapToDouble(Arc::to).toArray();
    for (int i = 1; i < furthest.length; i++) {
      furthest[i] = Math.max(furthest[i], furthest[i - 1]);
    }
    for (int first = 0; first < from.length && from[first] <= 0; first++) {
      double reached = sorted.get(first).to;
      for (int used = 1; used < k; used++) {
        int at = Arrays.binarySearch(from, reached);
        reached = Math.max(reached, furthest[at >= 0 ? at : -at - 2]);
      }
      if (reached >= from[first] + TURN) {
        return true;
      }
    }
    return false;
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
