package lowdensity.density.approximate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.geometry.CountingRule;
import lowdensity.index.CandidateIndex;

/** The balls of radius |s| that an approximation tries around a segment s. Immutable. */
public final class Family {
  /** Over twice the paper's largest family. */
  private static final int MOST_BALLS = 10_000;

  /** No ball beyond 3.5 meets an optimal one, and a wide family makes every index slow. */
  private static final int FURTHEST = 10;

  final List<Centre> centres;

  /** Whether the x axis runs along s, from its first point to its second. */
  final boolean turns;

  final BallBlock root;

  /** How many lengths the balls reach from the midpoint, on either axis of the plane. */
  final double reach;

  Family(List<Centre> centres, boolean turns) {
    this.centres = List.copyOf(centres);
    this.turns = turns;
    root = new BallBlock(centres);
    double furthest = 0;
    for (Centre c : centres) {
      furthest =
          Math.max(furthest, turns ? c.distance(0, 0) : Math.max(Math.abs(c.x()), Math.abs(c.y())));
    }
    // The margin covers the tolerance for ties.
    reach = Math.max(CandidateIndex.USUAL_REACH, furthest + 1.001);
  }

  /** From pairs of x and y. A centre that is given twice is one ball. */
  public static Family of(double... xy) {
    require(
        xy.length > 0 && xy.length % 2 == 0, "the centres must be one or more pairs of x and y");
    require(xy.length <= 2 * MOST_BALLS, tooMany(xy.length / 2.0));
    Set<Centre> centres = new LinkedHashSet<>();
    for (int i = 0; i < xy.length; i += 2) {
      // Adding 0 makes one centre of 0 and -0.
      Centre centre = new Centre(xy[i] + 0.0, xy[i + 1] + 0.0);
      if (!(centre.distance(0, 0) <= FURTHEST)) {
        throw new IllegalArgumentException(
            "a centre must be within %s segment lengths of the midpoint, and (%s, %s) is not"
                .formatted(FURTHEST, xy[i], xy[i + 1]));
      }
      centres.add(centre);
    }
    return new Family(List.copyOf(centres), false);
  }

  /**
   * The lattice points within a distance of the midpoint, which is one of them. Rows are
   * horizontal.
   */
  public static Family lattice(boolean triangular, double pitch, double within) {
    require(
        pitch > 0 && pitch <= FURTHEST,
        "the pitch must be above 0 and at most " + FURTHEST + ", not " + pitch);
    require(
        within >= 0 && within <= FURTHEST,
        "the reach must be from 0 to " + FURTHEST + ", not " + within);
    double height = triangular ? pitch * Math.sqrt(3) / 2 : pitch;
    double estimate = Math.PI * (within / pitch) * (within / height);
    require(estimate <= 2 * MOST_BALLS, tooMany(estimate));
    int steps = (int) (within / height) + 1;
    List<Centre> centres = new ArrayList<>();
    for (int j = -steps; j <= steps; j++) {
      for (int i = -steps - 1; i <= steps; i++) {
        Centre centre = new Centre((i + (triangular && j % 2 != 0 ? 0.5 : 0)) * pitch, j * height);
        // 3 × 0.1 is within 0.3, whatever doubles make of it.
        if (centre.distance(0, 0) <= CountingRule.widen(within)) {
          centres.add(centre);
        }
      }
    }
    require(centres.size() <= MOST_BALLS, tooMany(centres.size()));
    return new Family(centres, false);
  }

  private static String tooMany(double balls) {
    return "a family may have at most "
        + MOST_BALLS
        + " balls, and this one has "
        + (balls < 1e9 ? "about " + Math.round(balls) : "over a billion");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** The same balls as a horizontal segment has, turned with each segment. */
  public Family turning() {
    return new Family(ofHorizontalSegment().toList(), true);
  }

  /** The number of balls; for the 3-approximation, that around a horizontal segment. */
  public int size() {
    return (int) ofHorizontalSegment().count();
  }

  private Stream<Centre> ofHorizontalSegment() {
    return centres.stream().filter(c -> c.belongsTo(1, 0, 0)).map(c -> new Centre(c.x(), c.y()));
  }
}
