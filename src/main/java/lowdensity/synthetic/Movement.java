package lowdensity.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Kinds of synthetic movement. Each makes a path in units of its usual step. The same seed gives
 * the same path on every machine, hence {@link Random} and {@link StrictMath}.
 */
public enum Movement {
  /** Along a winding channel, with now and then a spell at anchor. */
  RIVER {
    @Override
    void advance(Walker w) {
      if (w.random.nextInt(150) == 0) {
        w.linger(12, 0.01);
      }
      w.heading = 0.8 * StrictMath.sin(w.x / 9) + 0.05 * w.random.nextGaussian();
      w.step(0.8 + 0.4 * w.random.nextDouble(), 0.01);
    }
  },
  /** On a grid of streets around a depot, with waits. */
  STREETS {
    @Override
    void advance(Walker w) {
      if (w.random.nextInt(40) == 0) {
        w.linger(8, 0.015);
      }
      if (w.random.nextInt(4) == 0) {
        double wish = w.distance() > 25 ? w.homeward() : w.heading + w.random.nextGaussian();
        w.heading = Math.rint(wish / (Math.PI / 2)) * (Math.PI / 2);
      }
      w.step(0.2 + 1.6 * w.random.nextDouble(), 0.02);
    }
  },
  /** A finely sampled journey on foot or by road, with a few pauses. */
  JOURNEY {
    @Override
    void advance(Walker w) {
      if (w.random.nextInt(400) == 0) {
        w.linger(40, 0.15);
      }
      w.heading +=
          w.random.nextInt(60) == 0 ? w.random.nextGaussian() : 0.03 * w.random.nextGaussian();
      w.step(0.7 + 0.6 * w.random.nextDouble(), 0.08);
    }
  },
  /** Circles over the release site, then makes for home. */
  HOMING {
    @Override
    void advance(Walker w) {
      w.heading +=
          w.path.size() < w.wanted / 4
              ? 0.2 + 0.05 * w.random.nextGaussian()
              : -0.05 * StrictMath.sin(w.heading) + 0.06 * w.random.nextGaussian();
      w.step(1, 0.05);
    }
  },
  /** Rests at a nest or a house, and goes on trips from there. */
  FORAGING {
    @Override
    void advance(Walker w) {
      w.linger(60, 0.03);
      w.heading = 2 * Math.PI * w.random.nextDouble();
      for (int out = 3 + w.random.nextInt(30); out > 0; out--) {
        w.heading += 0.4 * w.random.nextGaussian();
        w.step(0.3 + 1.4 * w.random.nextDouble(), 0.02);
      }
      while (w.distance() > 1) {
        w.heading = w.homeward() + 0.3 * w.random.nextGaussian();
        w.step(1, 0.02);
      }
      w.x = 0;
      w.y = 0;
    }
  },
  /** Wanders within a home range, in steps of very different lengths. */
  GRAZING {
    @Override
    void advance(Walker w) {
      w.heading =
          w.distance() > 8
              ? w.homeward() + w.random.nextGaussian()
              : w.heading + 1.5 * w.random.nextGaussian();
      w.step(StrictMath.exp(0.9 * w.random.nextGaussian()), 0.01);
    }
  },
  /** Smooth loops over water. */
  SWOOPING {
    @Override
    void advance(Walker w) {
      w.turn = 0.95 * w.turn + 0.02 * w.random.nextGaussian();
      w.heading += w.turn;
      w.step(0.9 + 0.2 * w.random.nextDouble(), 0.03);
    }
  },
  /** Exactly along one crooked grid that all paths share, so that their union is a road network. */
  ROADS {
    @Override
    void advance(Walker w) {
      if (w.path.isEmpty()) {
        w.x = Math.rint(8 * w.random.nextGaussian());
        w.y = Math.rint(8 * w.random.nextGaussian());
      }
      w.heading += Math.rint(0.6 * w.random.nextGaussian()) * (Math.PI / 2);
      for (int bend = 0; bend < 2; bend++) {
        w.x += Math.rint(StrictMath.cos(w.heading)) / 2;
        w.y += Math.rint(StrictMath.sin(w.heading)) / 2;
        Random place = new Random(Double.hashCode(StrictMath.sin(1000 * w.x + w.y + 0.1)));
        w.path.add(new double[] {w.x + 0.4 * place.nextDouble(), w.y + 0.4 * place.nextDouble()});
      }
    }
  };

  /** Something that moves, and the fixes recorded of it. */
  static final class Walker {
    final Random random;
    final int wanted;
    final List<double[]> path = new ArrayList<>();
    double x;
    double y;
    double heading;
    double turn;

    Walker(Random random, int wanted) {
      this.random = random;
      this.wanted = wanted;
    }

    void step(double length, double noise) {
      x += length * StrictMath.cos(heading);
      y += length * StrictMath.sin(heading);
      path.add(new double[] {x + noise * random.nextGaussian(), y + noise * random.nextGaussian()});
    }

    /** Stays put for about this many fixes, of which a third repeat the one before. */
    void linger(int fixes, double noise) {
      step(0, noise);
      for (int left = random.nextInt(2 * fixes); left > 0; left--) {
        if (random.nextInt(3) == 0) {
          path.add(path.get(path.size() - 1));
        } else {
          step(0, noise);
        }
      }
    }

    double distance() {
      return Math.sqrt(x * x + y * y);
    }

    double homeward() {
      return StrictMath.atan2(-y, -x);
    }
  }

  /** Records one or more further fixes. */
  abstract void advance(Walker walker);

  List<double[]> path(Random random, int points) {
    Walker walker = new Walker(random, points);
    while (walker.path.size() < points) {
      advance(walker);
    }
    return walker.path.subList(0, points);
  }
}
