package lowdensity.density.approximate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lowdensity.geometry.Ball;

/**
 * Proves the factor of a family of balls by covering.
 *
 * <p>Let s be the shortest segment that an optimal ball counts, with |s| = 1. That ball's centre is
 * within 1 of s. If k balls of the family cover every unit ball centred there, one of them counts
 * at least λ/k segments. All unit balls centred in a square cell lie in one slightly larger disc,
 * so the cell is settled if k balls {@link Cover} that disc, and is quartered otherwise.
 *
 * @param factor 0 if there is no proof
 * @param uncovered in that case, a unit ball that may be optimal and that all balls together do not
 *     cover with room to spare
 */
public record FactorProof(int factor, Optional<Ball> uncovered) {
  /** Room for the tolerance for ties, which moves an optimal ball's rim by 2e-9 or 8 ulp. */
  private static final double MARGIN = 1e-6;

  /** No two unit balls cover a third that is neither of them. */
  private static final int LEAST_FACTOR = 3;

  /** Beyond this, the balls cover so narrowly that the number of all of them has to serve. */
  private static final int MOST_TRIED = 12;

  /** Cells this small, or this many open ones, are settled with a higher factor instead. */
  private static final double LEAST_HALF = 1e-5;

  private static final int MOST_CELLS = 20_000;

  /**
   * For a family whose balls depend on the direction of s, so many ranges of it are proved apart.
   */
  private static final int DIRECTIONS = 6;

  /** Where an optimal centre may be, and the balls that are then sure to be tried. */
  private record Case(Stadium centres, List<Centre> balls) {}

  public static FactorProof of(Family family) {
    int factor = LEAST_FACTOR;
    for (Case one : cases(family)) {
      Centre hole = Cover.hole(one.centres.grown(1 + 2 * MARGIN), one.balls);
      if (hole != null) {
        Centre centre = one.centres.nearest(hole.x(), hole.y());
        return new FactorProof(0, Optional.of(new Ball(centre.x(), centre.y(), 1)));
      }
      factor = leastFactor(one, factor);
    }
    return new FactorProof(factor, Optional.empty());
  }

  private static List<Case> cases(Family family) {
    if (family.turns) {
      return List.of(new Case(new Stadium(0, 0, 0.5, 0, 1), family.centres));
    } else if (family.centres.stream().allMatch(Centre::belongsToAll)) {
      return List.of(new Case(Stadium.disc(0, 0, 1.5), family.centres));
    }
    // Turning s by half a step moves no point of it further than this.
    double slack = 0.5 * Math.PI / (2 * DIRECTIONS);
    List<Case> cases = new ArrayList<>();
    for (int step = 0; step < DIRECTIONS; step++) {
      double ux = Math.cos(step * Math.PI / DIRECTIONS);
      double uy = Math.sin(step * Math.PI / DIRECTIONS);
      cases.add(
          new Case(
              new Stadium(0, 0, ux / 2, uy / 2, 1 + slack),
              family.centres.stream().filter(ball -> ball.belongsTo(ux, uy, slack)).toList()));
    }
    return cases;
  }

  /**
   * For balls that together cover the case. A higher factor only helps the cells already settled.
   */
  private static int leastFactor(Case one, int atLeast) {
    int k = atLeast;
    Deque<Cell> open = new ArrayDeque<>(List.of(Cell.around(one.centres)));
    while (!open.isEmpty() && k <= MOST_TRIED) {
      Cell cell = open.remove();
      Centre point = cell.pointOf(one.centres);
      if (point == null) {
        continue;
      }
      Cover whole = new Cover(one.balls, cell.x(), cell.y(), 1 + cell.radius() + MARGIN);
      if (cell.half() < LEAST_HALF || open.size() > MOST_CELLS) {
        k = raised(k, whole);
      } else if (!whole.takesAtMost(k)) {
        k = raised(k, new Cover(one.balls, point.x(), point.y(), 1 + MARGIN));
        open.addAll(cell.quarters());
      }
    }
    return k <= MOST_TRIED ? k : Math.max(atLeast, one.balls.size());
  }

  private static int raised(int from, Cover cover) {
    int k = from;
    while (k <= MOST_TRIED && !cover.takesAtMost(k)) {
      k++;
    }
    return k;
  }
}
