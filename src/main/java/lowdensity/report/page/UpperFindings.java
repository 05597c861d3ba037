package lowdensity.report.page;

import java.util.ArrayList;
import java.util.List;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.UpperCheck;

/** Says how many upper bounds on λ the independent check confirmed, and names the others. */
final class UpperFindings {
  private static final int NAMES_SHOWN = 10;

  private UpperFindings() {}

  /** Nothing for a run that did not ask for the check. */
  static List<String> of(Results results) {
    int proved = 0;
    List<String> refuted = new ArrayList<>();
    List<String> undecided = new ArrayList<>();
    for (DatasetEntry set : results.sets()) {
      UpperCheck check = set.upperBounds();
      if (check == null) {
        return List.of();
      }
      proved += check.proved();
      check.refuted().forEach(curve -> refuted.add(curve + " of " + set.title()));
      check.undecided().forEach(curve -> undecided.add(curve + " of " + set.title()));
    }
    int all = proved + refuted.size() + undecided.size();
    String confirmed =
        "A second program, independent of the search, confirmed the upper bound on λ for %s of the %s %s%s."
            .formatted(
                proved,
                all,
                kind(results.sets()),
                results.settings().cuts().isEmpty() ? "" : ", counting each way of splitting");
    String sentence =
        confirmed + (undecided.isEmpty() ? "" : " It left undecided: " + names(undecided) + ".");
    return refuted.isEmpty()
        ? List.of(sentence)
        : List.of(
            "Warning: the upper bound on λ is false for "
                + names(refuted)
                + ". Please report it, unless verify --upper puts that down to the edge of the"
                + " tolerance.",
            sentence);
  }

  private static String kind(List<DatasetEntry> sets) {
    long networks = sets.stream().filter(DatasetEntry::isNetwork).count();
    return networks == 0 ? "curves" : networks == sets.size() ? "networks" : "curves and networks";
  }

  private static String names(List<String> curves) {
    int more = curves.size() - NAMES_SHOWN;
    return more > 0
        ? String.join("; ", curves.subList(0, NAMES_SHOWN))
            + "; and "
            + more
            + " more in the manifest"
        : String.join("; ", curves);
  }
}
