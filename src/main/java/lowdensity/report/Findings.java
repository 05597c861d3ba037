package lowdensity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.density.Method;
import lowdensity.results.Claim;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.results.Verdict;
import lowdensity.storage.Decimals;

/** The sentences that open a report. Every figure in them is computed. */
final class Findings {
  private Findings() {}

  /**
   * The sets that a conclusion may rest on: the real ones, or the stand-ins if there is no other.
   */
  static List<DatasetEntry> evidence(List<DatasetEntry> sets) {
    List<DatasetEntry> real =
        sets.stream().filter(set -> set.origin() != Origin.SYNTHETIC).toList();
    return real.isEmpty() ? sets : real;
  }

  /** The sets on which the paper's claims are counted, on the page and in the macros alike. */
  static List<DatasetEntry> testingTheClaims(Results results) {
    return evidence(results.sets().stream().filter(set -> set.published() != null).toList());
  }

  static String kind(List<DatasetEntry> evidence) {
    return evidence.get(0).origin() == Origin.SYNTHETIC ? "synthetic" : "real";
  }

  static String titles(List<DatasetEntry> sets) {
    List<String> titles =
        sets.stream()
            .map(set -> set.origin() == Origin.SYNTHETIC ? set.label() : set.title())
            .toList();
    int last = titles.size() - 1;
    return last < 0
        ? "none"
        : last == 0
            ? titles.get(0)
            : String.join(", ", titles.subList(0, last)) + " and " + titles.get(last);
  }

  /** Such as "1 original, 3 part, 8 substitute". */
  static String origins(List<DatasetEntry> sets) {
    return sets.stream()
        .collect(Collectors.groupingBy(DatasetEntry::origin, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  /** What every report starts with: whose data this is, and whether every search finished. */
  static List<String> basis(Results results) {
    List<String> sentences = new ArrayList<>();
    long curves =
        results.sets().stream()
            .mapToLong(set -> results.measured(set, results.settings().bestMethod()).size())
            .sum();
    boolean standIns = results.sets().stream().anyMatch(set -> set.origin() == Origin.SYNTHETIC);
    sentences.add(
        "This run measured "
            + curves
            + " curves in "
            + results.sets().size()
            + (results.sets().size() == 1 ? " data set: " : " data sets: ")
            + origins(results.sets())
            + "."
            + (standIns
                ? " Synthetic rows are generated stand-ins, and say nothing about real movement or"
                    + " about the paper."
                : ""));
    long open =
        results.rows().stream()
            .filter(row -> row.method() == Method.EXACT && row.lambda() < row.upperBound())
            .count();
    if (open > 0) {
      sentences.add(
          "On "
              + open
              + " curves the exact search reached its work limit; their λ is a lower bound.");
    }
    return sentences;
  }

  /** The verdicts and the paper's two claims. */
  static List<String> onThePaper(Results results) {
    List<String> sentences = new ArrayList<>();
    Method best = results.settings().bestMethod();
    for (DatasetEntry set : results.sets()) {
      Published paper = set.published();
      if (paper != null && set.origin() == Origin.ORIGINAL) {
        Summary ours = Summary.of(results.measured(set, best));
        sentences.add(
            set.title()
                + " is the paper's own set. Its greatest and median λ are "
                + ours.maxLambda()
                + " and "
                + Decimals.exact(ours.medianLambda())
                + " ("
                + best
                + "), against the published "
                + paper.maxLambda()
                + " and "
                + Decimals.exact(paper.medianLambda())
                + ". Verdict: "
                + Verdict.of(set, results).text()
                + ". The digits cannot be matched, since the paper does not define its"
                + " 4-approximation.");
      }
    }
    List<DatasetEntry> sets = testingTheClaims(results);
    for (Claim claim : sets.isEmpty() ? List.<Claim>of() : List.of(Claim.values())) {
      List<DatasetEntry> holding =
          sets.stream()
              .filter(set -> claim.holds(Summary.of(results.measured(set, best))))
              .toList();
      List<Published> papers =
          sets.stream().map(DatasetEntry::published).filter(Objects::nonNull).toList();
      List<DatasetEntry> lost =
          sets.stream()
              .filter(
                  set ->
                      set.origin() == Origin.ORIGINAL
                          && set.published() != null
                          && claim.holds(set.published())
                          && !holding.contains(set))
              .toList();
      sentences.add(
          "The claim "
              + claim.text()
              + " holds for "
              + holding.size()
              + " of "
              + sets.size()
              + " "
              + kind(sets)
              + " sets ("
              + best
              + ")"
              + (kind(sets).equals("synthetic")
                  ? "."
                  : "; in the paper, on its own data, for "
                      + papers.stream().filter(claim::holds).count()
                      + " of "
                      + papers.size()
                      + ".")
              + (lost.isEmpty()
                  ? ""
                  : " For " + titles(lost) + " it holds in the paper and fails here."));
    }
    return sentences;
  }
}
