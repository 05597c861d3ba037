package lowdensity.results;

import java.util.StringJoiner;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.density.Method;
import lowdensity.storage.Decimals;
import lowdensity.track.Projection;

/**
 * Whether a published row agrees with ours. The paper's values come from an unspecified
 * 4-approximation, so its digits cannot be matched; but each must satisfy published ≤ exact ≤ 4 ×
 * published.
 *
 * @param comparable whether the two rows describe the same data, at least in part
 */
public record Verdict(String text, boolean comparable) {
  public static final String CONSISTENT = "consistent";

  /** Judges only the paper's whole set, prepared as the paper prepared it. */
  public static Verdict of(DatasetEntry set, Results results) {
    Published paper = set.published();
    Experiment.Variant baseline = results.settings().baseline();
    if (paper == null || (set.origin() != Origin.ORIGINAL && set.origin() != Origin.PART)) {
      return new Verdict("not compared", false);
    } else if (set.origin() == Origin.PART) {
      return new Verdict("none: part of the set", true);
    } else if (paper.sample()) {
      return new Verdict("none: the paper used a sample", true);
    } else if (!results.settings().methods().contains(Method.EXACT)
        || baseline.projection() != Projection.NONE
        || baseline.minStep() > 0) {
      return new Verdict("none: other settings", true);
    }
    Summary exact = Summary.of(results.measured(set, Method.EXACT));
    StringJoiner outside = new StringJoiner(", ", "inconsistent: ", "").setEmptyValue(CONSISTENT);
    check(outside, "max", paper.maxLambda(), exact.maxLambda());
    check(outside, "median", paper.medianLambda(), exact.medianLambda());
    // The paper prints the ratio to three places.
    check(
        outside,
        "ratio",
        paper.medianRatio(),
        Double.parseDouble(Decimals.fixed(exact.medianRatio(), 3)));
    return new Verdict(outside.toString(), true);
  }

  private static void check(StringJoiner outside, String figure, double published, double exact) {
    if (exact < published || exact > 4 * published) {
      outside.add(figure);
    }
  }
}
