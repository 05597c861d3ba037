package lowdensity.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lowdensity.measure.Totals;
import lowdensity.packedness.PackednessMethod;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveValue;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How λ and c grow with the size of a curve: the exponent of a power law, fitted to each set. */
record Growth(Results results) {
  private static final int FEWEST_CURVES = 8;

  /** The longest curve must be this many times the shortest, or a slope would be noise. */
  private static final int LEAST_SPREAD = 4;

  private record Slopes(SimpleRegression lambda, SimpleRegression c) {}

  private Optional<Slopes> slopes(List<DatasetEntry> sets) {
    Function<DatasetEntry, List<? extends CurveValue>> lambda =
        set -> results.measured(set, results.settings().bestMethod());
    IntSummaryStatistics sizes =
        sets.stream()
            .flatMapToInt(set -> lambda.apply(set).stream().mapToInt(set::sizeOf))
            .summaryStatistics();
    return sizes.getCount() < FEWEST_CURVES || sizes.getMax() / LEAST_SPREAD < sizes.getMin()
        ? Optional.empty()
        : Optional.of(
            new Slopes(
                fit(sets, lambda),
                fit(sets, set -> results.measured(set, PackednessMethod.DISCS))));
  }

  /** The rows are sorted, since the last digits of a sum depend on its order. */
  private static SimpleRegression fit(
      List<DatasetEntry> sets, Function<DatasetEntry, List<? extends CurveValue>> rows) {
    SimpleRegression line = new SimpleRegression();
    for (DatasetEntry set : sets) {
      rows.apply(set).stream()
          .filter(row -> row.value() > 0)
          .sorted(
              Comparator.<CurveValue>comparingInt(set::sizeOf)
                  .thenComparingDouble(CurveValue::value))
          .forEach(
              row -> line.addData(StrictMath.log(set.sizeOf(row)), StrictMath.log(row.value())));
    }
    return line;
  }

  ReportTable table() {
    ReportTable.OfSets table =
        new ReportTable.OfSets(
            Column.number("curves", "Curves"),
            new Column("slope_lambda", "λ", "slope", true),
            new Column("error_lambda", "λ", "±", true),
            new Column("slope_c", "c", "slope", true),
            new Column("error_c", "c", "±", true));
    for (DatasetEntry set : results.sets()) {
      slopes(List.of(set))
          .ifPresent(
              slopes -> {
                table.row(set, slopes.lambda.getN());
                for (SimpleRegression line : List.of(slopes.lambda, slopes.c)) {
                  table.cells(
                      Decimals.fixed(line.getSlope(), 2), Decimals.fixed(line.getSlopeStdErr(), 2));
                }
              });
    }
    return table.build(
        "growth",
        "The least-squares slope of log λ and log c against log n over the curves of a set, with"
            + " its standard error: 0 is no growth, and 1 is linear. A set needs "
            + FEWEST_CURVES
            + " curves, whose sizes differ by a factor of "
            + LEAST_SPREAD
            + ".");
  }

  List<String> findings() {
    List<DatasetEntry> sets = Findings.pooled(results.sets());
    List<Slopes> each = sets.stream().flatMap(set -> slopes(List.of(set)).stream()).toList();
    List<String> sentences = new ArrayList<>();
    if (!each.isEmpty()) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "Within a set, λ grows like n to the power %s, and c like n to the power %s, over %d"
                  + " %s sets. c grows faster than λ in %d of them.",
              spread(each, slopes -> slopes.lambda.getSlope()),
              spread(each, slopes -> slopes.c.getSlope()),
              each.size(),
              Findings.kind(sets),
              each.stream()
                  .filter(slopes -> slopes.c.getSlope() > slopes.lambda.getSlope())
                  .count()));
    }
    slopes(sets.stream().filter(DatasetEntry::isNetwork).toList())
        .ifPresent(
            slopes ->
                sentences.add(
                    String.format(
                        Locale.ROOT,
                        "Across the %d %s networks, the powers are %.2f ± %.2f for λ and %.2f ±"
                            + " %.2f for c.",
                        slopes.lambda.getN(),
                        Findings.kind(sets),
                        slopes.lambda.getSlope(),
                        slopes.lambda.getSlopeStdErr(),
                        slopes.c.getSlope(),
                        slopes.c.getSlopeStdErr())));
    return sentences.isEmpty()
        ? List.of("No set has enough curves of different sizes to show how λ and c grow with n.")
        : sentences;
  }

  private static String spread(List<Slopes> each, ToDoubleFunction<Slopes> slope) {
    Totals all = Totals.of(each.stream().mapToDouble(slope));
    return String.format(
        Locale.ROOT,
        "%.2f (the median; from %s to %s)",
        all.median(),
        Decimals.atMost(all.min(), 2),
        Decimals.atLeast(all.max(), 2));
  }
}
