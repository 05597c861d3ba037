package lowdensity.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import lowdensity.density.BallFamily;
import lowdensity.density.Method;
import lowdensity.judging.Ratios;
import lowdensity.measure.DensityMeter;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.FamilyMethod;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/** One row for each method: its size, its guarantee, its accuracy over all curves, and its time. */
public record MethodTable(Results results, Accuracy accuracy) {
  /** Without the times, so that it is the same in every run. */
  public ReportTable table() {
    return table(
        "methods",
        " Our best factor is proved, and the factor reached is λ ÷ the value on the worst synthetic"
            + " input that a seeded search found.",
        List.of(
            new Column("proved", "Our factor", "proved", true),
            new Column("reached", "Our factor", "reached", true)),
        method ->
            results.manifest().factors().stream()
                .filter(row -> row.method().equals(method))
                .map(row -> row.cells().subList(2, 4))
                .findFirst()
                .orElse(List.of("", "")));
  }

  ReportTable table(
      String name,
      String more,
      List<Column> moreColumns,
      Function<String, List<String>> moreCells) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("method", "Method"),
                Column.number("balls", "Balls"),
                Column.text("factor", "Stated factor"),
                Column.number("curves", "Curves"),
                new Column("mean", "Share of λ", "mean", true),
                new Column("worst", "Share of λ", "worst", true),
                new Column("median", "Share of λ", "median", true),
                Column.number("share_exact", "Finds λ")));
    columns.addAll(moreColumns);
    List<List<String>> rows = new ArrayList<>();
    for (String method : results.settings().methods()) {
      Ratios ratios = accuracy.overall(method);
      List<String> row =
          new ArrayList<>(
              List.of(
                  method,
                  balls(method),
                  factor(method),
                  String.valueOf(ratios.curves()),
                  ratios.curves() == 0 ? "" : Decimals.fixed(ratios.mean(), 3)));
      row.addAll(Accuracy.cells(ratios));
      row.addAll(moreCells.apply(method));
      rows.add(row);
    }
    return new ReportTable(
        name,
        "The methods on the run's "
            + Findings.kind(results)
            + " curves. Balls is how many a method tries around one segment. The stated factor is"
            + " the published one for approx25, approx4 and approx3, and else a whole one that is"
            + " proved by machine. A curve's share of λ is the method's value ÷ the exact λ; the"
            + " worst is rounded down. Finds λ is the share of curves on which the two are equal."
            + more,
        columns,
        rows);
  }

  private String balls(String method) {
    return DensityMeter.builtIn(method)
        .map(builtIn -> builtIn == Method.EXACT ? "" : "" + BallFamily.of(builtIn).size())
        .orElse(results.settings().family(method).map(family -> "" + family.balls()).orElse(""));
  }

  private String factor(String method) {
    OptionalInt proved = results.settings().factor(method);
    return proved.isPresent()
        ? String.valueOf(proved.getAsInt())
        : results
            .settings()
            .outside(method)
            .filter(outside -> outside.factor() > 0)
            .map(outside -> "none; claims " + Decimals.exact(outside.factor()))
            .orElse(FamilyMethod.NO_GUARANTEE);
  }
}
