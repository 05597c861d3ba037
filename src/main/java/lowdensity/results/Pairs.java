package lowdensity.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Two values of each curve that two lists share, joined by data set and curve with Tablesaw. */
public final class Pairs {
  private final DoubleColumn first;
  private final DoubleColumn second;

  private Pairs(Table joined) {
    first = joined.doubleColumn("first");
    second = joined.doubleColumn("second");
  }

  public static Pairs of(List<? extends CurveValue> first, List<? extends CurveValue> second) {
    // Tablesaw joins on a number many times faster than on two texts.
    Map<List<String>, Integer> keys = new HashMap<>();
    return new Pairs(
        table("first", first, keys).joinOn("key").with(table("second", second, keys)).join());
  }

  private static Table table(
      String name, List<? extends CurveValue> rows, Map<List<String>, Integer> keys) {
    int[] key = new int[rows.size()];
    for (int i = 0; i < key.length; i++) {
      List<String> curve = List.of(rows.get(i).dataset(), rows.get(i).curve());
      keys.putIfAbsent(curve, keys.size());
      key[i] = keys.getOrDefault(curve, 0);
    }
    return Table.create(
        name,
        IntColumn.create("key", key),
        DoubleColumn.create(name, rows.stream().mapToDouble(CurveValue::value)));
  }

  public int size() {
    return first.size();
  }

  public double first(int i) {
    return first.getDouble(i);
  }

  public double second(int i) {
    return second.getDouble(i);
  }
}
