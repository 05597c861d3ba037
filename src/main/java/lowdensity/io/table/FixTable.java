package lowdensity.io.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/** The fixes of a table in file order, with the columns that may name and order its curves. */
final class FixTable {
  final Doubles x = new Doubles();
  final Doubles y = new Doubles();

  /** In a table of segments, x and y are the first ends and these the second. */
  final Doubles x2 = new Doubles();

  final Doubles y2 = new Doubles();

  final @Nullable RowTimes times;
  private final Map<Integer, Labels> labels = new TreeMap<>();
  private final List<OrderValues> orders = new ArrayList<>();

  /** The columns whose names say that they are ids, or may be. */
  private final Set<Integer> named = new HashSet<>();

  private final TableSetup setup;
  private Labels[] allLabels;

  /** The rows as the latest id groups them, since its orders are tried one after the other. */
  private @Nullable Arrangement grouped;

  private List<Integer> groupedBy = List.of();

  /** The number of each row's part, from 1; empty unless the table is parted. */
  private int[] parts = {};

  FixTable(TableSetup setup) {
    this.setup = setup;
    Layout layout = setup.layout();
    Sample sample = setup.table().sample();
    boolean unused = !setup.needsTimes() && setup.options().has(Rule.KEEP_ORDER);
    times = layout.time().isEmpty() || unused ? null : new RowTimes(setup);
    keepNamedIds(layout.header(), sample);
    int width = Math.max(sample.width(), layout.header().written.size());
    for (int column = 0; column < width; column++) {
      if (!layout.position().columns().contains(column)) {
        keepByValues(column, layout, sample);
      }
    }
    allLabels = labels.values().toArray(Labels[]::new);
  }

  /** Beside a certain id, a column that is merely likely has to hold its own in the screening. */
  private void keepNamedIds(Header header, Sample sample) {
    setup.layout().id().forEach(column -> labels.put(column, new Labels(column, true)));
    named.addAll(labels.keySet());
    IdColumns ids = new IdColumns(header);
    boolean settled =
        header.columns().anyMatch(i -> ids.isCertain(i) && !sample.present(i).isEmpty());
    for (int column : header.columns().filter(i -> ids.isListed(i) || ids.isLikely(i)).toList()) {
      if (setup.isIdOpen()) {
        labels.putIfAbsent(column, new Labels(column, ids.isCertain(column)));
      }
      if (!settled || ids.isListed(column) || header.name(column).endsWith("id")) {
        named.add(column);
      }
    }
  }

  private void keepByValues(int column, Layout layout, Sample sample) {
    boolean isTime = layout.time().contains(column);
    Content content = sample.content(column);
    int distinct = Set.copyOf(sample.values(column)).size();
    boolean measured =
        Thresholds.ROWS_IN_A_BLOCK * distinct > sample.size()
            && (content == Content.MEASURE || content == Content.TIME);
    // Without a header, what was taken for the time may be the id.
    if (setup.isIdOpen() && !measured && (!isTime || !setup.hasHeader())) {
      labels.putIfAbsent(column, new Labels(column, false));
    }
    // Only another clock can rival a time that is named.
    boolean mayOrder =
        layout.time().isEmpty()
            ? content != Content.TEXT && content != Content.EMPTY
            : content.isClock();
    boolean free = !isTime && !layout.id().contains(column);
    if (setup.isOrderOpen() && mayOrder && free && (content.isClock() || !isCoordinate(column))) {
      orders.add(new OrderValues(column, content));
    }
  }

  /** Sorting by a coordinate makes any steps shorter, and so proves nothing. */
  private boolean isCoordinate(int column) {
    Sample sample = setup.table().sample();
    return PositionColumns.namesAnAxis(setup.header(), column)
        || setup.layout().position().columns().stream().anyMatch(i -> sample.isShifted(column, i));
  }

  /** Stops keeping the other columns, unless they are named as ids or cost next to nothing. */
  void keepOnly(Set<Integer> ids, Set<Integer> sortedBy) {
    labels
        .keySet()
        .removeIf(i -> !ids.contains(i) && !named.contains(i) && !labels(i).seldomChanges());
    allLabels = labels.values().toArray(Labels[]::new);
    orders.removeIf(order -> !sortedBy.contains(order.column()));
  }

