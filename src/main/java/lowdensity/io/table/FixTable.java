package lowdensity.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/** The fixes of a table in file order, with the columns that may name and order its curves. */
final class FixTable {
  final Doubles x = new Doubles();
  final Doubles y = new Doubles();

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

  FixTable(TableSetup setup) {
    this.setup = setup;
    Layout layout = setup.layout();
    Sample sample = setup.table().sample();
    boolean unused = !setup.needsTimes() && setup.options().has(Rule.KEEP_ORDER);
    times = layout.time().isEmpty() || unused ? null : new RowTimes(setup);
    keepNamedIds(layout.header(), sample);
    for (int column = 0;
        column < Math.max(sample.width(), layout.header().written.size());
        column++) {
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
    if (setup.isOrderOpen() && mayOrder && !isTime && !layout.id().contains(column)) {
      orders.add(new OrderValues(column, content));
    }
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
      id.forEach(column -> divide(curveOf, labels(column).codes(), labels(column).names()));
      grouped = Arrangement.grouped(curveOf);
      groupedBy = id;
    }
    return grouped;
  }

  /** Numbers the pairs of a row's curve and its code in the order in which they appear. */
  private void divide(int[] curveOf, int[] codes, List<String> names) {
    boolean runs = setup.options().has(Rule.ID_RUNS) || setup.dialect().curvesAreRuns();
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

  /** The distance between two rows, in the table's own units. */
  double step(int from, int to) {
    double east = x.get(to) - x.get(from);
    double north = y.get(to) - y.get(from);
    east -= setup.layout().coordinates() == Coordinates.DEGREES ? 360 * Math.rint(east / 360) : 0;
    return Math.sqrt(east * east + north * north);
  }

  /** Seconds, or NaN. */
  double time(int row) {
    return times != null && times.isUsable() ? times.seconds(row) : Double.NaN;
  }
}
