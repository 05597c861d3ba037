package lowdensity.report.paper;

import java.util.List;
import lowdensity.judging.Statistic;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;

/** The paper's two tables for our data. */
public final class PaperTables {
  static final Column CURVES = Column.number("curves", "Curves");
  private static final Column SIZE = Column.number("max_curve_size", "Max size");
  static final Column MAX = Column.number("max_lambda", "max");
  static final Column MEDIAN = Column.number("median_lambda", "median");
  static final Column RATIO = Column.number("median_ratio", "λ/n");

  private PaperTables() {}

  /** The content of {@code summary.csv}. */
  public static String summaryCsv(Results results) {
    StringBuilder text =
        new StringBuilder(
            "dataset,origin,method,curves,max_curve_size,max_lambda,median_lambda,median_ratio,variant\n");
    for (DatasetEntry set : results.sets()) {
      for (Experiment.Variant variant : results.settings().variants()) {
        for (String method : results.settings().methods()) {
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

  public static ReportTable table1(Results results) {
    ReportTable.OfSets table =
        new ReportTable.OfSets(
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

  public static ReportTable table2(Results results) {
    ReportTable.OfSets table = new ReportTable.OfSets(CURVES, SIZE);
    List<String> methods = results.settings().methods();
    for (String method : methods) {
      table.columns(MAX.under(method), MEDIAN.under(method), RATIO.under(method));
    }
    for (DatasetEntry set : results.sets()) {
      Summary best = best(set, results);
      table.row(set, best.curves(), best.maxCurveSize());
      for (String method : methods) {
        results
            .summary(set, method)
            .ifPresentOrElse(all -> figures(table, all), () -> table.cells("", "", ""));
      }
    }
    return table.build(
        "table2",
        "The greatest and the median λ, and the median λ/n, as in the paper's Table 2. A curve's"
            + " size n is its number of points minus one."
            + (results.settings().outside().isEmpty()
                ? ""
                : " A method that lacks some curves of a set has no figures there."));
  }

  static Summary best(DatasetEntry set, Results results) {
    return results.figures(set, results.settings().bestMethod());
  }

  static void figures(ReportTable.OfSets table, Summary summary) {
    for (Statistic figure : Statistic.values()) {
      table.cells(summary.curves() == 0 ? "" : figure.format(figure.of(summary)));
    }
  }
}
