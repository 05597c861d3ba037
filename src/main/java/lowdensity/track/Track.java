package lowdensity.track;

import java.util.List;

/**
 * One curve as it was read: a polyline, several lines, or the edges of a graph.
 *
 * @param source the file, with {@code !/} before the path inside an archive
 * @param id the curve's name within the file; empty if the file is one nameless curve
 * @param pointCount the points to report: for a graph, its vertices and not its edges' ends
 */
public record Track(
    String source, String id, Coordinates coordinates, Points points, int pointCount) {
  public Track(String source, String id, Coordinates coordinates, Points points) {
    this(source, id, coordinates, points, points.size());
  }

  /** The id, or else the file's name. */
  public String name() {
    return id.isEmpty() ? source.substring(source.lastIndexOf('/') + 1) : id;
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
      if (track.coordinates != first.coordinates) {
        throw new BadInputException(
            first.source
                + " and "
                + track.source
                + " have different kinds of coordinates, so they cannot be one set; see"
                + " --coordinates");
      }
      all.breakLine();
      for (int i = 0; i < track.points.size(); i++) {
        all.add(track.points, i);
      }
      count += track.pointCount;
    }
    boolean oneSource = tracks.stream().allMatch(track -> track.source.equals(first.source));
    return new Track(
        oneSource ? first.source : "(all inputs)", "all", first.coordinates, all, count);
  }
}
