package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.track.Projection;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run: what to compute on which sets.
 *
 * @param datasets names of descriptors; all if empty
 * @param sample how many curves to draw from each set; all if 0
 * @param seed for the sample and the stand-ins
 * @param variants ways of preparing each curve; the first is the baseline for the others
 * @param timing whether to time the methods, on the sets and on synthetic inputs of growing size
 * @param cuts a set that has any is measured once for each, and not as its descriptor splits it
 * @param packedness how to measure c, if at all
 * @param compact whether rows and inputs are stored in few bytes, for very many curves
 */
public record Experiment(
    String name,
    String title,
    List<String> datasets,
    List<Method> methods,
    Index index,
    int sample,
    int seed,
    List<Variant> variants,
    boolean timing,
    List<Cut> cuts,
    @JsonSetter(nulls = Nulls.SET) @Nullable PackednessSettings packedness,
    boolean compact) {

  /**
   * One way of preparing a curve.
   *
   * @param minStep fixes within this many metres of the last one kept are dropped
   */
  public record Variant(String name, Projection projection, double minStep) {}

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
        compact);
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

  /** The method with the best guarantee. */
  public Method bestMethod() {
    return Collections.min(methods, Comparator.comparingInt(Method::factor));
  }
}
