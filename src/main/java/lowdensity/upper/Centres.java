package lowdensity.upper;

import static lowdensity.geometry.SegmentTable.isBelow;

import java.util.stream.IntStream;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.upper.UpperBound.Claim;
import lowdensity.upper.UpperBound.Verdict;

/**
 * Quarters the centres of the balls whose shortest segment is a given one, until no square can
 * count more than k. Coordinates are relative to that segment's start.
 */
final class Centres {
  /** More than a distance can lose when its square is too small for a double. */
  static final double UNDERFLOW = 1e-160;

  /** 256 roundoffs: more than the error of a distance, here or in the rule, per unit of size. */
  private static final double ROUNDING = 0x1p-45;

  /** More than √2. */
  private static final double DIAGONAL = 1.4143;

  /** Smaller squares would only show rounding. */
  private static final int DEEPEST = 44;

  /** Pairs cost more than quartering, until a half side is this small against the radius. */
  private static final double NEAR_TIE = 1.0 / 256;

  /** A segment from (x, y) along a unit vector. No ball counts it from further than its reach. */
  private record Stick(double x, double y, double ux, double uy, double length, double reach) {
    double across(double px, double py) {
      return (px - x) * uy - (py - y) * ux;
    }

    double distance(double px, double py) {
      double past = Math.abs((px - x) * ux + (py - y) * uy - length / 2) - length / 2;
      double beyond = (past + Math.abs(past)) / 2;
      double across = across(px, py);
      return Math.sqrt(beyond * beyond + across * across);
    }

    boolean straddles(Stick line) {
      return (line.across(x, y) < 0) != (line.across(x + length * ux, y + length * uy) < 0);
    }

    double fromEndsTo(Stick other) {
      return Math.min(other.distance(x, y), other.distance(x + length * ux, y + length * uy));
    }

    /** Whether no ball counts both. Segments that do not cross are nearest at an end. */
    boolean isApartFrom(Stick other) {
      return Math.min(fromEndsTo(other), other.fromEndsTo(this)) > reach + other.reach
          && !(straddles(other) && other.straddles(this));
    }
  }

  private final Segments set;
  private final Claim claim;
  private final int shortest;
  private final double radius;
  private final Stick own;
  private final Stick[] rivals;
  private long work;
  private Verdict verdict = new UpperBound.Proved();

  Centres(Claim claim, int shortest, double radius, int[] near, long work) {
    set = claim.set();
    this.claim = claim;
    this.shortest = shortest;
    this.radius = radius;
    this.work = work;
    own = stick(shortest);
    rivals = IntStream.of(near).mapToObj(this::stick).toArray(Stick[]::new);
  }

  private Stick stick(int i) {
    double length = set.length(i);
    double reach = CountingRule.reach(radius, CountingRule.absoluteTolerance(set, i));
    double size = length + reach + CountingRule.absoluteTolerance(set, shortest);
    double ux = (set.x2(i) - set.x1(i)) / length;
    double uy = (set.y2(i) - set.y1(i)) / length;
    double x = set.x1(i) - set.x1(shortest);
    double y = set.y1(i) - set.y1(shortest);
    return new Stick(x, y, ux, uy, length, reach + ROUNDING * size + UNDERFLOW);
  }

  Verdict check() {
    double dx = own.ux * own.length / 2;
    double dy = own.uy * own.length / 2;
    double half = Math.max(Math.abs(dx), Math.abs(dy)) + own.reach;
    square(dx, dy, half, 1, IntStream.range(0, rivals.length).toArray(), rivals.length, 0);
    return verdict;
  }

  /** The square's balls count at most {@code sure} segments and the first {@code size} listed. */
  private void square(
      double x, double y, double half, int sure, int[] listed, int size, int depth) {
    if (verdict instanceof UpperBound.Refuted || own.distance(x, y) > own.reach + DIAGONAL * half) {
      return;
    }
    int[] open = new int[size];
    int kept = 0;
    int settled = sure;
    int inTheMiddle = sure;
    for (int at = 0; at < size; at++) {
      double outside = rivals[listed[at]].distance(x, y) - rivals[listed[at]].reach;
      int inside = isBelow(outside, -DIAGONAL * half);
      inTheMiddle += isBelow(outside, 0);
      settled += inside;
      open[kept] = listed[at];
      kept += isBelow(outside, DIAGONAL * half) - inside;
    }
    work -= 8 + size;
    if (inTheMiddle > claim.k() && own.distance(x, y) <= own.reach) {
      Ball ball = new Ball(set.x1(shortest) + x, set.y1(shortest) + y, radius);
      work -= set.size();
      verdict =
          set.count(ball, claim.lengthRatio()) > claim.k() ? new UpperBound.Refuted(ball) : verdict;
    }
    int excess = settled + kept - claim.k();
    if (excess <= 0
        || verdict instanceof UpperBound.Refuted
        || (half < NEAR_TIE * radius && misses(open, kept, excess))) {
      return;
    } else if (depth > DEEPEST || work < 0) {
      verdict = new UpperBound.Undecided(shortest);
      return;
    }
    for (int corner = 0; corner < 4; corner++) {
      double right = x + ((corner & 1) - 0.5) * half;
      square(right, y + ((corner >> 1) - 0.5) * half, half / 2, settled, open, kept, depth + 1);
    }
  }

  /** Whether a ball misses so many: those apart from the shortest, and one of each pair apart. */
  private boolean misses(int[] open, int size, int wanted) {
    boolean[] taken = new boolean[size];
    int missing = wanted;
    for (int a = 0; a < size; a++) {
      taken[a] = rivals[open[a]].isApartFrom(own);
      missing -= taken[a] ? 1 : 0;
    }
    for (int a = 0; missing > 0 && a + 2 * missing <= size && work >= 0; a++) {
      for (int b = a + 1; b < size && !taken[a]; b++) {
        work -= 4;
        if (!taken[b] && rivals[open[a]].isApartFrom(rivals[open[b]])) {
          taken[a] = true;
          taken[b] = true;
          missing--;
        }
      }
    }
    return missing <= 0;
  }
}
