package lowdensity.packedness;

import java.util.Arrays;
import lowdensity.geometry.Segments;
import lowdensity.search.PointHash;

/**
 * Reorders the segments of a network so that each street's follow each other. The set stays the
 * same, and the search gains long, straight runs.
 *
 * <p>A piece is a stretch of segments that already join up. Piece p has the ends 2p and 2p + 1.
 */
final class Chains {
  /** Fewer pieces are left as they are. */
  private static final int MANY = 32;

  /** Two ends are joined if the turn's cosine is above this. */
  private static final double STRAIGHT = 0.5;

  /** At a point where very many ends meet, only the latest are tried. */
  private static final int MOST_TRIED = 8;

  private static final int NONE = -1;

  private final Segments segments;
  private final int[] starts;
  private final int[] partner;

  private Chains(Segments segments, int[] starts) {
    this.segments = segments;
    this.starts = starts;
    this.partner = new int[2 * (starts.length - 1)];
    Arrays.fill(partner, NONE);
  }

  static Segments join(Segments segments) {
    int[] starts = starts(segments);
    if (starts.length <= MANY) {
      return segments;
    }
    Chains chains = new Chains(segments, starts);
    chains.pairEnds();
    return chains.walk();
  }

  /** The first segment of each piece, and then the number of segments. */
  static int[] starts(Segments segments) {
    int[] starts = new int[segments.size() + 1];
    int pieces = 1;
    for (int i = 1; i < segments.size(); i++) {
      if (segments.x1(i) != segments.x2(i - 1) || segments.y1(i) != segments.y2(i - 1)) {
        starts[pieces++] = i;
      }
    }
    starts[pieces] = segments.size();
    return Arrays.copyOf(starts, pieces + 1);
  }

  private void pairEnds() {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(partner.length);
    int[] latest = new int[1 << bits];
    Arrays.fill(latest, NONE);
    int[] earlier = new int[partner.length];
    for (int end = 0; end < partner.length; end++) {
      int bucket = (int) (PointHash.of(x(end), y(end)) >>> (Long.SIZE - bits));
      int straightest = NONE;
      double highest = STRAIGHT;
      int other = latest[bucket];
      for (int tried = 0; other != NONE && tried < MOST_TRIED; tried++, other = earlier[other]) {
        if (partner[other] == NONE
            && x(other) == x(end)
            && y(other) == y(end)
            && cosine(end, other) > highest) {
          highest = cosine(end, other);
          straightest = other;
        }
      }
      if (straightest == NONE) {
        earlier[end] = latest[bucket];
        latest[bucket] = end;
      } else {
        partner[end] = straightest;
        partner[straightest] = end;
      }
    }
  }

  /** Follows the chains from their free ends, and then the rings that are left. */
  private Segments walk() {
    Segments.Builder joined = Segments.builder(segments.size());
    boolean[] taken = new boolean[starts.length - 1];
    for (boolean rings : new boolean[] {false, true}) {
      for (int first = 0; first < partner.length; first++) {
        int end = rings || partner[first] == NONE ? first : NONE;
        for (; end != NONE && !taken[end / 2]; end = partner[end ^ 1]) {
          taken[end / 2] = true;
          copyPiece(end, joined);
        }
      }
    }
    return joined.build();
  }

  private void copyPiece(int entry, Segments.Builder joined) {
    for (int k = 0; k < starts[entry / 2 + 1] - starts[entry / 2]; k++) {
      if (entry % 2 == 0) {
        int i = segment(entry) + k;
        joined.add(segments.x1(i), segments.y1(i), segments.x2(i), segments.y2(i));
      } else {
        int i = segment(entry) - k;
        joined.add(segments.x2(i), segments.y2(i), segments.x1(i), segments.y1(i));
      }
    }
  }

  private double cosine(int end, int other) {
    int i = segment(end);
    int j = segment(other);
    double dot =
        (segments.x2(i) - segments.x1(i)) * (segments.x2(j) - segments.x1(j))
            + (segments.y2(i) - segments.y1(i)) * (segments.y2(j) - segments.y1(j));
    return (end % 2 == other % 2 ? -dot : dot) / segments.length(i) / segments.length(j);
  }

  private int segment(int end) {
    return end % 2 == 0 ? starts[end / 2] : starts[end / 2 + 1] - 1;
  }

  private double x(int end) {
    return end % 2 == 0 ? segments.x1(segment(end)) : segments.x2(segment(end));
  }

  private double y(int end) {
    return end % 2 == 0 ? segments.y1(segment(end)) : segments.y2(segment(end));
  }
}
