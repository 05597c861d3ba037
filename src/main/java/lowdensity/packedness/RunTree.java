package lowdensity.packedness;

import static lowdensity.geometry.SegmentTable.positive;
import static lowdensity.packedness.Clipping.ROUNDOFF;

import java.util.Arrays;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;

/**
 * Consecutive segments that join up, halved again and again, so that a search can treat a whole run
 * as one piece.
 *
 * <p>A run is known by its chord, its length and how far it strays from the chord. A single segment
 * is a run that strays by its rounding only. Each takes a row of one cache line.
 */
final class RunTree {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int UX = 2;
  private static final int UY = 3;
  private static final int HALF = 4;
  private static final int STRAY = 5;
  private static final int LENGTH = 6;
  private static final int BEND = 7;
  private static final int ROW = 8;

  final Segments segments;

  /** The runs that cannot be made longer. */
  final int[] roots;

  private final double[] rows;

  /** A run's first half follows it. This holds its second half, or ~i for segment i. */
  private final int[] links;

  private final double[] caps;
  private int size;

  RunTree(Segments segments) {
    this.segments = segments;
    int count = segments.size();
    int[] starts = Chains.starts(segments);
    int runs = starts.length - 1;
    double[] inverseLengths = new double[count];
    Arrays.setAll(inverseLengths, i -> 1 / segments.length(i));
    links = new int[2 * count - runs];
    if (links.length > Integer.MAX_VALUE / ROW - 1) {
      throw new IllegalArgumentException("c takes at most 134,000,000 segments, not " + count);
    }
    rows = new double[ROW * links.length];
    caps = new double[links.length];
    roots = new int[runs];
    Arrays.setAll(roots, k -> add(starts[k], starts[k + 1], inverseLengths));
  }

  private int add(int from, int to, double[] inverseLengths) {
    int run = size++;
    int at = ROW * run;
    double dx = segments.x2(to - 1) - segments.x1(from);
    double dy = segments.y2(to - 1) - segments.y1(from);
    double chord = Math.sqrt(dx * dx + dy * dy);
    boolean closed = chord < 1e-151;
    rows[at + X] = segments.x1(from);
    rows[at + Y] = segments.y1(from);
    rows[at + UX] = closed ? 1 : dx / chord;
    rows[at + UY] = closed ? 0 : dy / chord;
    rows[at + HALF] = closed ? 0 : chord / 2;
    if (to - from == 1) {
      links[run] = ~from;
      rows[at + LENGTH] = chord;
      caps[run] = 2;
    } else {
      int middle = fitToChord(run, from, to, inverseLengths);
      int first = add(from, middle, inverseLengths);
      int second = add(middle, to, inverseLengths);
      links[run] = second;
      // Rounded up by enough that length − chord is too.
      rows[at + LENGTH] = (length(first) + length(second)) * (1 + 16 * ROUNDOFF);
      caps[run] = Math.min(cap(run), cap(first) + cap(second));
      // A tangle is no worse than its size, however long it is.
      rows[at + BEND] = Math.min(stray(run) + length(run) - chord, (stray(run) + chord / 2) / 4);
    }
    // A position along or across the chord is off by a few roundoffs of the run's length.
    rows[at + STRAY] += 32 * ROUNDOFF * length(run);
    return run;
  }

  /**
   * Finds the stray, and the cap if every step advances along the chord. Returns the segment that
   * starts the second half: at the furthest vertex, unless that leaves one half very short.
   */
  private int fitToChord(int run, int from, int to, double[] inverseLengths) {
    int margin = (to - from) / 8;
    int middle = (from + to) >>> 1;
    double atMiddle = 0;
    double furthest = 0;
    double leastCosine = 1;
    for (int i = from; i < to; i++) {
      double x = segments.x1(i);
      double y = segments.y1(i);
      double squared = squaredDistance(run, x, y);
      double advance = (segments.x2(i) - x) * ux(run) + (segments.y2(i) - y) * uy(run);
      furthest = Math.max(furthest, squared);
      leastCosine = Math.min(leastCosine, advance * inverseLengths[i]);
      if (squared > atMiddle && i > from + margin && i < to - margin) {
        atMiddle = squared;
        middle = i;
      }
    }
    rows[ROW * run + STRAY] = Math.sqrt(furthest);
    caps[run] = 2 / positive(leastCosine - 16 * ROUNDOFF);
    return middle;
  }

  private double squaredDistance(int run, double x, double y) {
    return SegmentTable.squared(along(run, x, y), across(run, x, y), halfChord(run));
  }

  /** How far a point lies beyond the middle of the chord. */
  double along(int run, double x, double y) {
    int at = ROW * run;
    return (x - rows[at + X]) * rows[at + UX]
        + (y - rows[at + Y]) * rows[at + UY]
        - rows[at + HALF];
  }

  /** How far a point lies to the right of the chord's line. */
  double across(int run, double x, double y) {
    int at = ROW * run;
    return (x - rows[at + X]) * rows[at + UY] - (y - rows[at + Y]) * rows[at + UX];
  }

  double ux(int run) {
    return rows[ROW * run + UX];
  }

  double uy(int run) {
    return rows[ROW * run + UY];
  }

  double halfChord(int run) {
    return rows[ROW * run + HALF];
  }

  /** No point of the run is further from its chord. */
  double stray(int run) {
    return rows[ROW * run + STRAY];
  }

  /** Roughly how much is lost by taking the run for its chord; 0 for a segment. */
  double bend(int run) {
    return rows[ROW * run + BEND];
  }

  double length(int run) {
    return rows[ROW * run + LENGTH];
  }

  /** The run alone is this packed at most. */
  double cap(int run) {
    return caps[run];
  }

  boolean isSegment(int run) {
    return links[run] < 0;
  }

  /** Whether the whole run is surely further than this from the point. */
  boolean isBeyond(int run, double x, double y, double distance) {
    double outer = distance + stray(run);
    return squaredDistance(run, x, y) > outer * outer;
  }

  int segment(int run) {
    return ~links[run];
  }

  int firstHalf(int run) {
    return run + 1;
  }

  int secondHalf(int run) {
    return links[run];
  }

  /** The run's length inside a disc, good enough to compare discs by. */
  double lengthInside(int run, double x, double y, double radius) {
    double along = Math.abs(along(run, x, y));
    double across = across(run, x, y);
    double half = halfChord(run);
    double inner = positive(radius - stray(run));
    if (isSegment(run)) {
      double halfWidth = Math.sqrt(positive(inner * inner - across * across));
      return positive(Math.min(half - along, halfWidth) + Math.min(half + along, halfWidth));
    }
    double beyond = positive(along - half);
    double outer = radius + stray(run);
    if (beyond * beyond + across * across >= outer * outer) {
      return 0;
    }
    // Strictly, since a closed run that starts at the centre has 0 on both sides.
    if ((along + half) * (along + half) + across * across < inner * inner) {
      return length(run);
    }
    return lengthInside(firstHalf(run), x, y, radius) + lengthInside(secondHalf(run), x, y, radius);
  }
}
