package lowdensity.report.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lowdensity.density.Method;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Ratios;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;
import org.knowm.xchart.CategoryChart;

/** How close the approximations come to the exact λ. */
public final class Accuracy {
  private final Results results;

  /** The table and both charts ask for the same joins, which take seconds on a whole set. */
  private final Map<List<Object>, Ratios> joined = new HashMap<>();

  public Accuracy(Results results) {
    this.results = results;
  }

  /** The approximations that can be held against an exact value. */
  public List<Method> methods() {
    List<Method> all = results.settings().methods();
    return all.contains(Method.EXACT)
        ? all.stream().filter(method -> method != Method.EXACT).toList()
        : List.of();
  }

  /** Over all curves of these sets together. */
  Ratios ratios(List<DatasetEntry> sets, Method method) {
    return joined.computeIfAbsent(List.of(sets, method), key -> join(sets, method));
  }

  private Ratios join(List<DatasetEntry> sets, Method method) {
    return Ratios.of(
        sets.stream().flatMap(set -> results.measured(set, method).stream()).toList(),
        sets.stream().flatMap(set -> results.measured(set, Method.EXACT).stream()).toList());
  }

  public ReportTable table() {
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (Method method : methods()) {
      table.columns(
          Column.number("worst", "worst").under(method),
          Column.number("median", "median").under(method),
          Column.number("share_exact", "exact").under(method));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      for (Method method : methods()) {
        Ratios ratios = ratios(List.of(set), method);
        table.cells(
            Decimals.fixed(ratios.least(), 3),
            Decimals.fixed(ratios.median(), 3),
            Decimals.fixed(ratios.equal(), 3));
      }
    }
    return table.build(
        "accuracy",
        "Estimate ÷ exact λ over the curves of each set: the worst, the median, and the share of"
            + " curves on which the estimate is exact.");
  }

  public Figure figure() {
    return Figure.grid(
        List.of(
            chart("The worst estimate ÷ exact λ", "ratio", Ratios::least),
            chart("Curves on which the estimate is exact", "share of curves", Ratios::equal)),
        1);
  }

  private Figure chart(String title, String axis, ToDoubleFunction<Ratios> value) {
    CategoryChart chart = Charts.bySet(title, axis, results.sets());
    chart.getStyler().setYAxisMax(1.0);
    for (Method method : methods()) {
      chart
          .addSeries(
              method.toString(),
              Charts.labels(results.sets()),
              results.sets().stream()
                  .map(set -> value.applyAsDouble(ratios(List.of(set), method)))
                  .toList())
          .setFillColor(Charts.colour(method));
    }
    return Charts.figure(chart, results.sets());
  }

  public List<String> findings() {
    List<DatasetEntry> sets = Findings.evidence(results.sets());
    return methods().stream()
        .map(
            method -> {
              Ratios ratios = ratios(sets, method);
              return method
                  + " is exact on "
                  + Decimals.percent(ratios.equal())
                  + " of the "
                  + ratios.curves()
                  + " "
                  + Findings.kind(sets)
                  + " curves, and never below "
                  + Decimals.fixed(ratios.least(), 2)
                  + " of λ; it guarantees only "
                  + Decimals.fixed(1.0 / method.factor(), 2)
                  + ".";
            })
        .toList();
  }
}
