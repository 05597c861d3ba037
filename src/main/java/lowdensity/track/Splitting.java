package lowdensity.track;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a track into pieces by time. A stop of 300 s with 5 points gives the paper's taxi trips.
 *
 * @param gap seconds without a fix after which a new piece starts; 0 for never
 * @param stop seconds at one position after which a piece ends there and the next starts from
 *     there; 0 for never. Repeated positions are then dropped.
 * @param stopRadius how far a fix may stray and still be at that position
 * @param minPoints pieces with fewer points are dropped, except a track's last
 */
public record Splitting(double gap, double stop, double stopRadius, int minPoints) {
  public static final Splitting NONE = new Splitting(0, 0, 0, 1);

  public boolean needsTimes() {
    return gap > 0 || stop > 0;
  }

  /**
   * The pieces of the tracks of one source. A track without times, such as a planned route, stays
   * whole.
   *
   * @throws BadInputException if none of them has times
   */
  public List<Track> apply(List<Track> tracks, Drops drops) {
    if (!needsTimes() || tracks.isEmpty()) {
      return tracks;
    }
    boolean anyTimed = tracks.stream().anyMatch(track -> track.points().hasTimes());
    return tracks.stream()
        .flatMap(
            track ->
                anyTimed && !track.points().hasTimes()
                    ? Stream.of(track)
                    : apply(track, drops).stream())
        .toList();
  }

  /**
   * The pieces, named {@code id#1}, {@code id#2} and so on.
   *
   * @throws BadInputException if the track has no times
   */
  public List<Track> apply(Track track, Drops drops) {
    if (!needsTimes()) {
      return List.of(track);
    }
    if (!track.points().hasTimes()) {
      throw new BadInputException(
          track.source()
              + ": curve "
              + track.name()
              + " has no times, so it cannot be split. In a table, name the time column with"
              + " --time");
    }
    List<Points> pieces = cut(track, drops);
    List<Track> kept = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      Points piece = pieces.get(k);
      if (piece.size() >= minPoints || k == pieces.size() - 1) {
        kept.add(
            new Track(
                track.source(), track.id() + "#" + (kept.size() + 1), track.coordinates(), piece));
      } else {
        drops.add(Drop.SHORT_PIECE, piece.size());
      }
    }
    return kept;
  }

  private List<Points> cut(Track track, Drops drops) {
    Points points = track.points();
    Ruler ruler = stopRadius > 0 ? new Ruler(track) : null;
    List<Points> pieces = new ArrayList<>();
    Points piece = new Points();
    int i = 0;
    while (i < points.size()) {
      if (i > 0 && isGapBefore(points, i)) {
        pieces.add(piece);
        piece = new Points();
      }
      piece.add(points, i);
      int next = stop > 0 ? endOfStay(points, i, ruler) : i + 1;
      if (stop > 0 && points.time(next - 1) - points.time(i) >= stop) {
        drops.add(Drop.AT_STOP, next - i - 1);
        if (piece.size() > 1 && next < points.size() && !isGapBefore(points, next)) {
          pieces.add(piece);
          piece = new Points();
          piece.add(points, i);
        }
      } else if (stop > 0) {
        next = endOfStay(points, i, null);
        drops.add(Drop.REPEATED_POSITION, next - i - 1);
      }
      i = next;
    }
    pieces.add(piece);
    return pieces;
  }

  /** A fix without a time hides no gap: the gap is counted from the last fix that has one. */
  private boolean isGapBefore(Points points, int i) {
    if (gap <= 0 || Double.isNaN(points.time(i))) {
      return false;
    }
    int last = i - 1;
    while (last > 0 && Double.isNaN(points.time(last))) {
      last--;
    }
    return points.time(i) - points.time(last) > gap;
  }

  /**
   * The first point after i that is elsewhere. Without a ruler, any other position is elsewhere.
   */
  private int endOfStay(Points points, int i, @Nullable Ruler ruler) {
    int j = i + 1;
    while (j < points.size()
        && !points.startsLine(j)
        && !isGapBefore(points, j)
        && (ruler == null
            ? points.x(j) == points.x(i) && points.y(j) == points.y(i)
            : ruler.within(i, j, stopRadius))) {
      j++;
    }
    return j;
  }
}
