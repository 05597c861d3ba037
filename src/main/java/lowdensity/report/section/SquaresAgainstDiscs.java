package lowdensity.report.section;

import static lowdensity.packedness.PackednessMethod.DISCS;
import static lowdensity.packedness.PackednessMethod.SQUARES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lowdensity.judging.Ratios;
import lowdensity.packedness.PackednessMethod;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.PackednessRow;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/**
 * How far the published method is from c.
 *
 * @param limit the most points of a curve on which it was run
 */
record SquaresAgainstDiscs(Results results, int limit) {
  private List<PackednessRow> rows(List<DatasetEntry> sets, PackednessMethod method) {
    return sets.stream().flatMap(set -> results.measured(set, method).stream()).toList();
  }

  private Ratios ratios(List<DatasetEntry> sets) {
    return Ratios.of(rows(sets, SQUARES), rows(sets, DISCS));
  }

  private int leftOut(List<DatasetEntry> sets) {
    return rows(sets, DISCS).size() - rows(sets, SQUARES).size();
  }

  ReportTable table() {
    ReportTable.OfSets table =
        new ReportTable.OfSets(
            Column.number("curves", "Curves"), Column.number("left_out", "Left out"));
    for (String figure : List.of("least", "median", "greatest")) {
      table.columns(new Column("ratio_" + figure, "squares ÷ c", figure, true));
    }
    for (DatasetEntry set : results.sets()) {
      Ratios ratios = ratios(List.of(set));
      table.row(set, ratios.curves(), leftOut(List.of(set)));
      Stream.of(
              Decimals.atMost(ratios.least(), 2),
              Decimals.fixed(ratios.median(), 2),
              Decimals.atLeast(ratios.greatest(), 2))
          .forEach(ratio -> table.cells(ratios.curves() == 0 ? "" : ratio));
    }
    return table.build(
        "squares",
        "The method of Gudmundsson, Sha and Wong, which tries only axis-parallel squares centred on"
            + " a vertex, divided by c, curve by curve.");
  }

  List<String> findings() {
    List<DatasetEntry> sets = Findings.pooled(results.sets());
    Ratios ratios = ratios(sets);
    List<String> sentences = new ArrayList<>();
    if (ratios.curves() > 0) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "On %d %s curves and networks, the published method for c, called squares, gives from"
                  + " %s to %s times c (median %.2f).",
              ratios.curves(),
              Findings.kind(sets),
              Decimals.atMost(ratios.least(), 2),
              Decimals.atLeast(ratios.greatest(), 2),
              ratios.median()));
    }
    List<DatasetEntry> all = results.sets();
    if (leftOut(all) > 0) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "Squares takes quadratic time, and is left out above %d points: on %d of the curves,"
                  + " with %s of the sum of n², in %s.",
              limit,
              leftOut(all),
              Decimals.percent(1 - work(SQUARES) / work(DISCS)),
              Findings.titles(all.stream().filter(set -> leftOut(List.of(set)) > 0).toList())));
    }
    return sentences;
  }

  private double work(PackednessMethod method) {
    return rows(results.sets(), method).stream()
        .mapToDouble(row -> Math.pow(row.segments(), 2))
        .sum();
  }
}
