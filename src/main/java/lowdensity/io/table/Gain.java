package lowdensity.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lowdensity.io.reading.Thresholds;
import org.locationtech.jts.geom.Coordinate;

/**
 * By how much a rival reading of a table beats another.
 *
 * <p>Each row costs the logarithm of the step that leads to it, and the first row of a curve costs
 * a price. Rows that belong together are near each other, so the right reading is the cheapest.
 * Only the rows at which the two differ are summed, so that one bad hour is not lost in a year.
 *
 * @param total the cost of the other reading, less that of the rival
 * @param rejoined the rows that both reach by a step, but from different rows
 * @param breaks the rows at which only one of them starts a curve
 * @param pauses those of the breaks at which the other one stands still for long
 * @param lone the curves of one row that only the rival has
 */
record Gain(double total, int rejoined, int breaks, int pauses, int lone) {
  static final Gain NONE = new Gain(0, 0, 0, 0, 0);

  private static final int START = -1;
  private static final int ABSENT = -2;

  /** The neighbours of each row in its curve, under one reading. */
  static final class Steps {
    private final FixTable fixes;
    private final int[] before;
    private final int[] after;

    /** The logarithm of the usual step. */
    private final double usual;

    /** How many steps the one to a row stands for: more than one across lost fixes. */
    private final IntUnaryOperator span;

    Steps(FixTable fixes, Arrangement curves, IntUnaryOperator span) {
      this.fixes = fixes;
      this.span = span;
      before = new int[fixes.size()];
      after = new int[fixes.size()];
      Arrays.fill(before, ABSENT);
      for (int curve = 0; curve < curves.curves(); curve++) {
        int[] rows = curves.rowsOf(curve);
        for (int at = 0; at < rows.length; at++) {
          before[rows[at]] = at == 0 ? START : rows[at - 1];
          after[rows[at]] = at + 1 == rows.length ? START : rows[at + 1];
        }
      }
      int stride = 1 + before.length / Thresholds.SURVEYED;
      usual =
          IntStream.iterate(0, row -> row < before.length, row -> row + stride)
              .filter(row -> before[row] >= 0)
              .mapToDouble(row -> fixes.step(before[row], row))
              .filter(step -> step > 0)
              .map(Math::log)
              .average()
              .orElse(Double.POSITIVE_INFINITY);
    }

    /** Of the step to a row; the floor if there is none. */
    private double cost(int row, double floor) {
      if (row < 0 || before[row] < 0) {
        return floor;
      }
      double step = fixes.step(before[row], row) / span.applyAsInt(row);
      boolean instant = step > 0 && fixes.time(before[row]) == fixes.time(row);
      return Math.max(floor, Math.log(step)) + (instant ? Thresholds.NO_TIME_TO_MOVE : 0);
    }

    /** What a break saves: how far the step stands out from the usual one and those beside it. */
    private double jump(int row, double floor) {
      double beside = Math.max(usual, Math.max(cost(before[row], floor), cost(after[row], floor)));
      return Math.max(0, Math.min(cost(row, floor) - beside, Math.log(Thresholds.FULL_JUMP)));
    }

    private boolean isAlone(int row) {
      return before[row] == START && after[row] == START;
    }

    private double seconds(int row) {
      return row < 0 || before[row] < 0 ? 0 : Math.abs(fixes.time(row) - fixes.time(before[row]));
    }

    private boolean pausesBefore(int row) {
      return seconds(row) > Thresholds.PAUSE * Math.max(seconds(before[row]), seconds(after[row]));
    }

    /** Whether this reading has the other's step to a row backwards, or the other has none. */
    private boolean has(Steps other, int row) {
      return other.before[row] < 0 || after[row] == other.before[row];
    }
  }

  static Gain of(Steps rival, Steps other) {
    double least = Math.min(rival.usual, other.usual);
    double floor = Double.isFinite(least) ? least + Math.log(Thresholds.SHORTEST_STEP) : 0;
    double total = 0;
    int rejoined = 0;
    int breaks = 0;
    int pauses = 0;
    int lone = 0;
    for (int row = 0; row < rival.before.length; row++) {
      int from = rival.before[row];
      int otherFrom = other.before[row];
      lone += rival.isAlone(row) && !other.isAlone(row) ? 1 : 0;
      if (from == otherFrom || from == ABSENT || otherFrom == ABSENT) {
        continue;
      }
      int changed = rival.has(other, row) && other.has(rival, row) ? 0 : 1;
      if (from == START || otherFrom == START) {
        Steps stepping = from == START ? other : rival;
        boolean alone = (from == START ? rival : other).isAlone(row);
        double saved = alone ? -Thresholds.LONE_ROW : stepping.jump(row, floor) - Thresholds.BREAK;
        total += from == START ? saved : -saved;
        breaks += changed;
        pauses += stepping.pausesBefore(row) ? changed : 0;
      } else {
        total += other.cost(row, floor) - rival.cost(row, floor);
        rejoined += changed;
      }
    }
    return new Gain(rejoined + breaks == 0 ? 0 : total, rejoined, breaks, pauses, lone);
  }

  /** Of the order of some points, over one that leaps half of them. It is large for a track. */
  static Gain ofOrder(List<Coordinate> points) {
    double total = 0;
    int steps = 0;
    for (int i = 1; i < points.size(); i++) {
      Coordinate far = points.get((i + points.size() / 2) % points.size());
      double gain =
          Math.log(points.get(i).distance(far) / points.get(i).distance(points.get(i - 1)));
      total += Double.isFinite(gain) ? gain : 0;
      steps += Double.isFinite(gain) ? 1 : 0;
    }
    return new Gain(total, steps, 0, 0, 0);
  }

  /** Whether the rival only cuts the curves, and into proper pieces. */
  boolean isInBlocks() {
    return rejoined == 0 && Thresholds.A_HABIT * lone < breaks;
  }

  /** False if the two give the same segments. */
  boolean changes() {
    return rejoined + breaks > 0;
  }

  /** The gain in units of a clear win: 1 or more is one, and −1 or less a clear loss. */
  double lead() {
    double perStep = Thresholds.GAIN_PER_STEP * (rejoined + breaks);
    return total / (perStep + Thresholds.CHANCE * Math.sqrt(rejoined) + Thresholds.LEAST_GAIN);
  }

  /** Whether it is a clear win that gains much at each change. */
  boolean isLarge() {
    return lead() >= 1 && total >= Thresholds.DECISIVE_GAIN * (rejoined + breaks);
  }

  /** Whether the rival also sorts out rows that were far apart, which a few jumps never show. */
  boolean isDecisive() {
    return isLarge() && rejoined >= Thresholds.A_HABIT;
  }
}
