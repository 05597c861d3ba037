package lowdensity.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lowdensity.judging.Ratios;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment.Variant;
import lowdensity.results.Results;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;
import lowdensity.track.Projection;
import org.knowm.xchart.CategoryChart;

/** How λ moves from the baseline to each other variant, under the best method. */
public record Sensitivity(Results results) {
  private List<Variant> others() {
    return results.settings().variants().subList(1, results.settings().variants().size());
  }

  private List<CurveRow> rows(List<DatasetEntry> sets, Variant variant) {
    return sets.stream()
        .flatMap(set -> results.rows(set, variant.name(), results.settings().bestMethod()).stream())
        .toList();
  }

  private Ratios all(List<DatasetEntry> sets, Variant variant) {
    return Ratios.of(rows(sets, variant), rows(sets, results.settings().baseline()));
  }

  private Ratios densest(DatasetEntry set, Variant variant) {
    return Ratios.ofDensestTenth(
        rows(List.of(set), variant), rows(List.of(set), results.settings().baseline()));
  }

  /** What the variants are. */
  public String introduction() {
    List<DatasetEntry> plane = results.sets().stream().filter(DatasetEntry::isPlane).toList();
    return results.settings().variants().stream()
            .map(Sensitivity::preparation)
            .collect(
                Collectors.joining("; ", "Each variant prepares the curves in its own way: ", "."))
        + (plane.isEmpty()
            ? ""
            : " In plane coordinates already, and never projected: "
                + Findings.titles(plane)
                + ".");
  }

  private static String preparation(Variant variant) {
    String plane =
        variant.projection() == Projection.LOCAL
            ? "projects longitude and latitude to metres"
            : "takes degrees as plane coordinates";
    String thinning =
        variant.minStep() > 0
            ? ", and drops each fix within %s m of the last one kept"
                .formatted(Decimals.exact(variant.minStep()))
            : "";
    return "\"" + variant.name() + "\" " + plane + thinning;
  }

  public ReportTable table() {
    ReportTable.OfSets table =
        new ReportTable.OfSets(
            Column.text("variant", "Variant"),
            Column.number("curves", "Curves"),
            Column.number("max_lambda", "max λ"),
            Column.number("median_lambda", "median λ"),
            Column.number("share_changed", "Changed"),
            Column.number("least", "least").under("ratio"),
            Column.number("median", "median").under("ratio"),
            Column.number("greatest", "greatest").under("ratio"),
            Column.number("densest_tenth", "densest").under("ratio"));
    for (DatasetEntry set : results.sets()) {
      for (Variant variant : results.settings().variants()) {
        Summary summary = Summary.of(rows(List.of(set), variant));
        Ratios ratios = all(List.of(set), variant);
        table.row(
            set,
            variant.name(),
            summary.curves(),
            summary.maxLambda(),
            Decimals.exact(summary.medianLambda()));
        table.cells(
            Decimals.fixed(1 - ratios.equal(), 2),
            Decimals.atMost(ratios.least(), 2),
            Decimals.fixed(ratios.median(), 2),
            Decimals.atLeast(ratios.greatest(), 2),
            Decimals.fixed(densest(set, variant).median(), 2));
      }
    }
    return table.build(
        "sensitivity",
        "λ under each variant. Changed is the share of curves whose λ differs from the baseline,"
            + " which is the first variant. A ratio is a curve's λ ÷ its baseline λ; densest is its"
            + " median over the densest tenth of the curves. A curve left without a segment has the"
            + " ratio 0 and is not among the curves.");
  }

  public Figure figure() {
    String baseline = results.settings().baseline().name();
    return Figure.grid(
        List.of(
            chart(
                "Curves whose λ differs from \"" + baseline + "\"",
                "share of curves",
                (set, variant) -> 1 - all(List.of(set), variant).equal()),
            chart(
                "The densest tenth of the curves: λ ÷ λ of \"" + baseline + "\"",
                "median ratio",
                (set, variant) -> densest(set, variant).median())),
        1);
  }

  private Figure chart(String title, String axis, BiFunction<DatasetEntry, Variant, Double> value) {
    CategoryChart chart = Charts.bySet(title, axis, results.sets());
    double highest = 1;
    for (Variant variant : others()) {
      List<Double> values = results.sets().stream().map(set -> value.apply(set, variant)).toList();
      chart
          .addSeries(variant.name(), Charts.labels(results.sets()), values)
          .setFillColor(Charts.colour(others().indexOf(variant)));
      highest = Math.max(highest, Collections.max(values));
    }
    chart.getStyler().setYAxisMax(highest);
    return Charts.figure(chart, results.sets());
  }

  /** The last variant comes first, since experiments list them from the mildest on. */
  public List<String> findings() {
    List<DatasetEntry> pooled = Findings.pooled(results.sets());
    List<String> sentences = new ArrayList<>();
    for (Variant variant : others()) {
      List<DatasetEntry> unmoved =
          variant.minStep() == results.settings().baseline().minStep()
              ? pooled.stream().filter(DatasetEntry::isPlane).toList()
              : List.of();
      List<DatasetEntry> sets = pooled.stream().filter(set -> !unmoved.contains(set)).toList();
      if (!unmoved.isEmpty()) {
        sentences.add(
            0,
            "No projection changes data in plane coordinates, so the figures for \""
                + variant.name()
                + "\" leave out "
                + Findings.titles(unmoved)
                + ".");
      }
      if (sets.isEmpty()) {
        continue;
      }
      Ratios ratios = all(sets, variant);
      List<DatasetEntry> halved =
          sets.stream().filter(set -> densest(set, variant).median() <= 0.5).toList();
      sentences.add(
          0,
          String.format(
              Locale.ROOT,
              "From \"%s\" to \"%s\", λ changes on %s of %d %s curves, by a factor from %s to %s"
                  + " (median %s); the densest tenth of the curves typically loses half of its λ or"
                  + " more in %d of %d sets%s",
              results.settings().baseline().name(),
              variant.name(),
              Decimals.percent(1 - ratios.equal()),
              ratios.curves(),
              Findings.kind(sets),
              Decimals.atMost(ratios.least(), 2),
              Decimals.atLeast(ratios.greatest(), 2),
              Decimals.fixed(ratios.median(), 2),
              halved.size(),
              sets.size(),
              halved.isEmpty() ? "." : ": " + Findings.titles(halved) + "."));
    }
    return sentences;
  }
}
