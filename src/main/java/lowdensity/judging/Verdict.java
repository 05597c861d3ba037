package lowdensity.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.catalogue.Recognition;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.track.Projection;

/**
 * Whether a published row agrees with ours. The paper's values come from an unspecified
 * 4-approximation, so its digits cannot be matched; but each must satisfy published ≤ exact ≤ 4 ×
 * published.
 *
 * @param comparable whether the two rows may describe the same data, at least in part
 */
public record Verdict(String text, boolean comparable) {
  public static final String CONSISTENT = "consistent";

  /** Judges the paper's whole set and unknown files, if they are prepared as the paper's were. */
  public static Verdict of(DatasetEntry set, Results results) {
    Published paper = set.published();
    if (set.origin() == Origin.RELATED) {
      return new Verdict("none: not the sizes of Table 1", false);
    } else if (paper == null || !mayBeThePapers(set)) {
      return new Verdict("not compared", false);
    }
    Optional<Resampling> samples = Resampling.of(set, results);
    if (samples.isPresent()) {
      return marked(samples.get().verdict(), set);
    } else if (set.origin() == Origin.PART || set.sampled()) {
      return new Verdict("none: part of the set", true);
    } else if (paper.sample()) {
      return new Verdict("none: the paper used a sample", true);
    } else if (!hasThePapersSettings(results.settings()) || set.isCut()) {
      return new Verdict("none: other settings", true);
    }
    Summary exact = results.figures(set, Experiment.EXACT);
    // A folder of format 1 may have lost rows unnoticed.
    if (set.identity().recognisedBy() == Recognition.CHECKSUM
        && 2 * exact.curves() < paper.curves()) {
      return new Verdict("none: too few curves", true);
    }
    List<String> outside = new ArrayList<>();
    for (Statistic statistic : Statistic.values()) {
      if (!statistic.isConsistent(paper, statistic.of(exact))) {
        outside.add(statistic.key());
      }
    }
    return marked(
        outside.isEmpty() ? CONSISTENT : "inconsistent: " + String.join(", ", outside), set);
  }

  private static Verdict marked(String text, DatasetEntry set) {
    boolean unknown = set.origin() == Origin.UNRECOGNISED;
    return new Verdict(unknown ? text + " (unverified)" : set.provenance().mark(text), true);
  }

  static boolean mayBeThePapers(DatasetEntry set) {
    return List.of(Origin.ORIGINAL, Origin.UNRECOGNISED, Origin.PART).contains(set.origin());
  }

  static boolean hasThePapersSettings(Experiment settings) {
    return settings.methods().contains(Experiment.EXACT)
        && settings.baseline().projection() == Projection.NONE
        && settings.baseline().minStep() == 0;
  }
}
