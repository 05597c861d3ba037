package lowdensity.report.paper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.catalogue.Recognition;
import lowdensity.judging.Claim;
import lowdensity.judging.SizeCheck;
import lowdensity.judging.Verdict;
import lowdensity.report.page.Findings;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;

/** The sentences on the verdicts and on the paper's two claims. */
public final class PaperFindings {
  private PaperFindings() {}

  public static List<String> of(Results results) {
    List<String> sentences = new ArrayList<>(List.of(overview(results)));
    for (DatasetEntry set : results.sets()) {
      Published paper = set.published();
      if (paper != null && List.of(Origin.ORIGINAL, Origin.UNRECOGNISED).contains(set.origin())) {
        sentences.add(verdict(set, paper, results));
      }
    }
    if (sentences.size() > 1) {
      sentences.add(
          "The paper's digits are not matched. Its undefined 4-approximation does not explain that:"
              + " one ball for each segment already finds more on Truck and Bus. Another way to"
              + " count could, as the experiment gap shows, but we cannot tell what the authors'"
              + " program did. We call a row consistent if each exact figure is from 1 to 4 times"
              + " the published one.");
    }
    List<DatasetEntry> sets = testingTheClaims(results);
    // Cuts of one set would count as several.
    if (!sets.isEmpty() && results.settings().cuts().isEmpty()) {
      for (Claim claim : Claim.values()) {
        sentences.add(claim(claim, sets, results));
      }
    }
    return sentences;
  }

  private static String overview(Results results) {
    String best = results.settings().bestMethod();
    List<DatasetEntry> sets = Findings.pooled(results.sets());
    Function<DatasetEntry, Summary> of = set -> results.figures(set, best);
    Comparator<DatasetEntry> byMedian =
        Comparator.comparingDouble(set -> of.apply(set).medianLambda());
    Function<DatasetEntry, String> median =
        set -> Decimals.exact(of.apply(set).medianLambda()) + " in " + set.label();
    DatasetEntry densest =
        Collections.max(sets, Comparator.comparingInt(set -> of.apply(set).maxLambda()));
    String least = median.apply(Collections.min(sets, byMedian));
    String range =
        sets.size() == 1
            ? least
            : "from " + least + " to " + median.apply(Collections.max(sets, byMedian));
    String where = sets.size() == 1 ? "" : ", in " + densest.title();
    return "By the %s method, the median λ is %s, and the densest curve has λ = %s%s."
        .formatted(best, range, of.apply(densest).maxLambda(), where);
  }

  /** The sets on which the paper's claims are counted. The macros count them all together. */
  static List<DatasetEntry> testingTheClaims(Results results) {
    return Findings.evidence(
        results.sets().stream().filter(set -> set.published() != null).toList());
  }

  private static String verdict(DatasetEntry set, Published paper, Results results) {
    String best = results.settings().bestMethod();
    Summary ours = results.figures(set, best);
    return String.format(
        Locale.ROOT,
        "%s %s Its greatest and median λ are %d and %s (%s), against the published %d and %s."
            + " Verdict: %s.%s",
        set.title(),
        standing(set) + sizes(set, results),
        ours.maxLambda(),
        Decimals.exact(ours.medianLambda()),
        best,
        paper.maxLambda(),
        Decimals.exact(paper.medianLambda()),
        Verdict.of(set, results).text(),
        set.origin() == Origin.UNRECOGNISED
            ? " If you know it to be the paper's set, say so with --vouch %1$s (make: VOUCH=%1$s)."
                .formatted(set.identity().descriptor())
            : "");
  }

  private static String standing(DatasetEntry set) {
    if (set.origin() == Origin.UNRECOGNISED) {
      return "comes from files that are not recognised.";
    }
    if (set.provenance().hasReservation()) {
      return "is the paper's own set, but "
          + set.provenance().reservation()
          + ", so its curves may not be quite the paper's.";
    }
    return set.identity().recognisedBy() == Recognition.VOUCHED
        ? "is the paper's own set on the user's word."
        : "is the paper's own set.";
  }

  /** Only where nothing but the sizes speaks for the data. */
  private static String sizes(DatasetEntry set, Results results) {
    List<Recognition> unchecked =
        List.of(Recognition.NONE, Recognition.VOUCHED, Recognition.UNSEEN);
    return unchecked.contains(set.identity().recognisedBy())
        ? SizeCheck.of(set, results).map(check -> " It has " + check.account() + ".").orElse("")
        : "";
  }

  /** Only the paper's own data can test its claim, so other data is counted apart. */
  private static String claim(Claim claim, List<DatasetEntry> sets, Results results) {
    String best = results.settings().bestMethod();
    Predicate<DatasetEntry> here = set -> claim.holds(results.figures(set, best));
    Predicate<DatasetEntry> there = set -> claim.holds(requireNonNull(set.published()));
    List<DatasetEntry> own =
        sets.stream()
            .filter(set -> set.origin() == Origin.ORIGINAL || set.origin() == Origin.PART)
            .toList();
    List<DatasetEntry> others = sets.stream().filter(set -> !own.contains(set)).toList();
    List<DatasetEntry> lost =
        own.stream()
            .filter(set -> set.origin() == Origin.ORIGINAL && there.test(set) && !here.test(set))
            .toList();
    StringBuilder text = new StringBuilder("The paper's claim of a " + claim.text());
    if (own.isEmpty()) {
      text.append(" is not tested here, since no set is known to be its own.");
    } else {
      text.append(" holds, by the " + best + " method, for " + share(own, here))
          .append(" of its own sets that are here (" + Findings.origins(own) + ");")
          .append(" in the paper, for " + share(own, there) + ".");
    }
    if (!lost.isEmpty()) {
      text.append(" For " + Findings.titles(lost) + " it holds in the paper and fails here.");
    }
    if (!others.isEmpty()) {
      text.append(" Of the other data (" + Findings.origins(others) + "), it holds for ")
          .append(share(others, here) + ".");
    }
    return text.toString();
  }

  private static String share(List<DatasetEntry> sets, Predicate<DatasetEntry> holds) {
    return sets.stream().filter(holds).count() + " of " + sets.size();
  }
}
