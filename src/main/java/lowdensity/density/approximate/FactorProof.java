package lowdensity.density.approximate;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Fraction;

/**
 * Proves the factor of a family of balls by covering. The proof is in {@code docs/factors.md}.
 *
 * <p>Let s be the shortest segment that an optimal ball counts, with |s| = 1. That ball's centre is
 * within 1 of s. If p balls of the family cover it q times, their counts add up to at least q·λ, so
 * the factor is p/q. All unit balls centred in a square cell lie in one slightly larger disc, so
 * the cell is settled if few enough balls {@link Cover} that disc, and is split otherwise.
 */
public final class FactorProof {
  /** The margin that decides a factor, and a wider one that most families also allow. */
  public static final double NARROW = 1e-6;

  public static final double WIDE = 1e-4;

  /** Beyond this, the balls cover so narrowly that the number of all of them has to serve. */
  private static final int MOST_TRIED = 12;

  /** Cells this small, or this many open ones, are settled with a higher factor instead. */
  private static final double LEAST_HALF = 1e-5;

  private static final int MOST_CELLS = 20_000;

  /** A wide cell shortens every arc, and a wide range of directions only loses a few balls. */
  private static final int DIRECTION_LAG = 64;

  /**
   * A cell of optimal centres. For balls that depend on where s lies, also the directions from the
   * centre to its nearest point of s: those within {@code spread} of the angle.
   */
  private record Case(Cell cell, double angle, double spread) {
    List<Case> parts() {
      double half = spread / 2;
      return spread > DIRECTION_LAG * cell.radius()
          ? List.of(new Case(cell, angle - half, half), new Case(cell, angle + half, half))
          : cell.quarters().stream().map(quarter -> new Case(quarter, angle, spread)).toList();
    }
  }

  private final List<Centre> balls;
  private final double margin;

  /** Whether the balls are those of the paper's triangles, whose grid repeats. */
  private final boolean periodic;

  /** Where an optimal centre may be; on a grid that repeats, one period stands for all. */
  private final Stadium centres;

  /** An optimal ball may be larger by the margin, for the tolerance for ties. */
  public FactorProof(Family family, double margin) {
    this.margin = margin;
    balls = family.centres;
    periodic = balls.stream().anyMatch(ball -> ball.centroidX() != 0);
    centres =
        family.turns
            ? new Stadium(0, 0, 0.5, 1)
            : Stadium.disc(0, 0, periodic ? PaperFamilies.TO_CORNER + margin : 1.5);
  }

  /**
   * A unit ball that may be optimal, and that all balls together do not cover with room to spare.
   */
  public Optional<Ball> uncovered() {
    return Optional.ofNullable(Cover.hole(centres.grown(1 + 2 * margin), balls))
        .map(hole -> centres.nearest(hole.x(), hole.y()))
        .map(centre -> new Ball(centre.x(), centre.y(), 1));
  }

  /** 0 if something is {@link #uncovered}. */
  int wholeFactor() {
    return uncovered().isPresent() ? 0 : factor(true).numerator();
  }

  /**
   * For a family that leaves nothing {@link #uncovered}. The factor only rises, which keeps the
   * cases settled that already are.
   *
   * @param oneRound whether q must be 1. That is quicker to prove, and gives a whole number.
   */
  public Fraction factor(boolean oneRound) {
    Fraction factor = new Fraction(oneRound ? Cover.FEWEST : 2, 1);
    Deque<Case> open =
        new ArrayDeque<>(List.of(new Case(Cell.around(centres), 0, periodic ? Math.PI : 0)));
    while (!open.isEmpty() && factor.doubleValue() <= MOST_TRIED) {
      Case next = open.remove();
      Centre point = next.cell.pointOf(centres);
      if (point == null) {
        continue;
      }
      Cover whole = cover(next);
      if (next.cell.half() < LEAST_HALF || open.size() > MOST_CELLS) {
        factor = raised(factor, whole, oneRound);
      } else if (!whole.takesAtMost(factor)) {
        Case single = new Case(new Cell(point.x(), point.y(), 0), next.angle, 0);
        factor = raised(factor, cover(single), oneRound);
        open.addAll(next.parts());
      }
    }
    return factor.doubleValue() <= MOST_TRIED ? factor : new Fraction(balls.size(), 1);
  }

  private Cover cover(Case one) {
    Cell cell = one.cell;
    return new Cover(
        periodic ? sureToBeTried(one) : balls, cell.x(), cell.y(), 1 + cell.radius() + margin);
  }

  /**
   * The segment has a point between the centre c and c + u, for a unit vector u of the case. A
   * centroid that is in range of both of those is in range of that point, and so of the segment.
   */
  private List<Centre> sureToBeTried(Case one) {
    Centre near = new Centre(one.cell.x(), one.cell.y());
    Centre far = new Centre(near.x() + Math.cos(one.angle), near.y() + Math.sin(one.angle));
    double range = PaperFamilies.CENTROID_RANGE - one.cell.radius() - margin;
    return balls.stream()
        .filter(ball -> near.distance(ball.centroidX(), ball.centroidY()) <= range)
        .filter(ball -> far.distance(ball.centroidX(), ball.centroidY()) <= range - one.spread)
        .toList();
  }

  /** The least factor from this one on that the cover allows. */
  private static Fraction raised(Fraction from, Cover cover, boolean oneRound) {
    Fraction factor = from;
    while (factor.doubleValue() <= MOST_TRIED && !cover.takesAtMost(factor)) {
      Fraction nextWhole = new Fraction(factor.numerator() / factor.denominator() + 1, 1);
      factor = oneRound ? nextWhole : Collections.min(List.of(nextWhole, cover.bySectors));
    }
    return factor;
  }
}
