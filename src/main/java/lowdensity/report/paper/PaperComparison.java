package lowdensity.report.paper;

import static lowdensity.report.paper.PaperTables.CURVES;
import static lowdensity.report.paper.PaperTables.MAX;
import static lowdensity.report.paper.PaperTables.MEDIAN;
import static lowdensity.report.paper.PaperTables.RATIO;
import static lowdensity.report.paper.PaperTables.best;
import static lowdensity.report.paper.PaperTables.figures;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lowdensity.catalogue.Published;
import lowdensity.judging.Claim;
import lowdensity.judging.SizeCheck;
import lowdensity.judging.Verdict;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;

/** Our figures beside the published ones. */
public final class PaperComparison {
  private PaperComparison() {}

  public static ReportTable verdicts(Results results) {
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (Object side : List.of("published", results.settings().bestMethod())) {
      table.columns(CURVES.under(side), MAX.under(side), MEDIAN.under(side), RATIO.under(side));
    }
    table.columns(Column.text("verdict", "Verdict"));
    for (DatasetEntry set : results.sets()) {
      Published paper = set.published();
      Verdict verdict = Verdict.of(set, results);
      if (paper != null) {
        table.row(
            set,
            paper.curves(),
            paper.maxLambda(),
            Decimals.exact(paper.medianLambda()),
            Decimals.fixed(paper.medianRatio(), 3));
        if (verdict.comparable()) {
          Summary best = best(set, results);
          table.cells(best.curves());
          figures(table, best);
        } else {
          table.cells("", "", "", "");
        }
        table.cells(verdict.text());
      }
    }
    return table.build(
        "comparison",
        "The published Table 2 beside ours. Consistent means published ≤ exact ≤ 4 × published for"
            + " all three figures. The paper's whole set gets a verdict, and unrecognised files an"
            + " unverified one. Other data is not compared. The published figures are of the"
            + " paper's data, whatever the origin of ours. The paper's Table 2 has fewer curves"
            + " than its Table 1.");
  }

  public static ReportTable sizes(Results results) {
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (String side : List.of("published", "ours")) {
      table.columns(CURVES.under(side), Column.number("mean_points", "Mean points").under(side));
    }
    table.columns(Column.text("check", "Check"));
    for (DatasetEntry set : results.sets()) {
      SizeCheck.of(set, results)
          .ifPresent(
              check ->
                  table.row(
                      set,
                      check.paper().sourceCurves(),
                      Decimals.fixed(check.paper().meanPoints(), 1),
                      check.curves(),
                      Decimals.fixed(check.meanPoints(), 1),
                      check.outcome()));
    }
    return table.build(
        "sizes",
        "The published Table 1 beside ours, for data that may be the paper's. A figure fits if it"
            + " is within "
            + Decimals.percent(SizeCheck.TOLERANCE)
            + ".");
  }

  public static ReportTable claims(Results results) {
    ReportTable.OfSets table = new ReportTable.OfSets();
    List<String> sides =
        Stream.concat(Stream.of("paper"), results.settings().methods().stream()).toList();
    for (Claim claim : Claim.values()) {
      String key = claim.name().toLowerCase(Locale.ROOT);
      sides.forEach(side -> table.columns(new Column(key + "_" + side, claim.text(), side, false)));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      Published paper = set.published();
      for (Claim claim : Claim.values()) {
        table.cells(paper == null ? "" : yesOrNo(claim.holds(paper)));
        for (String method : results.settings().methods()) {
          table.cells(
              results.summary(set, method).map(all -> yesOrNo(claim.holds(all))).orElse(""));
        }
      }
    }
    return table.build(
        "claims",
        "The paper's two claims, tested under each method. The paper's column is about the paper's"
            + " data, whatever the origin of ours.");
  }

  private static String yesOrNo(boolean holds) {
    return holds ? "yes" : "no";
  }
}
