package lowdensity.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lowdensity.geometry.Ball;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.upper.UpperBound.Verdict;

/**
 * Quarters the centres of the balls whose shortest segment is a given one, until no square can
 * count more than k. Coordinates are relative to that segment's midpoint.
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

  /**
   * Pairs cost more than quartering, until a square's half side is this small against the radius.
   */
  private static final double NEAR_TIE = 1.0 / 256;

  /** A segment from (x, y) along a unit vector. No ball counts it from further than its reach. */
  private record Stick(double x, double y, double ux, double uy, double length, double reach) {
    double across(double px, double py) {
      return (px - x) * uy - (py - y) * ux;
    }

    double distance(double px, double py) {
      double along = (px - x) * ux + (py - y) * uy;
      double beyond = along < 0 ? along : along > length ? along - length : 0;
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

  /** Its balls count at most {@code settled} segments and the open ones. */
  private record Square(double x, double y, double half, int settled, List<Stick> open) {}

  private final Segments set;
  private final int shortest;
  private final double lengthRatio;
  private final int k;
  private final double radius;
  private final double originX;
  private final double originY;
  private final Stick own;

  private long work;
  private Verdict verdict = new UpperBound.Proved();

  Centres(Segments set, int shortest, double radius, double lengthRatio, int k, long work) {
    this.set = set;
    this.shortest = shortest;
    this.lengthRatio = lengthRatio;
    this.k = k;
    this.work = work;
    this.radius = radius;
    originX = (set.x1(shortest) + set.x2(shortest)) / 2;
    originY = (set.y1(shortest) + set.y2(shortest)) / 2;
    own = stick(shortest);
  }

  private Stick stick(int i) {
    double length = set.length(i);
    double reach = CountingRule.reach(radius, CountingRule.absoluteTolerance(set, i));
    double size = length + reach + CountingRule.absoluteTolerance(set, shortest);
    return new Stick(
        set.x1(i) - originX,
        set.y1(i) - originY,
        (set.x2(i) - set.x1(i)) / length,
        (set.y2(i) - set.y1(i)) / length,
        length,
        reach + ROUNDING * size + UNDERFLOW);
  }

  Verdict check(int[] rivals) {
    List<Stick> open = IntStream.of(rivals).mapToObj(this::stick).toList();
    // The eighth of a reach covers the rounding of the midpoint.
    quarter(new Square(0, 0, own.length / 2 + 1.125 * own.reach, 1, open), 0);
    return verdict;
  }

  private void quarter(Square whole, int depth) {
    if (verdict instanceof UpperBound.Refuted) {
      return;
    } else if (depth > DEEPEST || work < 0) {
      verdict = new UpperBound.Undecided(shortest);
      return;
    }
    double half = whole.half / 2;
    List<Square> quarters = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double x = whole.x + (corner % 2 == 0 ? -half : half);
      double y = whole.y + (corner < 2 ? -half : half);
      if (own.distance(x, y) <= own.reach + DIAGONAL * half) {
        quarters.add(part(whole, x, y, half));
      }
    }
    for (Square square : quarters) {
      int excess = square.settled + square.open.size() - k;
      if (excess > 0 && !(half < NEAR_TIE * radius && hasPairsApart(square.open, excess))) {
        quarter(square, depth + 1);
      }
    }
  }

  /** Drops the segments that none of its balls counts, and tries the ball in its middle. */
  private Square part(Square whole, double x, double y, double half) {
    List<Stick> open = new ArrayList<>(whole.open.size());
    int settled = whole.settled;
    int inTheMiddle = whole.settled;
    for (Stick stick : whole.open) {
      double outside = stick.distance(x, y) - stick.reach;
      inTheMiddle += outside <= 0 ? 1 : 0;
      if (outside < -DIAGONAL * half) {
        settled++;
      } else if (outside <= DIAGONAL * half) {
        open.add(stick);
      }
    }
    work -= 8 + whole.open.size();
    if (inTheMiddle > k && own.distance(x, y) <= own.reach) {
      Ball ball = new Ball(originX + x, originY + y, radius);
      work -= set.size();
      verdict = set.count(ball, lengthRatio) > k ? new UpperBound.Refuted(ball) : verdict;
    }
    return new Square(x, y, half, settled, open);
  }

  /** Whether a greedy matching finds this many pairs, of each of which a ball misses one. */
  private boolean hasPairsApart(List<Stick> open, int pairs) {
    boolean[] taken = new boolean[open.size()];
    int missing = pairs;
    for (int a = 0; missing > 0 && a + 2 * missing <= open.size() && work >= 0; a++) {
      for (int b = a + 1; b < open.size() && !taken[a]; b++) {
        work -= 4;
        if (!taken[b] && open.get(a).isApartFrom(open.get(b))) {
          taken[a] = true;
          taken[b] = true;
          missing--;
        }
      }
    }
    return missing == 0;
  }
}
