package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import lowdensity.storage.Decimals;

/**
 * A family of balls that an experiment file defines, and what was proved of it.
 *
 * @param group the name of its table, which the lattices of a sweep over the pitch share
 * @param lattice {@code square} or {@code triangular}; empty for a list of centres
 * @param centres x1, y1, x2, y2 and so on; empty for a lattice
 * @param factor 0 if there is no proof
 * @param uncovered in that case, the x and y of a centre that it does not cover
 */
public record FamilyMethod(
    String name,
    String group,
    String lattice,
    double pitch,
    double reach,
    List<Double> centres,
    boolean turning,
    int balls,
    int factor,
    List<Double> uncovered) {
  public static final String NO_GUARANTEE = "no guarantee";

  @JsonIgnore
  public boolean isInSweep() {
    return !group.equals(name);
  }

  /** What was proved, in a sentence without its full stop. */
  public String account() {
    String size = name + " has " + balls + (balls == 1 ? " ball" : " balls") + " a segment, and ";
    return factor > 0
        ? size + "a proved factor of " + factor
        : size
            + NO_GUARANTEE
            + ": its balls do not safely cover a ball of their size centred at ("
            + Decimals.significant(uncovered.get(0), 6)
            + ", "
            + Decimals.significant(uncovered.get(1), 6)
            + "), in segment lengths from the midpoint. Try "
            + (lattice.isEmpty()
                ? "another centre near there"
                : "a longer reach or a smaller pitch");
  }
}
