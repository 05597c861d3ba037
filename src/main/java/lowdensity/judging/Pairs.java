package lowdensity.judging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lowdensity.results.CurveValue;

/** Two values of each curve that two lists share, in the order of the first list. */
public final class Pairs {
  private final List<CurveValue> first = new ArrayList<>();
  private final List<CurveValue> second = new ArrayList<>();

  private Pairs() {}

  /** Each list has a curve at most once. */
  public static Pairs of(List<? extends CurveValue> first, List<? extends CurveValue> second) {
    Map<String, Map<String, CurveValue>> bySet = new HashMap<>();
    for (CurveValue row : second) {
      bySet.computeIfAbsent(row.dataset(), set -> new HashMap<>()).put(row.curve(), row);
    }
    Pairs pairs = new Pairs();
    for (CurveValue row : first) {
      CurveValue other = bySet.getOrDefault(row.dataset(), Map.of()).get(row.curve());
      if (other != null) {
        pairs.first.add(row);
        pairs.second.add(other);
      }
    }
    return pairs;
  }

  public int size() {
    return first.size();
  }

  public double first(int i) {
    return first.get(i).value();
  }

  public double second(int i) {
    return second.get(i).value();
  }
}
