package lowdensity.judging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lowdensity.results.CurveValue;

/** Two values of one curve. */
public record Pair(double first, double second) {
  /**
   * For each curve that two lists share, in the order of the first. Each has a curve at most once.
   */
  public static List<Pair> of(List<? extends CurveValue> first, List<? extends CurveValue> second) {
    Map<String, Map<String, CurveValue>> bySet = new HashMap<>();
    for (CurveValue row : second) {
      bySet.computeIfAbsent(row.dataset(), set -> new HashMap<>()).put(row.curve(), row);
    }
    List<Pair> pairs = new ArrayList<>();
    for (CurveValue row : first) {
      CurveValue other = bySet.getOrDefault(row.dataset(), Map.of()).get(row.curve());
      if (other != null) {
        pairs.add(new Pair(row.value(), other.value()));
      }
    }
    return pairs;
  }
}
