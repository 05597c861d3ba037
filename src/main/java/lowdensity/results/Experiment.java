package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Plan;
import lowdensity.track.Projection;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run: what to compute on which sets.
 *
 * @param datasets names of descriptors; all if empty
 * @param methods the names of built-in methods, and of those in {@code families} and {@code
 *     outside}
 * @param sample how many curves to draw from each set; all if 0
 * @param seed for the sample and the stand-ins
 * @param variants ways of preparing each curve; the first is the baseline for the others
 * @param timing whether to time the methods, on the sets
 * @param scaling whether to time them, and the paper's algorithms, on synthetic inputs of growing
 *     size too
 * @param cuts a set that has any is measured once for each, and not as its descriptor splits it
 * @param packedness how to measure c, if at all
 * @param compact whether rows and inputs are stored in few bytes, for very many curves
 * @param verifyUpper whether each upper bound on λ is checked, as by {@code verify --upper}
 */
public record Experiment(
    String name,
    String title,
    List<String> datasets,
    List<String> methods,
    Index index,
    int sample,
    int seed,
    List<Variant> variants,
    boolean timing,
    List<Cut> cuts,
    @JsonSetter(nulls = Nulls.SET) @Nullable PackednessSettings packedness,
    boolean compact,
    boolean scaling,
    List<FamilyMethod> families,
    List<OutsideMethod> outside,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean verifyUpper) {
  public static final String EXACT = Method.EXACT.toString();

  /**
   * One way of preparing a curve.
   *
   * @param minStep fixes within this many metres of the last one kept are dropped
   */
  public record Variant(String name, Projection projection, double minStep) {
    public Plan.Preparation preparation() {
      return new Plan.Preparation(projection, minStep);
    }
  }

  /**
   * One way of splitting the tracks of a set, which gets rows of its own.
   *
   * @param splitGaps in seconds, like {@code splitStops}; 0 for never
   */
  public record Cut(
      String dataset,
      String name,
      String title,
      double splitGaps,
      double splitStops,
      double stopRadius,
      int minPoints) {}

  /**
   * The settings for c, which is measured on the baseline.
   *
   * @param squaresLimit {@code squares} takes quadratic time, and so is left out for a curve of
   *     more points than this
   */
  public record PackednessSettings(double epsilon, int squaresLimit) {}

  /** The same with another sample size and seed. */
  public Experiment withSample(int size, int otherSeed) {
    return new Experiment(
        name,
        title,
        datasets,
        methods,
        index,
        size,
        otherSeed,
        variants,
        timing,
        cuts,
        packedness,
        compact,
        scaling,
        families,
        outside,
        verifyUpper);
  }

  /** The variant that the paper's tables are made from. */
  public Variant baseline() {
    return variants.get(0);
  }

  /** Whether its report is the paper's tables and histograms: it varies, times and adds nothing. */
  @com.fasterxml.jackson.annotation.JsonIgnore
  public boolean isLikeThePaper() {
    return variants.size() == 1 && !timing && packedness == null;
  }

  /** Whether its report has a place for the densest curve of this set. */
  public boolean wouldDraw(DatasetEntry set) {
    return set.isNetwork() ? packedness == null : isLikeThePaper();
  }

  /** Whether the licence also allows it. */
  public boolean draws(DatasetEntry set) {
    return wouldDraw(set) && set.provenance().pictures();
  }

  /** Whether it is about the methods themselves, and so draws where each does worst. */
  public boolean comparesMethods() {
    return methods.contains(EXACT) && (timing || !families.isEmpty() || !outside.isEmpty());
  }

  public Optional<FamilyMethod> family(String method) {
    return families.stream().filter(family -> family.name().equals(method)).findFirst();
  }

  public Optional<OutsideMethod> outside(String method) {
    // No stream, since this is asked for every stored row.
    for (OutsideMethod other : outside) {
      if (other.name().equals(method)) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  /** The outside methods that we start ourselves. */
  public List<OutsideMethod> commands() {
    return outside.stream().filter(OutsideMethod::runsHere).toList();
  }

  /** The factor that is proved for a method, which a mere claim is not. */
  public OptionalInt factor(String method) {
    int factor =
        DensityMeter.builtIn(method)
            .map(Method::factor)
            .or(() -> family(method).map(FamilyMethod::factor))
            .orElse(0);
    return factor == 0 ? OptionalInt.empty() : OptionalInt.of(factor);
  }

  /** Orders methods by their guarantee. */
  public Comparator<String> bestFirst() {
    return Comparator.comparingInt(method -> factor(method).orElse(Integer.MAX_VALUE));
  }

  /** The method with the best guarantee. A run with an outside method always has the exact one. */
  public String bestMethod() {
    return Collections.min(methods, bestFirst());
  }
}
