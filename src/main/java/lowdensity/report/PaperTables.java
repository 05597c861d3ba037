package lowdensity.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lowdensity.catalogue.Published;
import lowdensity.density.Method;
import lowdensity.report.Table.Column;
import lowdensity.results.Claim;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.results.Verdict;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;

/** The paper's two tables for our data, and how they compare with the published ones. */
final class PaperTables {
  private static final Column CURVES = Column.number("curves", "Curves");
  private static final Column SIZE = Column.number("max_curve_size", "Max size");
  private static final Column MAX = Column.number("max_lambda", "max");
  private static final Column MEDIAN = Column.number("median_lambda", "median");
  private static final Column RATIO = Column.number("median_ratio", "λ/n");

  private PaperTables() {}

  /** The content of {@code summary.csv}. */
  static String summaryCsv(Results results) {
    StringBuilder text =
        new StringBuilder(
            "dataset,origin,method,curves,max_curve_size,max_lambda,median_lambda,median_ratio,variant\n");
    for (DatasetEntry set : results.sets()) {
      for (Experiment.Variant variant : results.settings().variants()) {
        for (Method method : results.settings().methods()) {
          Summary s = Summary.of(results.rows(set, variant.name(), method));
          text.append(
              Csv.line(
                  List.of(
                      set.name(),
                      set.origin(),
                      method,
                      s.curves(),
                      s.maxCurveSize(),
                      s.maxLambda(),
                      Decimals.exact(s.medianLambda()),
                      Decimals.fixed(s.medianRatio(), 3),
                      variant.name())));
        }
      }
    }
    return text.toString();
  }

  static Table table1(Results results) {
    Table.OfSets table =
        new Table.OfSets()
            .columns(
                CURVES,
                Column.number("mean_points", "Mean points"),
                Column.text("description", "Description"));
    for (DatasetEntry set : results.sets()) {
      Summary summary = best(set, results);
      table.row(
          set,
          summary.curves(),
          Decimals.fixed(summary.meanPoints(), 1),
          set.provenance().description());
    }
    return table.build(
        "table1",
        "The data sets, as in the paper's Table 1. Curves without a segment are left out.");
  }

  static Table table2(Results results) {
    Table.OfSets table = new Table.OfSets().columns(CURVES, SIZE);
    results
        .settings()
        .methods()
        .forEach(
            method -> table.columns(MAX.under(method), MEDIAN.under(method), RATIO.under(method)));
    for (DatasetEntry set : results.sets()) {
      Summary best = best(set, results);
      table.row(set, best.curves(), best.maxCurveSize());
      results
          .settings()
          .methods()
          .forEach(method -> figures(table, Summary.of(results.measured(set, method))));
    }
    return table.build(
        "table2",
        "The greatest and the median λ, and the median λ/n, as in the paper's Table 2. A curve's"
            + " size n is its number of points minus one.");
  }

  static Table comparison(Results results) {
    Table.OfSets table = new Table.OfSets();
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
            + " all three figures. Only the paper's whole set gets a verdict, and other data is not"
            + " compared.");
  }

  static Table claims(Results results) {
    Table.OfSets table = new Table.OfSets();
    List<String> sides =
        Stream.concat(
                Stream.of("paper"), results.settings().methods().stream().map(Method::toString))
            .toList();
    for (Claim claim : Claim.values()) {
      sides.forEach(
          side ->
              table.columns(
                  new Column(
                      claim.name().toLowerCase(Locale.ROOT) + "_" + side,
                      claim.text(),
                      side,
                      false)));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      Published paper = set.published();
      for (Claim claim : Claim.values()) {
        table.cells(paper == null ? "" : yesOrNo(claim.holds(paper)));
        results
            .settings()
            .methods()
            .forEach(
                method ->
                    table.cells(yesOrNo(claim.holds(Summary.of(results.measured(set, method))))));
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

  private static Summary best(DatasetEntry set, Results results) {
    return Summary.of(results.measured(set, results.settings().bestMethod()));
  }

  private static void figures(Table.OfSets table, Summary summary) {
    table.cells(
        summary.maxLambda(),
        Decimals.exact(summary.medianLambda()),
        Decimals.fixed(summary.medianRatio(), 3));
  }
}
