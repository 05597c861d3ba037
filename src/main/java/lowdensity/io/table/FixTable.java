package lowdensity.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * The fixes of a table in file order, with the columns that name and order its curves, or might.
 */
final class FixTable {
  final Doubles x = new Doubles();
  final Doubles y = new Doubles();

  /** By column. */
  final Map<Integer, Labels> labels = new TreeMap<>();

  final List<OrderValues> orders = new ArrayList<>();
  final @Nullable RowTimes times;
  private final Reading reading;
  private final boolean degrees;
  private final Labels[] allLabels;
  private final Labels[] idLabels;

  FixTable(Layout layout, Sample sample, @Nullable RowTimes times, Reading reading) {
    this.times = times;
    this.reading = reading;
    degrees = layout.coordinates() == Coordinates.DEGREES;
    ReadOptions options = reading.options();
    Header header = new Header(layout.header());
    layout.id().forEach(column -> labels.put(column, new Labels(column, Labels.Need.ALL)));
    if (options.columns().id() == null) {
      keepNamedIds(header, sample);
    }
    boolean orderOpen =
        options.columns().time() == null
            && !options.has(Rule.KEEP_ORDER)
            && (layout.time().isEmpty() || isCoarse(sample, layout.time()));
    for (int column = 0; column < Math.max(sample.width(), header.size()); column++) {
      boolean isTime = layout.time().contains(column);
      // Without a header, what was taken for the time may be the id.
      if (!layout.position().columns().contains(column)
          && !layout.id().contains(column)
          && !(isTime && header.size() > 0)) {
        Content content = sample.content(column);
        boolean varied = 4 * Set.copyOf(sample.values(column)).size() > sample.size();
        if (options.columns().id() == null
            && !(varied && (content == Content.MEASURE || content == Content.TIME))) {
          labels.putIfAbsent(column, new Labels(column, Labels.Need.TRIAL));
        }
        if (orderOpen && !isTime && content != Content.TEXT && content != Content.EMPTY) {
          orders.add(new OrderValues(column, content));
        }
      }
    }
    allLabels = labels.values().toArray(Labels[]::new);
    idLabels = layout.id().stream().map(labels::get).toArray(Labels[]::new);
  }

  /** The first rows do not settle which of the columns with an id's name it is. */
  private void keepNamedIds(Header header, Sample sample) {
    List<Integer> sure = IdColumns.sure(header);
    boolean settled =
        sure.stream().anyMatch(i -> IdColumns.isCertain(header, i) && !sample.present(i).isEmpty());
    header
        .columns()
        .filter(i -> sure.contains(i) || (!settled && IdColumns.isLikely(header, i)))
        .forEach(
            i ->
                labels.putIfAbsent(
                    i,
                    new Labels(
                        i,
                        sure.contains(i) && IdColumns.isCertain(header, i)
                            ? Labels.Need.ALL
                            : Labels.Need.UNLESS_IT_NAMES_ROWS)));
  }

  /** Whether times repeat, so that another column may order the rows more finely. */
  private static boolean isCoarse(Sample sample, List<Integer> time) {
    return time.stream()
        .allMatch(column -> 2 * Set.copyOf(sample.values(column)).size() < sample.size());
  }

  void add(Row row, double px, double py) {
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
