package lowdensity.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.search.Workers;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/** Makes tracks of the fixes of a table: groups them by id, and puts each group in order. */
final class Grouping {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,9})?[eE]\\+\\d\\d");

  private final FixTable fixes;
  private final Layout layout;
  private final Trial trial;
  private final Reading reading;
  private final boolean sorts;

  Grouping(Table table, Layout layout, Dialect dialect, Reading reading) {
    this.layout = layout;

    this.reading = reading;
    boolean live = table.live();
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
    fixes =
        new FixTable(
            layout,
            table.sample(),
            times,
            options.has(Rule.ID_RUNS) || dialect.curvesAreRuns(),
            reading);
    trial = new Trial(fixes, layout, dialect, options, live, sorts);
  }

  void add(Row row, double x, double y) {
    fixes.add(row, x, y);
    if (fixes.size() == Thresholds.SCREENED_ROWS) {
      trial.screen();
    }
  }

  int size() {
    return fixes.size();
  }

  /** Adds the tracks to the reading, in the order in which their ids first appear. */
  void finish() {
    Way way = trial.decide(reading::warn);
    List<Integer> columns = way.id();
    Arrangement named = fixes.grouped(columns);
    long lineWithoutId =
        columns.stream()
            .mapToLong(column -> fixes.labels(column).firstLineWithoutId())
            .filter(line -> line > 0)
            .min()
            .orElse(0);
    reading.drop(Drop.NO_ID, lineWithoutId, fixes.size() - named.size());
    Arrangement timed = fixes.timed(named);
    Arrangement curves = fixes.sorted(timed, way.order());
    if (fixes.times != null) {
      reading.drop(Drop.NO_TIME, fixes.times.firstLineWithout(), named.size() - timed.size());
      new TimeChecks(fixes, fixes.times, layout.with(columns, layout.time()), reading)
          .check(timed, curves, sorts);
    }
    describe(way);
    reading.declarePoints(!columns.isEmpty());
    columns.forEach(column -> checkForRounding(column, columns));
    List<Points> points;
    try (Workers workers =
        new Workers(fixes.size() < Thresholds.SCREENED_ROWS ? 1 : reading.threads())) {
      points =
          workers.map(
              IntStream.range(0, curves.curves()).boxed().toList(), curve -> points(curves, curve));
    }
    for (int curve = 0; curve < curves.curves(); curve++) {
      int first = curves.row(curves.start(curve));
      reading.add(
          columns.stream()
              .map(column -> fixes.labels(column).of(first))
              .collect(Collectors.joining("/")),
          layout.coordinates(),
          points.get(curve));
    }
  }

  private void describe(Way way) {
    List<Integer> time = way.sortsByColumn() ? List.of(way.order()) : layout.time();
    List<Integer> found =
        Stream.concat(
                way.idBeyond(trial.proposal()).stream(),
                way.sortsByColumn() ? time.stream() : Stream.empty())
            .toList();
    reading.describe(
        layout.with(way.id(), time).describe()
            + (found.isEmpty()
                ? ""
                : ", finding " + layout.names(found, " and ") + " by the values"));
  }

  private void checkForRounding(int column, List<Integer> id) {
    if (reading.options().columns().id() == null
        && ROUNDED
            .matcher(fixes.labels(column).names().stream().findFirst().orElse(""))
            .matches()) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID,
                  "the ids in column "
                      + layout.column(column)
                      + " were rounded by a spreadsheet, so several may have become one; export"
                      + " them again as text")
              .when("if they are still distinct", layout.setting("id", id)));
    }
  }

  private Points points(Arrangement curves, int curve) {
    if (curves.end(curve) - curves.start(curve) > reading.limits().points()) {
      throw reading.fault(reading.limits().pointsExceeded());
    }
    Points points = new Points(curves.end(curve) - curves.start(curve));
    for (int at = curves.start(curve); at < curves.end(curve); at++) {
      int row = curves.row(at);
      points.add(fixes.x.get(row), fixes.y.get(row), fixes.time(row));
    }
    return points;
  }
}
