package lowdensity.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * The fixes of a table in file order, with the columns that name and order its curves, or might.
 */
final class FixTable {
  final Doubles x = new Doubles();
  final Doubles y = new Doubles();

  /** By column. */
  private final Map<Integer, Labels> labels = new TreeMap<>();

  private final List<OrderValues> orders = new ArrayList<>();

  /** The columns whose names say that they are ids, or may be. */
  private final Set<Integer> named;

  final @Nullable RowTimes times;
  private final Reading reading;
  private final boolean degrees;
  private final boolean runs;
  private final Labels[] idLabels;
  private Labels[] allLabels;

  /** The rows as the latest id groups them, since its orders are tried one after the other. */
  private @Nullable Arrangement grouped;

  private List<Integer> groupedBy = List.of();

  FixTable(Layout layout, Sample sample, @Nullable RowTimes times, boolean runs, Reading reading) {
    this.runs = runs;
    this.times = times;
    this.reading = reading;
    degrees = layout.coordinates() == Coordinates.DEGREES;
    ReadOptions options = reading.options();
    Header header = new Header(layout.header());
    layout.id().forEach(column -> labels.put(column, new Labels(column, true)));
    boolean idOpen = options.columns().id() == null;
    List<Integer> sure = IdColumns.sure(header);
    header
        .columns()
        .filter(i -> idOpen && (sure.contains(i) || IdColumns.isLikely(header, i)))
        .forEach(
            i ->
                labels.putIfAbsent(
                    i, new Labels(i, sure.contains(i) && IdColumns.isCertain(header, i))));
    boolean settled =
        sure.stream().anyMatch(i -> IdColumns.isCertain(header, i) && !sample.present(i).isEmpty());
    named =
        labels.keySet().stream()
            .filter(
                i ->
                    !settled
                        || sure.contains(i)
                        || layout.id().contains(i)
                        || header.name(i).endsWith("id"))
            .collect(Collectors.toSet());
    for (int column = 0; column < Math.max(sample.width(), header.size()); column++) {
      boolean isTime = layout.time().contains(column);
      // Without a header, what was taken for the time may be the id.
      if (!layout.position().columns().contains(column) && !(isTime && header.size() > 0)) {
        Content content = sample.content(column);
        boolean varied =
            Thresholds.ROWS_IN_A_BLOCK * Set.copyOf(sample.values(column)).size() > sample.size();
        if (idOpen && !(varied && (content == Content.MEASURE || content == Content.TIME))) {
          labels.putIfAbsent(column, new Labels(column, false));
        }
        // Only another clock can rival a time that is named.
        boolean mayOrder =
            layout.time().isEmpty()
                ? content != Content.TEXT && content != Content.EMPTY
                : content == Content.COUNTER || content == Content.TIME;
        if (isOrderOpen(layout, options) && mayOrder && !isTime && !layout.id().contains(column)) {
          orders.add(new OrderValues(column, content));
        }
      }
    }
    allLabels = labels.values().toArray(Labels[]::new);
    idLabels = layout.id().stream().map(labels::get).toArray(Labels[]::new);
  }

  /** Whether the user has left the order to be found. */
  static boolean isOrderOpen(Layout layout, ReadOptions options) {
    return options.columns().time() == null
        && !options.has(Rule.KEEP_ORDER)
        && (layout.time().isEmpty() || !options.has(Rule.SORT_TIME));
  }

  /** Stops keeping the other columns, unless they are named as ids or cost next to nothing. */
  void keepOnly(Set<Integer> ids, Set<Integer> sortedBy) {
    labels
        .entrySet()
        .removeIf(
            entry ->
                !ids.contains(entry.getKey())
                    && !named.contains(entry.getKey())
                    && !entry.getValue().seldomChanges());
    allLabels = labels.values().toArray(Labels[]::new);
    orders.removeIf(order -> !sortedBy.contains(order.column()));
  }

  void add(Row row, double px, double py) {
    grouped = null;
    x.add(px);
    y.add(py);
    if (times != null) {
      times.add(row);
    }
    for (Labels column : allLabels) {
      column.add(row);
    }
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).add(row);
    }
    if (size() > reading.limits().points()
        && Stream.of(idLabels).allMatch(id -> id.latestCount() > reading.limits().points())) {
      throw reading.fault(row.line(), reading.limits().pointsExceeded());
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

  /** The columns that have several values, and are known for every row. */
  List<Integer> possibleIds() {
    return labels.keySet().stream()
        .filter(i -> labels(i).isComplete() && labels(i).names().size() > 1)
        .toList();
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
      id.forEach(column -> divide(curveOf, labels(column).codes(), labels(column).names(), runs));
      grouped = Arrangement.grouped(curveOf);
      groupedBy = id;
    }
    return grouped;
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

  Arrangement arranged(Way way) {
    return sorted(timed(grouped(way.id())), way.order());
  }

  /** Without the rows that lack a time in a curve that has times, if the result depends on them. */
  Arrangement timed(Arrangement curves) {
    RowTimes known = times;
    if (known == null || !known.isNeeded() || known.firstLineWithout() == 0) {
      return curves;
    }
    BitSet lost = new BitSet();
    for (int curve = 0; curve < curves.curves(); curve++) {
      if (curves.rowsOf(curve).anyMatch(row -> !Double.isNaN(known.seconds(row)))) {
        curves.rowsOf(curve).filter(row -> Double.isNaN(known.seconds(row))).forEach(lost::set);
      }
    }
    return curves.keeping(row -> !lost.get(row));
  }

  Arrangement sorted(Arrangement curves, int order) {
    return order == Way.FILE
        ? curves
        : curves.sortedBy(
            order == Way.TIME ? requireNonNull(times)::seconds : order(order).values()::get);
  }

  /** The distance between two rows, in the table's own units. */
  double step(int from, int to) {
    double east = x.get(to) - x.get(from);
    double north = y.get(to) - y.get(from);
    east -= degrees ? 360 * Math.rint(east / 360) : 0;
    return Math.sqrt(east * east + north * north);
  }

  /** Seconds, or NaN. */
  double time(int row) {
    return times != null && times.isUsable() ? times.seconds(row) : Double.NaN;
  }
}
