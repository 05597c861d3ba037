package lowdensity.density.approximate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.SplittableRandom;
import lowdensity.geometry.Segments;

/**
 * Anneals towards n segments that one unit ball counts, while no ball of a family counts more than
 * v of them.
 *
 * <p>Each segment has an end just inside the unit circle, and is a hair longer than the one before.
 * So the unit ball at the origin counts all, and a segment's own balls count only itself and later
 * ones. What is left to choose is the place of each end, and the direction of each segment.
 */
public final class WorstSearch {
  public static final int SEED = 1;

  private static final int MOST_SEGMENTS = 40;

  /** Far above the tolerance for ties. */
  private static final double HAIR = 1e-7;

  /** A ball must miss a segment by this, which is more than all the hairs can move the two. */
  private static final double ROOM = 1e-4;

  /** The moves of one start, for each segment. */
  private static final int MOVES = 1_000;

  /** A move that raises the cost by this share is taken with a chance of 1/e, at the start. */
  private static final double HEAT = 0.3;

  /** It leaves the circle at {@code end}. If {@code inward}, that is its second point. */
  private record Stick(double place, double tilt, boolean inward, Centre end, Centre way) {
    Stick(double place, double tilt, boolean inward) {
      this(place, tilt, inward, unit(place), unit(place + tilt));
    }

    /** With strict arithmetic, so that the seed gives the same input on every machine. */
    static Centre unit(double angle) {
      return new Centre(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    Centre at(double along) {
      return new Centre(end.x() + along * way.x(), end.y() + along * way.y());
    }

    double distance(double x, double y) {
      double along = (x - end.x()) * way.x() + (y - end.y()) * way.y();
      return at(Math.max(0, Math.min(1, along))).distance(x, y);
    }
  }

  private final Family family;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Stick[] sticks;
  private final int most;
  private final double[] distances;

  /** Distance tests left. */
  private long work;

  private WorstSearch(Family family, int segments, int most) {
    this.family = family;
    this.sticks = new Stick[segments];
    this.distances = new double[segments];
    this.most = most;
    this.work = work(family.size());
  }

  /** The distance tests for one search: under a second for 50 balls, and at most some ten. */
  public static long work(int balls) {
    return Math.min(1_000_000_000, 300_000L * balls);
  }

  /** Starts afresh until it has such an input, or its work is spent. */
  public static Optional<Segments> find(Family family, int n, int v) {
    WorstSearch search = new WorstSearch(family, n, v);
    while (n <= MOST_SEGMENTS && search.work > 0) {
      if (search.anneal()) {
        return Optional.of(search.segments());
      }
    }
    return Optional.empty();
  }

  private boolean anneal() {
    int n = sticks.length;
    double start = random.nextDouble(2 * Math.PI);
    for (int i = 0; i < n; i++) {
      sticks[i] =
          new Stick(start + 2 * Math.PI * i / n, random.nextDouble(-1, 1), random.nextBoolean());
      Collections.swap(Arrays.asList(sticks), i, random.nextInt(i + 1));
    }
    double cost = cost(Double.POSITIVE_INFINITY);
    for (int left = MOVES * n; left > 0 && cost > 0 && work > 0; left--) {
      Stick[] before = sticks.clone();
      move(random.nextInt(n));
      double allowed = cost * (1 - HEAT * left / (MOVES * n) * StrictMath.log(random.nextDouble()));
      double next = cost(allowed);
      if (next <= allowed) {
        cost = next;
      } else {
        System.arraycopy(before, 0, sticks, 0, n);
      }
    }
    return cost == 0;
  }

  /** Steps come in all sizes, since a fine family leaves only narrow places. */
  private void move(int i) {
    Stick old = sticks[i];
    double step = random.nextDouble(-2, 2) / (1 << random.nextInt(9));
    switch (random.nextInt(8)) {
      case 0 -> Collections.swap(Arrays.asList(sticks), i, random.nextInt(sticks.length));
      case 1 -> sticks[i] = new Stick(old.place, old.tilt, !old.inward);
      case 2, 3, 4 -> sticks[i] = new Stick(old.place + step, old.tilt, old.inward);
      default -> sticks[i] = new Stick(old.place, old.tilt + step, old.inward);
    }
  }

  /** How deep the segments that are too many lie in the balls. It stops once above the limit. */
  private double cost(double limit) {
    double cost = 0;
    for (int owner = 0; owner < sticks.length - most && cost <= limit; owner++) {
      cost += cost(owner, family.root, (1L << sticks.length) - (1L << owner));
    }
    return cost;
  }

  /** The same for a block of one segment's balls, and the segments whose bits are set. */
  private double cost(int owner, BallBlock block, long candidates) {
    Stick s = sticks[owner];
    double axisX = !family.turns ? 1 : s.inward ? -s.way.x() : s.way.x();
    double axisY = !family.turns ? 0 : s.inward ? -s.way.y() : s.way.y();
    double x = s.at(0.5).x() + block.x * axisX - block.y * axisY;
    double y = s.at(0.5).y() + block.x * axisY + block.y * axisX;
    long near = 0;
    int count = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      work--;
      distances[count] = sticks[Long.numberOfTrailingZeros(rest)].distance(x, y);
      if (distances[count] < 1 + ROOM + block.radius) {
        near |= Long.lowestOneBit(rest);
        count++;
      }
    }
    double cost = 0;
    if (count > most && block.parts.length > 0) {
      for (BallBlock part : block.parts) {
        cost += cost(owner, part, near);
      }
    } else if (count > most && block.first.belongsTo(s.way.x(), s.way.y(), -ROOM)) {
      Arrays.sort(distances, 0, count);
      for (int k = most; k < count; k++) {
        cost += 1 + 2 * ROOM - distances[k];
      }
    }
    return cost;
  }

  private Segments segments() {
    double[] ends = new double[4 * sticks.length];
    for (int i = 0; i < sticks.length; i++) {
      Stick s = sticks[i];
      int inner = 4 * i + (s.inward ? 2 : 0);
      int outer = 4 * i + (s.inward ? 0 : 2);
      ends[inner] = s.end.x() * (1 - HAIR);
      ends[inner + 1] = s.end.y() * (1 - HAIR);
      ends[outer] = ends[inner] + s.way.x() * (1 + i * HAIR);
      ends[outer + 1] = ends[inner + 1] + s.way.y() * (1 + i * HAIR);
    }
    return Segments.of(Arrays.stream(ends).map(value -> Math.rint(value * 1e10) / 1e10).toArray());
  }
}
