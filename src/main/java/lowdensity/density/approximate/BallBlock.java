package lowdensity.density.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Neighbouring balls of a family, split into smaller blocks down to single balls, so that one count
 * can rule out a whole block. Immutable.
 */
final class BallBlock {
  /** The disc that holds the block's centres. */
  final double x;

  final double y;
  final double radius;
  final BallBlock[] parts;

  /** The ball of a block that has no parts. */
  final Centre first;

  BallBlock(List<Centre> centres) {
    double left = extreme(centres, Centre::x, -1);
    double bottom = extreme(centres, Centre::y, -1);
    x = (left + extreme(centres, Centre::x, 1)) / 2;
    y = (bottom + extreme(centres, Centre::y, 1)) / 2;
    double furthest = 0;
    for (Centre centre : centres) {
      furthest = Math.max(furthest, Math.hypot(centre.x() - x, centre.y() - y));
    }
    radius = furthest;
    first = centres.get(0);
    List<BallBlock> found = new ArrayList<>();
    if (centres.size() > 1) {
      for (List<Centre> half : halves(centres)) {
        for (List<Centre> quarter : halves(half)) {
          found.add(new BallBlock(quarter));
        }
      }
    }
    parts = found.toArray(new BallBlock[0]);
  }

  /** Cuts across the longer side, at its middle. */
  private static List<List<Centre>> halves(List<Centre> centres) {
    if (centres.size() == 1) {
      return List.of(centres);
    }
    double width = extreme(centres, Centre::x, 1) - extreme(centres, Centre::x, -1);
    double height = extreme(centres, Centre::y, 1) - extreme(centres, Centre::y, -1);
    ToDoubleFunction<Centre> axis = width >= height ? Centre::x : Centre::y;
    double middle = extreme(centres, axis, -1) + 0.499 * Math.max(width, height);
    List<Centre> low = new ArrayList<>();
    List<Centre> high = new ArrayList<>();
    for (Centre centre : centres) {
      (axis.applyAsDouble(centre) <= middle ? low : high).add(centre);
    }
    return List.of(low, high);
  }

  private static double extreme(List<Centre> centres, ToDoubleFunction<Centre> axis, int sign) {
    double extreme = Double.NEGATIVE_INFINITY;
    for (Centre centre : centres) {
      extreme = Math.max(extreme, sign * axis.applyAsDouble(centre));
    }
    return sign * extreme;
  }
}
