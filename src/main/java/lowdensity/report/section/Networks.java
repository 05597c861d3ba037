package lowdensity.report.section;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment.Variant;
import lowdensity.results.Results;

/** λ of each road network, by every method and under every variant. */
public record Networks(Results results) {
  /** Adds the section, and returns its findings. */
  public List<String> addTo(Page page) {
    page.section(
            "λ of the networks",
            "A network is one set of segments, in which a repeated segment counts once. λ is the"
                + " most segments that any ball meets, counting those at least as long as its"
                + " radius.")
        .table(table());
    return findings();
  }

  private List<DatasetEntry> sets() {
    return results.sets().stream().filter(DatasetEntry::isNetwork).toList();
  }

  private int segments(DatasetEntry set) {
    return results.measured(set, results.settings().bestMethod()).stream()
        .mapToInt(CurveRow::segments)
        .sum();
  }

  /** Empty for an outside method that has no value for the network. */
  private Optional<Integer> lambda(DatasetEntry set, Variant variant, String method) {
    return results.rows(set, variant.name(), method).stream()
        .map(CurveRow::lambda)
        .max(Integer::compare);
  }

  private int lambda(DatasetEntry set, Variant variant) {
    return lambda(set, variant, results.settings().bestMethod()).orElseThrow();
  }

  private ReportTable table() {
    List<Variant> variants = results.settings().variants();
    List<String> methods = results.settings().methods();
    ReportTable.OfSets table = new ReportTable.OfSets(Column.number("segments", "Segments"));
    for (Variant variant : variants) {
      methods.forEach(m -> table.columns(Column.number(m, m).under(variant.name())));
    }
    for (DatasetEntry set : sets()) {
      table.row(set, segments(set));
      for (Variant variant : variants) {
        methods.forEach(m -> table.cells(lambda(set, variant, m).map(String::valueOf).orElse("")));
      }
    }
    return table.build("networks", "λ of each network, by variant and method.");
  }

  private List<String> findings() {
    List<DatasetEntry> sets = Findings.evidence(sets());
    Variant baseline = results.settings().baseline();
    IntSummaryStatistics sizes = sets.stream().mapToInt(this::segments).summaryStatistics();
    IntSummaryStatistics lambdas =
        sets.stream().mapToInt(s -> lambda(s, baseline)).summaryStatistics();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        String.format(
            Locale.ROOT,
            "Over %d %s networks of %d to %d segments, λ is from %d to %d (%s, %s), and greatest in"
                + " %s.",
            sets.size(),
            Findings.kind(sets),
            sizes.getMin(),
            sizes.getMax(),
            lambdas.getMin(),
            lambdas.getMax(),
            results.settings().bestMethod(),
            baseline.name(),
            Findings.titles(
                sets.stream().filter(s -> lambda(s, baseline) == lambdas.getMax()).toList())));
    results.settings().variants().stream()
        .skip(1)
        .forEach(variant -> sentences.add(change(sets, baseline, variant)));
    return sentences;
  }

  private String change(List<DatasetEntry> sets, Variant from, Variant to) {
    IntSummaryStatistics changes =
        sets.stream()
            .mapToInt(set -> Math.abs(lambda(set, to) - lambda(set, from)))
            .filter(change -> change > 0)
            .summaryStatistics();
    String most = changes.getCount() == 0 ? "" : ", by at most " + changes.getMax();
    return "From \"%s\" to \"%s\", λ changes in %s of them%s."
        .formatted(from.name(), to.name(), changes.getCount(), most);
  }
}
