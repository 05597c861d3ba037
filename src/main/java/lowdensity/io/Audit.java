package lowdensity.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;
import lowdensity.track.Coordinates;
import lowdensity.track.Network;
import lowdensity.track.Points;
import lowdensity.track.TimeOrder;
import lowdensity.track.Track;

/**
 * Looks at tracks for the marks of a misread file, whatever its format. Each warning says what was
 * seen and which options settle it, and any of those silences it.
 *
 * @param live whether each fix is measured as it arrives, so that nothing can be sorted
 */
record Audit(ReadOptions options, IntendedUse use, boolean live) {
  /** The warnings about the tracks of one source. */
  List<Warning> ofSource(List<Track> tracks, boolean declaredCoordinates) {
    List<Warning> warnings = new ArrayList<>();
    if (!options.has(Rule.KEEP_ORDER)
        && tracks.stream().anyMatch(track -> TimeOrder.isBroken(track.points()))) {
      warnings.add(
          Warning.of(Kind.ORDER, "time runs backwards in a curve, which was measured in file order")
              .when(live ? "to sort the fixes of a file" : "to sort its fixes", Rule.SORT_TIME)
              .when("if the order is right", Rule.KEEP_ORDER));
    }
    Extent extent = Extent.of(tracks);
    Setting degrees = Setting.of("coordinates", Coordinates.DEGREES);
    Setting plane = Setting.of("coordinates", Coordinates.PLANE);
    if (!declaredCoordinates
        && options.coordinates() == null
        && use.projected()
        && extent.looksLikeDegrees()) {
      warnings.add(
          Warning.of(
                  Kind.COORDINATES,
                  "its plane coordinates look like degrees, in which a ball is not round")
              .when("if the longitude comes first", degrees)
              .when("if the latitude", degrees, Setting.of(Rule.SWAP_AXES))
              .when("if neither", plane));
    }
    if (options.columns().x() != null
        && options.coordinates() == null
        && tracks.stream().anyMatch(track -> track.coordinates().isGeographic())) {
      String seen =
          "its x and y were read as degrees, though the same options of a command mean plane";
      warnings.add(
          Warning.of(Kind.COORDINATES, seen).when("to keep that", degrees).when("if not", plane));
    }
    if (!options.has(Rule.KEEP_ZEROS) && extent.hasStrayZeros()) {
      warnings.add(
          Warning.of(
                  Kind.CONTENT,
                  "some fixes are at 0, 0, far from the rest, as from a receiver without a"
                      + " position")
              .when("", Rule.DROP_ZEROS)
              .when("", Rule.KEEP_ZEROS));
    }
    if (options.columns().id() == null
        && tracks.size() > 1
        && tracks.stream().allMatch(track -> track.pointCount() == 1)) {
      warnings.add(
          Warning.of(Kind.ID, "every curve is a single point")
              .when("if the id only numbers the rows", Setting.of("id", "none"))
              .when("if the columns are x,y,t", Setting.of("format", Format.XY)));
    }
    if (!use.oneSet() && isUndecided()) {
      if (shareEnds(tracks)) {
        warnings.add(
            Warning.of(
                    Kind.EXTENT,
                    "many lines share their ends, as streets do, but each was measured by itself")
                .when("to measure them as one set", Rule.NETWORK)
                .when("if they are separate curves", Rule.NO_NETWORK));
      } else {
        tracks.stream()
            .flatMap(track -> ofSet(track).stream())
            .findFirst()
            .ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  /**
   * The warning about a set of several lines, if any. Jitter repeats the steps of timed tracks,
   * which is no fault.
   */
  Optional<Warning> ofSet(Track set) {
    Points points = set.points();
    if (!isUndecided()
        || set.network()
        || points.hasTimes()
        || IntStream.range(1, points.size()).noneMatch(points::startsLine)) {
      return Optional.empty();
    }
    Network distinct = new Network();
    distinct.add(points);
    return distinct.merged() >= Thresholds.A_HABIT
            && distinct.merged() >= Thresholds.TWO_WAY_SEGMENTS * distinct.size()
        ? Optional.of(
            Warning.of(
                    Kind.EXTENT,
                    "many segments are listed twice in one set, as two-way streets are, and count"
                        + " twice")
                .when("to count each once", Rule.NETWORK)
                .when("if they are travelled twice", Rule.NO_NETWORK))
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
    int stride = 1 + lines.size() / Thresholds.SURVEYED;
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
    return tried.size() >= Thresholds.A_HABIT && joined >= Thresholds.JOINED_LINES * tried.size();
  }

  private static List<Integer> ends(Points line) {
    return List.of(key(line, 0), key(line, line.size() - 1));
  }

  private static int key(Points points, int i) {
    return Network.hash(points.x(i), points.y(i));
  }
}
