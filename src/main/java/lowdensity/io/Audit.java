package lowdensity.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.track.Network;
import lowdensity.track.Points;
import lowdensity.track.TimeOrder;
import lowdensity.track.Track;

/**
 * Looks at tracks for the marks of a misread file, whatever its format. Each doubt says what was
 * seen and which options settle it, and any of those silences it.
 */
record Audit(ReadOptions options, IntendedUse use) {
  private static final int TRIED_LINES = 1000;

  /** The doubts about the tracks of one source. */
  List<String> ofSource(List<Track> tracks, boolean declaredCoordinates) {
    List<String> doubts = new ArrayList<>();
    if (!options.has(Rule.KEEP_ORDER)
        && tracks.stream().anyMatch(track -> TimeOrder.isBroken(track.points()))) {
      doubts.add(
          "time runs backwards in a curve, which was measured in file order. To sort its fixes,"
              + " give --sort-time; if the order is right, --keep-order");
    }
    Extent extent = Extent.of(tracks);
    if (!declaredCoordinates
        && options.coordinates() == null
        && use.projected()
        && extent.looksLikeDegrees()) {
      doubts.add(
          "its plane coordinates look like degrees, in which a ball is not round. If the longitude"
              + " comes first, give --coordinates degrees; if the latitude, --coordinates degrees"
              + " --swap-axes; if neither, --coordinates plane");
    }
    if (!options.has(Rule.KEEP_ZEROS) && extent.hasStrayZeros()) {
      doubts.add(
          "some fixes are at 0, 0, far from the rest, as from a receiver without a position. Give"
              + " --drop-zeros, or --keep-zeros");
    }
    if (options.columns().id() == null
        && tracks.size() > 1
        && tracks.stream().allMatch(track -> track.pointCount() == 1)) {
      doubts.add(
          "every curve is a single point. If the id only numbers the rows, give --id none; if the"
              + " columns are x,y,t, give --format xy");
    }
    if (!use.oneSet() && isUndecided()) {
      if (shareEnds(tracks)) {
        doubts.add(
            "many lines share their ends, as streets do, but each was measured by itself. To"
                + " measure them as one set, give --network; if they are separate curves,"
                + " --no-network");
      } else {
        tracks.stream().flatMap(track -> ofSet(track).stream()).findFirst().ifPresent(doubts::add);
      }
    }
    return doubts;
  }

  /**
   * The doubt about a set of several lines, if any. Jitter repeats the steps of timed tracks, which
   * is no fault.
   */
  Optional<String> ofSet(Track set) {
    Points points = set.points();
    if (!isUndecided()
        || set.network()
        || points.hasTimes()
        || IntStream.range(1, points.size()).noneMatch(points::startsLine)) {
      return Optional.empty();
    }
    Network distinct = new Network();
    distinct.add(points);
    return distinct.merged() >= 3 && 50 * distinct.merged() >= distinct.size()
        ? Optional.of(
            "many segments are listed twice in one set, as two-way streets are, and count twice. To"
                + " count each once, give --network; if they are travelled twice, --no-network")
        : Optional.empty();
  }

  private boolean isUndecided() {
    return !options.has(Rule.NETWORK) && !options.has(Rule.NO_NETWORK);
  }

  /**
   * Whether a third of the lines without times meet others at both ends. Trips from one depot share
   * only one.
   */
  private static boolean shareEnds(List<Track> tracks) {
    List<Points> lines =
        tracks.stream()
            .map(Track::points)
            .filter(
                points -> !points.hasTimes() && key(points, 0) != key(points, points.size() - 1))
            .toList();
    // Some of the lines, held against the ends of all, tell the share. A rare equal hash does not
    // move it.
    int stride = 1 + lines.size() / TRIED_LINES;
    List<Points> tried =
        IntStream.iterate(0, i -> i < lines.size(), i -> i + stride).mapToObj(lines::get).toList();
    Map<Integer, Integer> uses = new HashMap<>();
    tried.forEach(line -> ends(line).forEach(end -> uses.put(end, 0)));
    lines.forEach(
        line -> ends(line).forEach(end -> uses.computeIfPresent(end, (key, count) -> count + 1)));
    long joined =
        tried.stream()
            .filter(line -> ends(line).stream().allMatch(end -> uses.getOrDefault(end, 0) > 1))
            .count();
    return tried.size() >= 3 && 3 * joined >= tried.size();
  }

  private static List<Integer> ends(Points line) {
    return List.of(key(line, 0), key(line, line.size() - 1));
  }

  private static int key(Points points, int i) {
    return Network.hash(points.x(i), points.y(i));
  }
}
