package lowdensity.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lowdensity.measure.Bounds.Ending;

/** Counts the curves on which a search for one quantity ended early, by what stopped it. */
public final class WideBounds {
  private final Quantity quantity;
  private final Map<Ending, Integer> curves = new EnumMap<>(Ending.class);

  public WideBounds(Quantity quantity) {
    this.quantity = quantity;
  }

  public void add(MeasuredCurve curve) {
    curve.measurements().stream()
        .filter(found -> found.meter().quantity() == quantity)
        .map(found -> found.bounds().ending())
        .filter(ending -> ending != Ending.SETTLED)
        .distinct()
        .forEach(ending -> curves.merge(ending, 1, Integer::sum));
  }

  /** One for each cause. That of the work limit ends in the advice, which may be empty. */
  public List<String> warnings(String advice) {
    List<String> warnings = new ArrayList<>();
    curves.forEach(
        (ending, count) -> {
          boolean work = ending == Ending.WORK_LIMIT;
          warnings.add(
              "on %s the search reached %s, so %s is only known to lie between the value and the upper bound%s"
                  .formatted(
                      count + (count == 1 ? " curve" : " curves"),
                      work ? "its work limit" : "the precision of the coordinates",
                      quantity.symbol(),
                      work
                          ? advice
                          : "; more work would not help, but rounding points that nearly coincide"
                              + " may"));
        });
    return warnings;
  }
}