  void add(Row row) {
    grouped = null;
    x.add(row.x);
    y.add(row.y);
    if (setup.holdsSegments()) {
      x2.add(row.x2);
      y2.add(row.y2);
    }
    if (times != null) {
      times.add(row);
    }
    for (Labels column : allLabels) {
      column.add(row);
    }
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).add(row);
    }
    Limits limits = setup.reading().limits();
    if (size() > limits.points()
        && setup.layout().id().stream()
            .allMatch(id -> labels(id).latestCount() > limits.points())) {
      throw setup.reading().fault(row.line(), limits.pointsExceeded());
    }
  }

  int size() {
    return x.size();
  }

  Labels labels(int column) {
    return requireNonNull(labels.get(column));
  }

  IdColumns.Spread spread(int column) {
    return labels.containsKey(column) ? labels(column).spread() : new IdColumns.Spread(0, 0);
  }

  List<Integer> possibleIds() {
    return labels.keySet().stream().filter(i -> labels(i).mayBeAnId()).toList();
  }

  List<Integer> possibleOrders() {
    return orders.stream().filter(OrderValues::mayOrder).map(OrderValues::column).toList();
  }

  OrderValues order(int column) {
    return orders.stream().filter(order -> order.column() == column).findFirst().orElseThrow();
  }

  /** The rows that have this id, by curve and in file order. */
  Arrangement grouped(List<Integer> id) {
    if (grouped == null || !id.equals(groupedBy)) {
      int[] curveOf = new int[size()];
      // In what we printed ourselves, NA is a curve's name like any other.
      boolean mayLack = !setup.reading().wasMeasured();
      for (int column : id) {
        List<String> names = labels(column).names();
        divide(curveOf, labels(column).codes(), code -> mayLack && Labels.isNoId(names.get(code)));
      }
      divide(curveOf, parts, part -> false);
      grouped = Arrangement.grouped(curveOf);
      groupedBy = id;
    }
    return grouped;
  }

  /** From now on, no curve goes on across the place before any of these rows. */
  void cutBefore(BitSet rows) {
    grouped = null;
    parts = new int[rows.isEmpty() ? 0 : size()];
    Arrays.setAll(parts, row -> row == 0 ? 1 : parts[row - 1] + (rows.get(row) ? 1 : 0));
  }

  /** The values of a row's id, and the number of its part if there are any. */
  String name(List<Integer> id, int row) {
    Stream<String> part = parts.length == 0 ? Stream.of() : Stream.of("" + parts[row]);
    return Stream.concat(id.stream().map(column -> labels(column).of(row)), part)
        .collect(joining("/"));
  }

  /** Numbers the pairs of a row's curve and its code in the order in which they appear. */
  private void divide(int[] curveOf, int[] codes, IntPredicate isNoId) {
    boolean runs = setup.options().has(Rule.ID_RUNS) || setup.dialect().curvesAreRuns();
    Map<Long, Integer> numbers = new HashMap<>();
    long previous = -1;
    int number = -1;
    for (int row = 0; row < codes.length; row++) {
      long pair = (long) curveOf[row] * (codes.length + 1) + codes[row];
      if (curveOf[row] < 0 || (pair != previous && isNoId.test(codes[row]))) {
        curveOf[row] = -1;
        continue;
      } else if (pair != previous) {
        number = runs ? number + 1 : numbers.computeIfAbsent(pair, fresh -> numbers.size());
        previous = pair;
      }
      curveOf[row] = number;
    }
  }

  Arrangement arranged(Way way) {
    Arrangement curves = timed(grouped(way.id()));
    if (way.sortsByColumn()) {
      return curves.sortedBy(order(way.order()).values::get);
    }
    return way.order() == Way.FILE ? curves : curves.sortedBy(requireNonNull(times)::seconds);
  }

  /** Without the rows that lack a time in a curve that has times, if the result depends on them. */
  private Arrangement timed(Arrangement curves) {
    if (times == null || !setup.needsTimes() || times.firstLineWithout() == 0) {
      return curves;
    }
    int[] curveOf = new int[size()];
    Arrays.fill(curveOf, -1);
    for (int curve = 0; curve < curves.curves(); curve++) {
      int[] rows = curves.rowsOf(curve);
      int[] timed = IntStream.of(rows).filter(row -> !Double.isNaN(time(row))).toArray();
      for (int row : timed.length > 0 ? timed : rows) {
        curveOf[row] = curve;
      }
    }
    return Arrangement.grouped(curveOf);
  }

  /** The distance between two rows. Segments that join are a small share of a length apart. */
  double step(int from, int to) {
    return setup.holdsSegments()
        ? Math.max(distance(x2.get(from), y2.get(from), to), joined(to))
        : distance(x.get(from), y.get(from), to);
  }

  private double joined(int segment) {
    return Thresholds.JOINED_ENDS * distance(x2.get(segment), y2.get(segment), segment);
  }

  /** How many segments do not start where the one before them in their curve ends. */
  long gaps(Arrangement curves) {
    return curves.countSteps((from, to) -> step(from, to) > joined(to));
  }

  /** In the table's own units. */
  private double distance(double fromX, double fromY, int to) {
    double east = x.get(to) - fromX;
    double north = y.get(to) - fromY;
    east -= setup.layout().coordinates() == Coordinates.DEGREES ? 360 * Math.rint(east / 360) : 0;
    return Math.sqrt(east * east + north * north);
  }

  /** Seconds, or NaN. */
  double time(int row) {
    return times != null && times.isUsable() ? times.seconds(row) : Double.NaN;
  }
}
