package lowdensity.io.table;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What would happen to the curves if one more column were part of their id. A step between rows
 * that differ in the column is <i>cut</i>; a value that comes back later in the curve is
 * <i>rejoined</i>.
 *
 * <p>Grouping by a column that has nothing to do with the movement skips fixes, and so makes the
 * steps longer. Only an id makes them shorter, or cuts nothing but jumps.
 */
final class IdTrial {
  /** What the column looks like, the weakest sign first. */
  enum Sign {
    /** Its values come and go, and grouping by them makes the steps longer. */
    AGAINST,
    NONE,
    /** It divides the rows into blocks, between which the steps are like any other. */
    BLOCKS,
    /** Grouping by it makes the steps somewhat shorter. */
    SHORTER,
    /** It divides the rows into blocks, with a jump in space or a gap in time between them. */
    JUMPS,
    /** Grouping by it at least halves the steps. */
    HALVES,
    /** It makes the steps far shorter, or ends being in two places at one time. */
    CERTAIN
  }

  /** With fewer steps, a slight gain may be chance. */
  private static final int ENOUGH = 20;

  /** A step that exceeds this share of the others is among the longest. */
  private static final double LONGEST = 0.95;

  private final FixTable fixes;
  private final Arrangement curves;
  private final int column;
  private final int[] codes;
  private int steps;
  private int cuts;
  private int rejoins;

  /** Cuts that follow a cut: the mark of a value that changes all the time. */
  private int cutsInARow;

  private int instantCuts;
  private int instantRejoins;
  private double before;
  private double cutLength;
  private double rejoinedLength;
  private @Nullable Sign sign;

  IdTrial(FixTable fixes, Arrangement all, int column) {
    this.fixes = fixes;
    this.column = column;
    Labels labels = fixes.labels(column);
    codes = labels.codes();
    curves = labels.isComplete() ? all : all.keeping(row -> row < codes.length);
    int[] lastAt = new int[labels.names().size()];
    Arrays.fill(lastAt, -1);
    for (int curve = 0; curve < curves.curves(); curve++) {
      for (int at = curves.start(curve); at < curves.end(curve); at++) {
        int code = codes[curves.row(at)];
        if (at > curves.start(curve)) {
          count(curves.start(curve), at, lastAt[code]);
        }
        lastAt[code] = at;
      }
    }
  }

  private void count(int start, int at, int lastAlike) {
    int from = curves.row(at - 1);
    int to = curves.row(at);
    double step = fixes.step(from, to);
    // A repeated position is no segment, and would make every real step look like a jump.
    if (step == 0 && lastAlike == at - 1) {
      return;
    }
    steps++;
    before += step;
    if (lastAlike == at - 1) {

      return;
    }
    cuts++;
    cutLength += step;
    cutsInARow += at - 1 == start || codes[curves.row(at - 2)] != codes[from] ? 1 : 0;
    instantCuts += step > 0 && fixes.time(from) == fixes.time(to) ? 1 : 0;
    if (lastAlike >= start) {
      rejoins++;
      rejoinedLength += fixes.step(curves.row(lastAlike), to);
      instantRejoins += fixes.time(curves.row(lastAlike)) == fixes.time(to) ? 1 : 0;
    }
  }

  int column() {
    return column;
  }

  /** Whether there are so few steps that any column may fit them by chance. */
  boolean isSmall() {
    return steps < ENOUGH;
  }

  /** Whether any curve has two values of the column. */
  boolean divides() {
    return cuts > 0;
  }

  /** The mean step after grouping; infinite if most curves would be left with hardly a step. */
  double meanStep() {
    int left = steps - cuts + rejoins;
    return 2 * left < steps || left < 3
        ? Double.POSITIVE_INFINITY
        : (before - cutLength + rejoinedLength) / left;
  }

  Sign sign() {
    if (sign == null) {
      sign = judge();
    }
    return sign;
  }

  private Sign judge() {
    double ratio = meanStep() / (before / steps);
    if (cuts == 0 || !Double.isFinite(ratio)) {
      return Sign.NONE;
    } else if (3 * cutsInARow <= cuts && (rejoins == 0 || ratio < 1) && cutsOnlyJumps()) {
      return Sign.JUMPS;
    } else if (rejoins == 0) {
      return 3 * cutsInARow <= cuts && steps >= 4 * cuts ? Sign.BLOCKS : Sign.NONE;
    }
    boolean interleaved = 10 * cuts >= steps && rejoins >= 3;
    if (interleaved
        && (ratio < 0.25 || (ratio < 1 && 5 * instantCuts >= steps && instantRejoins == 0))) {
      return Sign.CERTAIN;
    } else if (interleaved && ratio < 0.5) {
      return Sign.HALVES;
    } else if (steps >= ENOUGH && (ratio < (interleaved ? 0.85 : 0.6) || partsAShortTrack())) {
      return Sign.SHORTER;
    }
    return (interleaved && steps >= ENOUGH && ratio > 1.3) || picksOutSingleRows()
        ? Sign.AGAINST
        : Sign.NONE;
  }

  /**
   * A short track among the rows of a long one hardly moves the mean, so only the steps that change
   * count.
   */
  private boolean partsAShortTrack() {
    boolean sharedClock = instantCuts >= 3 && 4 * instantCuts >= cuts && instantRejoins == 0;
    return rejoins >= 3 && rejoinedOverCut() < (sharedClock ? 1.5 : 0.6);
  }

  /** A flag that is set now and then takes rows out of the middle of a track. */
  private boolean picksOutSingleRows() {
    return 2 * steps >= ENOUGH && 2 * cutsInARow >= cuts && rejoinedOverCut() > 1.3;
  }

  private double rejoinedOverCut() {
    return (rejoinedLength / rejoins) / (cutLength / cuts);
  }

  /** Where values come back, a gap in time says nothing: whatever is measured changes overnight. */
  private boolean cutsOnlyJumps() {
    return cutsAreLongest(fixes::step)
        || (rejoins == 0
            && cutsAreLongest((from, to) -> Math.abs(fixes.time(to) - fixes.time(from))));
  }

  private interface Length {
    double between(int from, int to);
  }

  /** Whether the median cut step is among the longest steps, and well above their mean. */
  private boolean cutsAreLongest(Length length) {
    DoubleStream.Builder cut = DoubleStream.builder();
    curves.forEachStep(
        (from, to) -> {
          if (codes[from] != codes[to]) {
            cut.add(length.between(from, to));
          }
        });
    double median = cut.build().sorted().toArray()[cuts / 2];
    double[] shorterAndSum = new double[2];
    curves.forEachStep(
        (from, to) -> {
          if (codes[from] == codes[to] && fixes.step(from, to) > 0) {
            double step = length.between(from, to);
            shorterAndSum[0] += step < median ? 1 : 0;
            shorterAndSum[1] += step;
          }
        });
    int inner = steps - cuts;
    return shorterAndSum[0] >= LONGEST * inner && median > 2 * shorterAndSum[1] / inner;
  }
}
