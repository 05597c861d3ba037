package lowdensity.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Warning;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/** Makes tracks of the fixes of a table: groups them by id, and puts each group in order. */
final class Grouping {
  private final FixTable fixes;
  private final Layout layout;
  private final Dialect dialect;
  private final Reading reading;
  private final boolean sorts;

  /** A live stream has been measured as it came, so nothing can be changed, only doubted. */
  private final boolean live;

  private final Map<Integer, int[]> codes = new HashMap<>();

  /** An unused column that turned out to give the order. */
  private @Nullable OrderValues order;

  Grouping(Table table, Layout layout, Dialect dialect, Reading reading) {
    this.layout = layout;
    this.dialect = dialect;
    this.reading = reading;
    live = table.live();
    ReadOptions options = reading.options();
    sorts =
        !live
            && !options.has(Rule.KEEP_ORDER)
            && (!layout.header().isEmpty()
                || options.columns().time() != null
                || options.has(Rule.SORT_TIME));
    boolean needed = sorts || options.splitting().needsTimes();
    DateOrder dates =
        options.spelling().dates() == null ? dialect.dates() : options.spelling().dates();
    RowTimes times =
        layout.time().isEmpty() || (!needed && options.has(Rule.KEEP_ORDER))
            ? null
            : new RowTimes(layout, new TimeColumns(layout, table.sample()), dates, needed, reading);
    fixes = new FixTable(layout, table.sample(), times, reading);
  }

  void add(Row row, double x, double y) {
    fixes.add(row, x, y);
  }

  int size() {
    return fixes.size();
  }

  /** Adds the tracks to the reading, in the order in which their ids first appear. */
  void finish() {
    IdChoice id = new IdChoice(fixes, layout, dialect, live, reading);
    if (!fixes.orders.isEmpty()) {
      OrderTrial.best(fixes, ordered(grouped(id.columns())), id.candidates())
          .ifPresent(this::consider);
    }
    id.refine(columns -> ordered(grouped(columns)), this::ordered);
    List<Integer> columns = id.columns();
    Arrangement named = grouped(columns);
    long lineWithoutId =
        columns.stream()
            .mapToLong(column -> fixes.labels(column).firstLineWithoutId())
            .filter(line -> line > 0)
            .min()
            .orElse(0);
    reading.drop(Drop.NO_ID, lineWithoutId, fixes.size() - named.size());
    Arrangement timed =
        fixes.times == null ? named : TimeChecks.withoutUntimed(fixes.times, named, reading);
    Arrangement curves = ordered(timed);
    if (fixes.times != null) {
      new TimeChecks(fixes, fixes.times, layout.with(columns, layout.time()), reading)
          .check(timed, curves, sorts);
    }
    describe(id);
    for (int curve = 0; curve < curves.curves(); curve++) {
      int first = curves.row(curves.start(curve));
      reading.add(
          columns.stream()
              .map(column -> fixes.labels(column).names().get(codes(column)[first]))
              .collect(Collectors.joining("/")),
          layout.coordinates(),
          points(curves, curve));
    }
  }

  private void consider(OrderTrial trial) {
    List<Integer> column = List.of(trial.order().column());
    // Without a header the manual promises file order, and a time that is named stands.
    if (trial.isConvincing()
        && sorts
        && layout.time().isEmpty()
        && trial.order().values().size() == fixes.size()) {
      order = trial.order();
    } else {
      reading.warn(
          Warning.of(
                  Warning.Kind.ORDER,
                  "sorting by column "
                      + layout.column(column.get(0))
                      + (trial.ratio() < 1
                          ? " would make the curves shorter"
                          : " would change the curves"))
              .when(
                  live ? "to sort a file by it" : "if it gives the order",
                  layout.setting("time", column))
              .when("if not", layout.setting("time", layout.time())));
    }
  }

  private void describe(IdChoice id) {
    List<Integer> time = order == null ? layout.time() : List.of(order.column());
    List<Integer> found =
        Stream.concat(id.foundByValues().stream(), order == null ? Stream.empty() : time.stream())
            .toList();
    reading.describe(
        layout.with(id.columns(), time).describe()
            + (found.isEmpty()
                ? ""
                : ", finding " + layout.names(found, " and ") + " by the values"));
  }

  private int[] codes(int column) {
    return codes.computeIfAbsent(column, key -> fixes.labels(key).codes());
  }

  /** The rows that have an id, by curve and in file order. */
  private Arrangement grouped(List<Integer> columns) {
    boolean runs = reading.options().has(Rule.ID_RUNS) || dialect.curvesAreRuns();
    int[] curveOf = new int[fixes.size()];
    for (int column : columns) {
      divide(curveOf, codes(column), fixes.labels(column).names(), runs);
    }
    return Arrangement.grouped(curveOf);
  }

  /** Numbers the pairs of a row's curve and its code in the order in which they appear. */
  private static void divide(int[] curveOf, int[] codes, List<String> names, boolean runs) {
    Map<Long, Integer> numbers = new HashMap<>();
    long previous = -1;
    int number = -1;
    for (int row = 0; row < curveOf.length; row++) {
      long pair = (long) curveOf[row] * names.size() + codes[row];
      if (curveOf[row] < 0 || (pair != previous && Labels.isNoId(names.get(codes[row])))) {
        curveOf[row] = -1;
        continue;
      } else if (pair != previous) {
        number = runs ? number + 1 : numbers.computeIfAbsent(pair, fresh -> numbers.size());
        previous = pair;
      }
      curveOf[row] = number;
    }
  }

  private Arrangement ordered(Arrangement curves) {
    if (order != null) {
      return curves.sortedBy(order.values()::get);
    }
    return sorts && fixes.times != null ? curves.sortedBy(fixes.times::seconds) : curves;
  }

  private Points points(Arrangement curves, int curve) {
    if (curves.end(curve) - curves.start(curve) > reading.limits().points()) {
      throw reading.fault(reading.limits().pointsExceeded());
    }
    Points points = new Points();
    for (int at = curves.start(curve); at < curves.end(curve); at++) {
      int row = curves.row(at);
      points.add(fixes.x.get(row), fixes.y.get(row), fixes.time(row));
    }
    return points;
  }
}
