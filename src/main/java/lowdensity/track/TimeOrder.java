package lowdensity.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Whether the fixes of a track are in the order of their times, and putting them so. */
public final class TimeOrder {
  /** A line of a track, from its first point up to its end, with its least and greatest time. */
  private record Line(int start, int end, double earliest, double latest) {}

  private TimeOrder() {}

  /**
   * Whether sorting would change the segments. It would not for a line that is listed backwards, or
   * for lines that are only listed in another order than they were travelled.
   */
  public static boolean isBroken(Points points) {
    if (!points.hasTimes()) {
      return false;
    }
    double latest = Double.NEGATIVE_INFINITY;
    for (Line line : lines(points)) {
      if (line.earliest < latest || turnsRound(points, line)) {
        return true;
      }
      latest = line.latest > latest ? line.latest : latest;
    }
    return false;
  }

  private static boolean turnsRound(Points points, Line line) {
    boolean forwards = false;
    boolean backwards = false;
    double previous = Double.NaN;
    for (int i = line.start; i < line.end; i++) {
      double time = points.time(i);
      forwards |= time > previous;
      backwards |= time < previous;
      previous = Double.isNaN(time) ? previous : time;
    }
    return forwards && backwards;
  }

  /**
   * Sorts stably. Lines that overlap in time become one, and a fix without a time follows the fix
   * before it.
   */
  public static Track sorted(Track track) {
    return track.points().hasTimes() ? track.with(sorted(track.points())) : track;
  }

  private static Points sorted(Points points) {
    double[] keys = new double[points.size()];
    Points sorted = new Points();
    List<Integer> together = new ArrayList<>();
    double latest = Double.NEGATIVE_INFINITY;
    for (Line line : lines(points)) {
      if (!(line.earliest < latest)) {
        flush(points, together, keys, sorted);
      }
      for (int i = line.start; i < line.end; i++) {
        double before = i == line.start ? line.earliest : keys[i - 1];
        keys[i] = Double.isNaN(points.time(i)) ? before : points.time(i);
        together.add(i);
      }
      latest = line.latest > latest ? line.latest : latest;
    }
    flush(points, together, keys, sorted);
    return sorted;
  }

  private static void flush(Points points, List<Integer> together, double[] keys, Points sorted) {
    sorted.breakLine();
    together.sort(Comparator.comparingDouble(i -> keys[i]));
    together.forEach(i -> sorted.add(points.x(i), points.y(i), points.time(i)));
    together.clear();
  }

  /** By their earliest time; those without times, whose range is empty, come last. */
  private static List<Line> lines(Points points) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    double earliest = Double.POSITIVE_INFINITY;
    double latest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      double time = points.time(i);
      earliest = time < earliest ? time : earliest;
      latest = time > latest ? time : latest;
      if (i + 1 == points.size() || points.startsLine(i + 1)) {
        lines.add(new Line(start, i + 1, earliest, latest));
        start = i + 1;
        earliest = Double.POSITIVE_INFINITY;
        latest = Double.NEGATIVE_INFINITY;
      }
    }
    lines.sort(Comparator.comparingDouble(Line::earliest));
    return lines;
  }
}
