package lowdensity.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;
import lowdensity.search.Workers;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/** Makes tracks of the fixes of a table: groups them by id, and puts each group in order. */
final class Grouping {
  private static final String ROUNDED = "\\d([.,]\\d{1,9})?[eE]\\+\\d\\d";

  record Curve(String id, Points points, boolean isInTwoPlacesAtOnce) {}

  private final TableSetup setup;
  private final Reading reading;
  private final FixTable fixes;
  private final Trial trial;
  final Breaks breaks;

  Grouping(TableSetup setup) {
    this.setup = setup;
    reading = setup.reading();
    fixes = new FixTable(setup);
    breaks = new Breaks(setup, fixes);
    trial = new Trial(setup, fixes, breaks);
  }

  void add(Row row) {
    fixes.add(row);
    if (fixes.size() == Thresholds.SCREENED_ROWS) {
      trial.screen();
    }
  }

  int size() {
    return fixes.size();
  }

  /** Adds the tracks to the reading, in the order in which their ids first appear. */
  void finish() {
    int warned = reading.warnings().size();
    Trial.Choice choice = trial.decide(reading::warn);
    Way way = choice.way();
    List<Labels> id = way.id().stream().map(fixes::labels).toList();
    int named = fixes.grouped(way.id()).size();
    LongStream lines = id.stream().mapToLong(Labels::firstLineWithoutId).filter(line -> line > 0);
    reading.drop(Drop.NO_ID, lines.min().orElse(0), fixes.size() - named);
    Arrangement arranged = choice.curves();
    if (fixes.times != null) {
      reading.drop(Drop.NO_TIME, fixes.times.firstLineWithout(), named - arranged.size());
      new TimeChecks(setup, fixes, fixes.times).check(way, arranged);
    }
    describe(way);
    checkCounts();
    if (!setup.holdsSegments()) {
      reading.declarePoints(!id.isEmpty());
    } else if (setup.isIdOpen() && reading.warnings().size() == warned) {
      SegmentEnds.of(setup).questionId();
    }
    try (Workers workers = new Workers(size() < Thresholds.SCREENED_ROWS ? 1 : reading.threads())) {
      List<Integer> numbers = IntStream.range(0, arranged.curves()).boxed().toList();
      List<Curve> curves = workers.map(numbers, number -> curve(arranged.rowsOf(number), way));
      curves.forEach(curve -> reading.add(curve.id, setup.layout().coordinates(), curve.points));
      if (setup.isIdOpen()) {
        checkId(way.id(), curves);
      }
    }
  }

  private void describe(Way way) {
    List<Integer> order = way.sortsByColumn() ? List.of(way.order()) : List.of();
    List<Integer> found =
        Stream.concat(way.idBeyond(trial.proposal()).stream(), order.stream()).toList();
    String how = ", finding " + setup.header().list(found, " and ") + " by the values";
    List<Integer> time = order.isEmpty() ? setup.layout().time() : order;
    reading.describe(setup.layout().describe(way.id(), time) + (found.isEmpty() ? "" : how));
  }

  /** A large graph in one file can pass for a track until all its rows are counted. */
  private void checkCounts() {
    boolean bare = !setup.hasHeader() && setup.options().format() == Format.AUTO;
    if (bare && size() > Thresholds.LIVE_ROWS && fixes.x.get(0) + fixes.y.get(0) == size() - 1) {
      reading.warn(
          Warning.of(Kind.CONTENT, "its first row adds up to the number of the others")
              .when("if it counts vertices and edges", Setting.of("format", Format.GRAPH))
              .when("if not", Setting.of("format", setup.layout().format())));
    }
  }

  private void checkId(List<Integer> id, List<Curve> curves) {
    Setting same = setup.header().setting("id", id);
    Optional<Warning> strays = Strays.among(curves, id, setup);
    strays.ifPresent(reading::warn);
    if (strays.isEmpty() && curves.stream().anyMatch(Curve::isInTwoPlacesAtOnce)) {
      String seen = "a curve often has two positions at one time, so it may join several ids";
      reading.warn(
          Warning.of(Kind.ID, seen)
              .when("to name their column", Setting.named("id"))
              .when("if the clock is only coarse", same));
    }
    for (int column : id) {
      if (fixes.labels(column).names().stream().limit(1).anyMatch(name -> name.matches(ROUNDED))) {
        String seen =
            "the ids in column "
                + setup.header().label(column)
                + " were rounded by a spreadsheet, so several may have become one; export them"
                + " again as text";
        reading.warn(Warning.of(Kind.ID, seen).when("if they are still distinct", same));
      }
    }
  }

  /** Runs on any thread. Two ids on one clock make every second step take no time. */
  private Curve curve(int[] rows, Way way) {
    if ((setup.holdsSegments() ? 2L : 1) * rows.length > reading.limits().points()) {
      throw reading.fault(reading.limits().pointsExceeded());
    }
    Points points = new Points(rows.length);
    String name = fixes.name(way.id(), rows[0]);
    if (setup.holdsSegments()) {
      for (int row : rows) {
        points.breakLine();
        points.add(fixes.x.get(row), fixes.y.get(row));
        points.add(fixes.x2.get(row), fixes.y2.get(row));
      }
      return new Curve(name, points, false);
    }
    int instant = 0;
    for (int at = 0; at < rows.length; at++) {
      points.add(fixes.x.get(rows[at]), fixes.y.get(rows[at]), fixes.time(rows[at]));
      boolean atOnce = at > 0 && points.time(at - 1) == points.time(at);
      instant += atOnce && fixes.step(rows[at - 1], rows[at]) > 0 ? 1 : 0;
    }
    boolean often = instant >= Thresholds.A_HABIT;
    return new Curve(name, points, often && instant > Thresholds.INSTANT_STEPS * rows.length);
  }
}
