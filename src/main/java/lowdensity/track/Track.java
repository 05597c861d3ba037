package lowdensity.track;

import java.util.List;

/**
 * One curve as it was read: a polyline, several lines, or the edges of a graph.
 *
 * @param source the file, with {@code !/} before the path inside an archive
 * @param id the curve's name within the file; empty if the file is one nameless curve
 * @param pointCount the points to report: for a graph, its vertices and not its edges' ends
 * @param network whether the lines are one set in which no segment is listed twice
 */
public record Track(
    String source,
    String id,
    Coordinates coordinates,
    Points points,
    int pointCount,
    boolean network) {
  /** The source of a set that is made of several. */
  public static final String ALL_SOURCES = "(all inputs)";

  public Track(String source, String id, Coordinates coordinates, Points points, int pointCount) {
    this(source, id, coordinates, points, pointCount, false);
  }

  public Track(String source, String id, Coordinates coordinates, Points points) {
    this(source, id, coordinates, points, points.size());
  }

  /** The id, or else the file's name. */
  public String name() {
    return id.isEmpty() ? source.substring(source.lastIndexOf('/') + 1) : id;
  }

  /** The same with y for x. */
  public Track withAxesSwapped() {
    Points swapped = new Points();
    for (int i = 0; i < points.size(); i++) {
      if (points.startsLine(i)) {
        swapped.breakLine();
      }
      swapped.add(points.y(i), points.x(i), points.time(i));
    }
    return with(swapped);
  }

  /** The same with its points moved or reordered. */
  public Track with(Points others) {
    return new Track(source, id, coordinates, others, pointCount, network);
  }

  /** Refuses to make one set of tracks in different kinds of coordinates. */
  public void requireSameCoordinates(Track other) {
    if (other.coordinates != coordinates) {
      throw new BadInputException(
          source
              + " and "
              + other.source
              + " have different kinds of coordinates, so they cannot be one set; see"
              + " --coordinates");
    }
  }

  /**
   * All lines of all tracks as one set.
   *
   * @throws BadInputException if they are not in the same kind of coordinates
   */
  public static Track union(List<Track> tracks) {
    Track first = tracks.get(0);
    Points all = new Points();
    int count = 0;
    for (Track track : tracks) {
      first.requireSameCoordinates(track);
      all.breakLine();
      for (int i = 0; i < track.points.size(); i++) {
        all.add(track.points, i);
      }
      count += track.pointCount;
    }
    boolean oneSource = tracks.stream().allMatch(track -> track.source.equals(first.source));
    return new Track(oneSource ? first.source : ALL_SOURCES, "all", first.coordinates, all, count);
  }
}
