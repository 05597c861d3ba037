package lowdensity.report.section;

import static lowdensity.packedness.PackednessMethod.DISCS;
import static lowdensity.packedness.PackednessMethod.SQUARES;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lowdensity.judging.Claim;
import lowdensity.measure.Totals;
import lowdensity.report.chart.Histogram;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Histograms;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveRow;
import lowdensity.results.CurveValue;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment.PackednessSettings;
import lowdensity.results.PackednessRow;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/** c beside λ: which of the two models fits each set. */
public record PackednessReport(Results results, PackednessSettings settings) {
  /** Adds the sections, and returns their findings. */
  public List<String> addTo(Page page) {
    Growth growth = new Growth(results);
    SquaresAgainstDiscs squares = new SquaresAgainstDiscs(results, settings.squaresLimit());
    page.section(
            "c beside λ",
            "A set is c-packed if its length inside any disc is at most c times the radius. It is"
                + " λ-low-density if no ball meets more than λ segments that are at least as long"
                + " as its radius. Each c is measured in a disc that we found, and no disc has over"
                + " "
                + Decimals.significant(100 * settings.epsilon(), 3)
                + "% more. The table rounds it down.")
        .table(table())
        .figure("c-against-lambda", new PackednessChart(results)::figure);
    page.section("Growth with n", "").table(growth.table());
    page.section("Squares against discs", "").table(squares.table());
    Histograms.add(
        page, results.sets().stream().filter(set -> !set.isNetwork()).toList(), this::histogram);
    return Stream.of(models(), unconverged(), growth.findings(), squares.findings())
        .flatMap(List::stream)
        .toList();
  }

  private List<CurveRow> lambda(DatasetEntry set) {
    return results.measured(set, results.settings().bestMethod());
  }

  static Totals totals(List<? extends CurveValue> rows) {
    return Totals.of(rows.stream().mapToDouble(CurveValue::value));
  }

  /** c is known to about three digits. They are rounded down, so that some disc has that much. */
  static String digits(double c) {
    return Decimals.atMost(c, c < 100 ? 1 : 0);
  }

  private ReportTable table() {
    ReportTable.OfSets table =
        new ReportTable.OfSets(
            Column.number("curves", "Curves"), Column.number("max_curve_size", "Max size"));
    for (List<String> names : List.of(List.of("lambda", "λ"), List.of("c", "c"))) {
      table.columns(
          new Column("max_" + names.get(0), names.get(1), "max", true),
          new Column("median_" + names.get(0), names.get(1), "median", true),
          new Column("median_ratio_" + names.get(0), names.get(1), "÷ n", true));
    }
    table.columns(
        Column.number("curves", "curves").under(SQUARES),
        Column.number("max", "max").under(SQUARES),
        Column.number("median", "median").under(SQUARES));
    for (DatasetEntry set : results.sets()) {
      Totals lambda = totals(lambda(set));
      Totals c = totals(results.measured(set, DISCS));
      Totals squares = totals(results.measured(set, SQUARES));
      table.row(
          set, lambda.count(), lambda(set).stream().mapToInt(set::sizeOf).max().orElseThrow());
      table.cells(
          Decimals.exact(lambda.max()), Decimals.exact(lambda.median()), ratio(set, lambda(set)));
      table.cells(digits(c.max()), digits(c.median()), ratio(set, results.measured(set, DISCS)));
      table.cells(
          squares.count(),
          squares.count() == 0 ? "" : digits(squares.max()),
          squares.count() == 0 ? "" : digits(squares.median()));
    }
    return table.build(
        "models",
        "The greatest and the median λ ("
            + results.settings().bestMethod()
            + "), c and squares, and the median of each value ÷ n, like the paper's Table 2. A"
            + " curve's size n is its number of points minus one, and a network's its number of"
            + " segments. Squares is the published method for c; it is left out above "
            + settings.squaresLimit()
            + " points.");
  }

  private static String ratio(DatasetEntry set, List<? extends CurveValue> rows) {
    return Decimals.fixed(
        Totals.of(rows.stream().mapToDouble(row -> row.value() / set.sizeOf(row))).median(), 3);
  }

  private Histogram histogram(DatasetEntry set) {
    return new Histogram(
        set.label(),
        "c",
        Stream.of(SQUARES, DISCS)
            .map(method -> Histograms.series(method.toString(), results.measured(set, method)))
            .toList());
  }

  private List<String> unconverged() {
    // Each stored bound is rounded outwards, by up to one unit of its last digit.
    double factor = (1 + settings.epsilon()) * (1 + 3 * Math.pow(10, 1 - PackednessRow.DIGITS));
    long wide =
        results.packedness().stream()
            .filter(row -> row.method() == DISCS && row.upperBound() > factor * row.c())
            .count();
    return wide == 0
        ? List.of()
        : List.of("On " + wide + " curves the search for c ended early; their bounds are wider.");
  }

  private List<String> models() {
    List<DatasetEntry> sets = Findings.pooled(results.sets());
    Predicate<DatasetEntry> sparse = set -> totals(lambda(set)).median() < Claim.SMALL;
    Predicate<DatasetEntry> packed =
        set -> totals(results.measured(set, DISCS)).median() < Claim.SMALL;
    return List.of(
        String.format(
            Locale.ROOT,
            "If a median below %d is small, as the paper takes it for λ, these sets are low-density"
                + " but not packed: %s.",
            Claim.SMALL,
            titles(sets, sparse.and(packed.negate()))),
        String.format(
            "Both models fit: %s. Neither fits: %s. Packed but not low-density: %s.",
            titles(sets, sparse.and(packed)),
            titles(sets, sparse.or(packed).negate()),
            titles(sets, sparse.negate().and(packed))));
  }

  private static String titles(List<DatasetEntry> sets, Predicate<DatasetEntry> chosen) {
    return Findings.titles(sets.stream().filter(chosen).toList());
  }
}
