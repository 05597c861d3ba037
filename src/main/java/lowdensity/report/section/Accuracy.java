package lowdensity.report.section;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lowdensity.judging.Ratios;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Heatmap;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.FamilyMethod;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/** How close the approximations come to the exact λ, set by set. */
public final class Accuracy {
  private final Results results;

  /** The table and both charts ask for the same joins, which take seconds on a whole set. */
  private final Map<List<Object>, Ratios> joined = new HashMap<>();

  public Accuracy(Results results) {
    this.results = results;
  }

  /** The approximations that can be compared with an exact value. */
  public List<String> methods() {
    List<String> all = results.settings().methods();
    return all.contains(Experiment.EXACT)
        ? all.stream().filter(method -> !method.equals(Experiment.EXACT)).toList()
        : List.of();
  }

  /** Over all curves that a conclusion may rest on. */
  Ratios overall(String method) {
    return ratios(Findings.pooled(results.sets()), method);
  }

  private Ratios ratios(List<DatasetEntry> sets, String method) {
    return joined.computeIfAbsent(List.of(sets, method), key -> join(sets, method));
  }

  private Ratios join(List<DatasetEntry> sets, String method) {
    return Ratios.of(
        sets.stream().flatMap(set -> results.measured(set, method).stream()).toList(),
        sets.stream().flatMap(set -> results.measured(set, Experiment.EXACT).stream()).toList());
  }

  /** The worst share, the median, and the share of curves with λ itself; empty without a curve. */
  static List<String> cells(Ratios ratios) {
    return ratios.curves() == 0
        ? List.of("", "", "")
        : List.of(
            Decimals.atMost(ratios.least(), 3),
            Decimals.fixed(ratios.median(), 3),
            Decimals.fixed(ratios.equal(), 3));
  }

  public ReportTable table() {
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (String method : methods()) {
      table.columns(
          Column.number("worst", "worst").under(method),
          Column.number("median", "median").under(method),
          Column.number("share_exact", "exact").under(method));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      methods().forEach(method -> table.cells(cells(ratios(List.of(set), method)).toArray()));
    }
    return table.build(
        "accuracy",
        "Each method's value ÷ the exact λ, over the curves of each set: the worst, rounded down,"
            + " and the median. The third figure is the share of curves on which the method finds λ"
            + " itself.");
  }

  public Figure figure() {
    return Figure.grid(
        List.of(
            chart("The worst value ÷ exact λ", Ratios::least, share -> Decimals.atMost(share, 2)),
            chart(
                "The share of curves on which the value is λ",
                Ratios::equal,
                share -> Decimals.fixed(share, 2))),
        1);
  }

  private Figure chart(
      String title, Function<Ratios, Double> value, Function<Double, String> text) {
    return Heatmap.of(
        title,
        methods(),
        results.sets(),
        (method, set) ->
            Optional.of(ratios(List.of(set), method))
                .filter(ratios -> ratios.curves() > 0)
                .map(value)
                .map(share -> new Heatmap.Cell(text.apply(share), share)));
  }

  /** The lattices of a sweep are left to the table. */
  public List<String> findings() {
    Stream<String> each =
        methods().stream()
            .filter(
                method ->
                    results.settings().family(method).filter(FamilyMethod::isInSweep).isEmpty())
            .filter(method -> overall(method).curves() > 0)
            .map(this::finding);
    return Stream.concat(range().stream(), each).toList();
  }

  /** Of many methods, the closest and the furthest. */
  private Optional<String> range() {
    List<String> ours =
        methods().stream()
            .filter(method -> results.settings().outside(method).isEmpty())
            .sorted(Comparator.comparingDouble(method -> overall(method).mean()))
            .toList();
    if (ours.size() < 3) {
      return Optional.empty();
    }
    Function<String, String> share =
        method -> Decimals.percent(overall(method).mean()) + " (" + method + ")";
    return Optional.of(
        "On the average %s curve, the %s approximations find from %s to %s of λ."
            .formatted(
                Findings.kind(results),
                ours.size(),
                share.apply(ours.get(0)),
                share.apply(ours.get(ours.size() - 1))));
  }

  private String finding(String method) {
    Ratios ratios = overall(method);
    List<DatasetEntry> hard = results.sets().stream().filter(DatasetEntry::isHard).toList();
    boolean apart = !hard.isEmpty() && hard.size() < results.sets().size();
    return "%s finds λ itself on %s of %s %s curves, and never less than %s of λ%s."
        .formatted(
            method,
            Decimals.percent(ratios.equal()),
            ratios.curves(),
            Findings.kind(results),
            Decimals.atMost(ratios.least(), 2),
            apart
                ? "; on the hard synthetic sets, "
                    + Decimals.atMost(ratios(hard, method).least(), 2)
                : "");
  }
}
