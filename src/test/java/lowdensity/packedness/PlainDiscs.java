package lowdensity.packedness;

import java.util.SplittableRandom;
import lowdensity.geometry.Segments;

/**
 * Length ÷ radius by the quadratic formula, and a numerical search. Shares no code with the
 * product.
 */
final class PlainDiscs {
  private PlainDiscs() {}

  static double ratio(Segments set, double x, double y, double r) {
    double sum = 0;
    for (int i = 0; i < set.size(); i++) {
      double px = set.x1(i) - x;
      double py = set.y1(i) - y;
      double dx = set.x2(i) - set.x1(i);
      double dy = set.y2(i) - set.y1(i);
      double a = dx * dx + dy * dy;
      double b = px * dx + py * dy;
      double cross = px * dy - py * dx;
      double squared = a * r * r - cross * cross;
      if (squared > 0) {
        double root = Math.sqrt(squared);
        sum += Math.max(0, Math.min(a, root - b) - Math.max(0, -root - b)) / Math.sqrt(a);
      }
    }
    return sum / r;
  }

  /** Climbs from random discs near vertices, of all sizes from a millionth of a segment up. */
  static double climb(Segments set, long seed, int starts) {
    SplittableRandom random = new SplittableRandom(seed);
    double best = 0;
    for (int start = 0; start < starts; start++) {
      int i = random.nextInt(set.size());
      double least = 1e-6 * set.length(i);
      double r = set.length(i) * Math.exp(random.nextDouble(start % 3 == 0 ? -13 : -2, 2));
      boolean first = random.nextBoolean();
      double x = (first ? set.x1(i) : set.x2(i)) + r * random.nextDouble(-1, 1);
      double y = (first ? set.y1(i) : set.y2(i)) + r * random.nextDouble(-1, 1);
      double value = ratio(set, x, y, r);
      for (double step = 0.7; step > 1e-5; step *= 0.97) {
        double nextX = x + step * r * random.nextDouble(-1, 1);
        double nextY = y + step * r * random.nextDouble(-1, 1);
        double nextR = Math.max(least, r * (1 + step * random.nextDouble(-1, 1)));
        double next = ratio(set, nextX, nextY, nextR);
        if (next > value) {
          value = next;
          x = nextX;
          y = nextY;
          r = nextR;
          step = Math.min(0.7, step * 1.08);
        }
      }
      best = Math.max(best, value);
    }
    return best;
  }
}
