package lowdensity.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import lowdensity.measure.DensityMeter;
import lowdensity.report.chart.Histogram;
import lowdensity.results.CurveValue;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;
import lowdensity.storage.Csv;

/** The section with a histogram for each data set, with their bars as CSV and sheets for print. */
public final class Histograms {
  private static final int SHEET = 6;

  private Histograms() {}

  /**
   * Of every method that was run, with the best last, and before it those of the user, since only
   * the last few are drawn.
   */
  public static Histogram ofLambda(DatasetEntry set, Results results) {
    Experiment settings = results.settings();
    return new Histogram(
        set.label(),
        "λ",
        results.settings().methods().stream()
            .sorted(
                Comparator.<String, Boolean>comparing(settings.bestMethod()::equals)
                    .thenComparing(method -> DensityMeter.builtIn(method).isEmpty())
                    .thenComparing(settings.bestFirst().reversed()))
            .map(method -> series(method, results.measured(set, method)))
            .toList());
  }

  public static Histogram.Series series(String method, List<? extends CurveValue> rows) {
    return new Histogram.Series(method, rows.stream().mapToDouble(CurveValue::value).toArray());
  }

  public static void add(Page page, List<DatasetEntry> sets, Function<DatasetEntry, Histogram> of) {
    Page.Section section =
        page.section(
            "Histograms",
            "The bins of a histogram are equally wide, and each method's bar stands in the middle"
                + " of its bin. A bar marked > holds all greater values. Up to "
                + Histogram.MOST_DRAWN
                + " methods are drawn; histograms.csv has all.");
    StringBuilder csv = new StringBuilder("dataset,origin,method,from,to,curves,overflow\n");
    List<Histogram> histograms = new ArrayList<>();
    for (DatasetEntry set : sets) {
      Histogram histogram = of.apply(set);
      histograms.add(histogram);
      for (List<Object> bar : histogram.bars()) {
        List<Object> cells = new ArrayList<>(List.of(set.name(), set.origin()));
        cells.addAll(bar);
        csv.append(Csv.line(cells));
      }
      section.figure("histogram-" + set.name(), histogram::figure);
    }
    page.file("histograms.csv", csv.toString());
    for (int from = 0; from < histograms.size(); from += SHEET) {
      List<Histogram> some = histograms.subList(from, Math.min(from + SHEET, histograms.size()));
      page.saveOnly("sheet-" + (from / SHEET + 1), () -> Histogram.sheet(some));
    }
  }
}
