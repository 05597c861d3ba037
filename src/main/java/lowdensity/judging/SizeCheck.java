package lowdensity.judging;

import java.util.Locale;
import java.util.Optional;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Summary;

/**
 * Our number of curves and their mean size beside the paper's Table 1: the one way to tell whether
 * unknown files are likely to be its set.
 */
public record SizeCheck(Published paper, int curves, double meanPoints) {
  /** Copies of one set differ by a few curves, and by how they are cleaned. */
  public static final double TOLERANCE = 0.1;

  /** Empty unless the data may be the paper's, and all of its curves were measured. */
  public static Optional<SizeCheck> of(DatasetEntry set, Results results) {
    Published paper = set.published();
    if (paper == null
        || set.sampled()
        || !(Verdict.mayBeThePapers(set) || set.origin() == Origin.RELATED)) {
      return Optional.empty();
    }
    Summary ours = results.figures(set, results.settings().bestMethod());
    return Optional.of(new SizeCheck(paper, ours.curves(), ours.meanPoints()));
  }

  /** Whether some cut of this data has about as many curves as the paper's whole set. */
  public static boolean isNearlyWhole(DatasetEntry set, Results results) {
    return results.sets().stream()
        .filter(other -> other.identity().descriptor().equals(set.identity().descriptor()))
        .flatMap(other -> of(other, results).stream())
        .anyMatch(check -> isNear(check.curves, check.paper.sourceCurves()));
  }

  /** Table 2's count also fits, unless it is a sample's: for Gull it is half that of Table 1. */
  public boolean countFits() {
    return isNear(curves, paper.sourceCurves())
        || (!paper.sample() && isNear(curves, paper.curves()));
  }

  public boolean sizeFits() {
    return isNear(meanPoints, paper.meanPoints());
  }

  private static boolean isNear(double ours, double published) {
    return Math.abs(ours - published) <= TOLERANCE * published;
  }

  /** Both pairs of figures, and the outcome. */
  public String account() {
    return String.format(
        Locale.ROOT,
        "%d curves of %.1f points on average, and Table 1 has %d of %.1f: %s",
        curves,
        meanPoints,
        paper.sourceCurves(),
        paper.meanPoints(),
        outcome());
  }

  public String outcome() {
    if (countFits()) {
      return sizeFits() ? "fits" : "the mean size differs";
    }
    return sizeFits() ? "the count differs" : "both differ";
  }
}
