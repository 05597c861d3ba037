package lowdensity.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.track.Points;
import lowdensity.track.Track;

/** Notices ids that go on in another file, as ships do in AIS that comes as a file a day. */
final class IdsAcrossFiles {
  /** When a curve ran, and the longest that it went without a fix. */
  private record Period(String source, double from, double to, double longestStep) {}

  /** By the way the file was read, and the id. */
  private final Map<List<String>, Period> latest = new HashMap<>();

  private long metAgain;
  private long goneOn;
  private String source = "";
  private String seen = "";

  /** Takes the tracks of one file, before they are split. */
  void add(String description, List<Track> tracks) {
    for (Track track : tracks) {
      Period period = periodOf(track);
      Period earlier =
          period.longestStep >= 0 ? latest.put(List.of(description, track.id()), period) : null;
      if (earlier != null && !earlier.source.equals(period.source)) {
        metAgain++;
        if (goesOn(earlier, period) && goneOn++ == 0) {
          source = period.source;
          seen = "the id " + Reading.quote(track.id()) + " goes on from " + earlier.source;
        }
      }
    }
  }

  /** Gives one warning for all files, with the first file that it concerns. */
  void warn(BiConsumer<String, Warning> warn) {
    if (goneOn > Thresholds.IDS_THAT_GO_ON * metAgain) {
      warn.accept(
          source,
          Warning.of(Warning.Kind.EXTENT, seen + ", but each file was measured by itself")
              .when("to make one curve of each id", Rule.JOIN_FILES)
              .when("to keep the files apart", Rule.NO_JOIN_FILES));
    }
  }

  /** All NaN without times. */
  private static Period periodOf(Track track) {
    Points points = track.points();
    double first = points.time(0);
    double last = points.time(points.size() - 1);
    double longest = Double.isNaN(first) ? first : 0;
    for (int i = 1; i < points.size(); i++) {
      longest = Math.max(longest, Math.abs(points.time(i) - points.time(i - 1)));
    }
    return new Period(track.source(), Math.min(first, last), Math.max(first, last), longest);
  }

  /**
   * One follows the other without a pause, or their rows alternate. Clocks that start anew in each
   * file overlap too, so that counts only for real dates, and not for a mere copy.
   */
  private static boolean goesOn(Period one, Period other) {
    double between = Math.max(one.from, other.from) - Math.min(one.to, other.to);
    return between >= 0
        ? between <= Thresholds.STEPS_BETWEEN_FILES * Math.max(one.longestStep, other.longestStep)
        : one.from > Thresholds.FIRST_EPOCH && (one.from != other.from || one.to != other.to);
  }
}
