package lowdensity.io.table;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/** Groups the fixes of a table by id, and puts each group in time order. */
final class Grouping implements TableReader.Fixes {
  private static final double HALF_DAY = 43_200;

  /** The fixes of one curve, timed day first. */
  private static final class Group {
    final String id;
    final Points points = new Points();

    /** The month-first times of the early fixes that were read while the order was open. */
    double[] monthFirst = new double[0];

    long firstLineWithoutTime;

    Group(String id) {
      this.id = id;
    }
  }

  private final Reading reading;
  private final Layout layout;
  private final Times times;
  private final boolean sort;
  private final boolean runs;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Group> open = new HashMap<>();

  Grouping(Reading reading, Layout layout, Dialect dialect) {
    this.reading = reading;
    this.layout = layout;
    ReadOptions options = reading.options();
    DateOrder stated = options.spelling().dates();
    boolean calledDate =
        !layout.time().isEmpty()
            && layout.column(layout.time().get(0)).toLowerCase(Locale.ROOT).contains("date");
    times = new Times(stated == null ? dialect.dates() : stated, calledDate);
    sort =
        !options.has(Rule.KEEP_ORDER)
            && (!layout.header().isEmpty() || options.columns().time() != null);
    runs = options.has(Rule.ID_RUNS) || dialect.curvesAreRuns();
  }

  @Override
  public void accept(String id, double x, double y, String time, long line) {
    Group group = open.get(id);
    if (group == null) {
      if (runs) {
        open.clear();
      }
      group = new Group(id);
      groups.add(group);
      open.put(id, group);
    }
    Times.Moment moment =
        sort || reading.options().splitting().needsTimes()
            ? parse(time, line)
            : Times.Moment.UNKNOWN;
    if (Double.isNaN(moment.dayFirst())) {
      group.firstLineWithoutTime =
          group.firstLineWithoutTime == 0 ? line : group.firstLineWithoutTime;
    } else if (moment.dayFirst() != moment.monthFirst()) {
      int known = group.monthFirst.length;
      if (group.points.size() >= known) {
        group.monthFirst = Arrays.copyOf(group.monthFirst, 2 * group.points.size() + 16);
        Arrays.fill(group.monthFirst, known, group.monthFirst.length, Double.NaN);
      }
      group.monthFirst[group.points.size()] = moment.monthFirst();
    }
    reading.checkRoom(group.points, line);
    group.points.add(x, y, moment.dayFirst());
  }

  private Times.Moment parse(String time, long line) {
    try {
      return times.parse(time);
    } catch (DateTimeException e) {
      throw reading.fault(
          line, layout.column(layout.time().get(0)), time, String.valueOf(e.getMessage()));
    }
  }

  /** Adds the tracks to the reading, in the order in which their ids first appear. */
  void finish() {
    open.clear();
    Collections.reverse(groups);
    while (!groups.isEmpty()) {
      Group group = groups.remove(groups.size() - 1);
      Points points = group.points.hasTimes() ? ordered(group) : group.points;
      if (isInTwoPlacesAtOnce(points)) {
        reading.warn(
            "a curve often has two positions at one time, so it may join several ids; see --id");
      }
      reading.add(group.id, layout.coordinates(), points);
    }
  }

  /** Two ids on one clock make every second step take no time. */
  private static boolean isInTwoPlacesAtOnce(Points points) {
    long instant =
        IntStream.range(1, points.hasTimes() ? points.size() : 0)
            .filter(
                i ->
                    points.time(i) == points.time(i - 1)
                        && (points.x(i) != points.x(i - 1) || points.y(i) != points.y(i - 1)))
            .count();
    return instant >= 3 && 5 * instant > 2L * points.size();
  }

  private Points ordered(Group group) {
    double[] seconds = seconds(group, times.order() == DateOrder.MDY);
    int[] order = order(seconds);
    if (times.order() == null && group.monthFirst.length > 0) {
      double[] other = seconds(group, true);
      boolean splitsDiffer =
          reading.options().splitting().needsTimes()
              && IntStream.of(order)
                  .anyMatch(
                      i ->
                          Math.abs((seconds[i] - seconds[order[0]]) - (other[i] - other[order[0]]))
                              > 1);
      if (splitsDiffer || !Arrays.equals(order, order(other))) {
        throw reading.fault(
            "the dates in column "
                + layout.column(layout.time().get(0))
                + " may be day first or month first, and the result depends on it; give"
                + " --date-order dmy or --date-order mdy");
      }
    }
    if (sort
        && times.sawClockOnly()
        && IntStream.range(1, seconds.length)
            .anyMatch(i -> seconds[i - 1] - seconds[i] > HALF_DAY)) {
      throw reading.fault(
          "the times have no date and seem to pass midnight; give --keep-order, or name both"
              + " columns with --time DATE+TIME");
    }
    for (int lost = order.length; lost < seconds.length; lost++) {
      reading.drop(Drop.NO_TIME, group.firstLineWithoutTime);
    }
    Points points = new Points();
    for (int i : order) {
      points.add(group.points.x(i), group.points.y(i), seconds[i]);
    }
    return points;
  }

  private static double[] seconds(Group group, boolean monthFirst) {
    double[] seconds = new double[group.points.size()];
    Arrays.setAll(
        seconds,
        i ->
            monthFirst && i < group.monthFirst.length && !Double.isNaN(group.monthFirst[i])
                ? group.monthFirst[i]
                : group.points.time(i));
    return seconds;
  }

  /** The fixes that have a time, stably sorted if they are to be sorted. */
  private int[] order(double[] seconds) {
    int[] timed =
        IntStream.range(0, seconds.length).filter(i -> !Double.isNaN(seconds[i])).toArray();
    if (!sort
        || IntStream.range(1, timed.length)
            .allMatch(k -> seconds[timed[k - 1]] <= seconds[timed[k]])) {
      return timed;
    }
    return IntStream.of(timed)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> seconds[i]))
        .mapToInt(i -> i)
        .toArray();
  }
}
