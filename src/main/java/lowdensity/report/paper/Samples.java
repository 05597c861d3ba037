package lowdensity.report.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.catalogue.Origin;
import lowdensity.judging.Resampling;
import lowdensity.judging.SizeCheck;
import lowdensity.judging.Statistic;
import lowdensity.report.chart.SamplesChart;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.storage.Decimals;

/** The published rows that are for unknown samples, against seeded samples of our curves. */
public record Samples(Results results) {
  /** Adds the section if any set can be sampled, and returns its findings. */
  public List<String> addTo(Page page) {
    List<Resampling> all =
        results.sets().stream().flatMap(set -> Resampling.of(set, results).stream()).toList();
    if (all.isEmpty() && results.settings().cuts().isEmpty()) {
      return List.of();
    }
    Page.Section section =
        page.section(
            "The published rows against samples",
            "For some sets the paper measured a sample, and does not say which. So its row is"
                + " compared with "
                + Resampling.SAMPLES
                + " seeded samples of the same size. That needs nearly the whole set.");
    section.table(table(all));
    if (all.isEmpty()) {
      return List.of("No published row is compared with samples: that needs nearly the whole set.");
    }
    section.figure("samples", () -> SamplesChart.of(all));
    Collection<List<Resampling>> bySet =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.set().identity().descriptor(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    return Stream.concat(
            Stream.of(
                bySet.stream()
                    .map(cuts -> conclusion(cuts) + caveat(cuts.get(0).set()))
                    .collect(Collectors.joining(" "))),
            bySet.stream().map(Samples::evidence))
        .toList();
  }

  private static ReportTable table(List<Resampling> all) {
    ReportTable.OfSets table = new ReportTable.OfSets(Column.number("curves", "Curves"));
    for (Statistic statistic : Statistic.values()) {
      for (String part : List.of("paper", "from", "to")) {
        table.columns(new Column(statistic.key() + "_" + part, statistic.label(), part, true));
      }
    }
    table.columns(Column.number("share_consistent", "Consistent"));
    for (Resampling one : all) {
      table.row(one.set(), one.curves());
      for (Statistic statistic : Statistic.values()) {
        table.cells(
            statistic.format(statistic.of(one.paper())),
            statistic == Statistic.RATIO
                ? Decimals.atMost(one.low(statistic), 3)
                : statistic.format(one.low(statistic)),
            statistic == Statistic.RATIO
                ? Decimals.atLeast(one.high(statistic), 3)
                : statistic.format(one.high(statistic)));
      }
      table.cells(Decimals.fixed(one.consistent(), 3));
    }
    return table.build(
        "samples",
        "Each published figure beside the range that holds its exact value in 95% of the samples."
            + " Consistent is the share of samples with published ≤ exact ≤ 4 × published for all"
            + " three figures; from "
            + Decimals.exact(Resampling.PLAUSIBLE)
            + " on, we call the row plausible.");
  }

  /** About one set, in each way to split it. */
  private static String evidence(List<Resampling> cuts) {
    DatasetEntry first = cuts.get(0).set();
    List<String> details = new ArrayList<>();
    for (Resampling cut : cuts) {
      Statistic rarest =
          Collections.min(List.of(Statistic.values()), Comparator.comparingDouble(cut::consistent));
      details.add(
          Math.round(cut.consistent() * Resampling.SAMPLES)
              + (cuts.size() > 1 ? " for " + cut.set().title() : "")
              + (cut.consistent() < 1 ? " (the " + rarest.label() + " fails most often)" : ""));
    }
    return String.format(
        Locale.ROOT,
        "Of %d random samples of %d curves, this many are consistent with the paper's %s row: %s."
            + " The data: %s.",
        Resampling.SAMPLES,
        cuts.get(0).paper().curves(),
        first.identity().title(),
        String.join("; ", details),
        first.provenance().description());
  }

  private static String conclusion(List<Resampling> cuts) {
    String figures = "The paper's " + cuts.get(0).set().identity().title() + " figures ";
    List<DatasetEntry> plausible =
        cuts.stream().filter(Resampling::isPlausible).map(Resampling::set).toList();
    if (plausible.isEmpty()) {
      return figures
          + "do not look like a random sample of the set"
          + (cuts.size() == 1
              ? "."
              : ", in any of " + cuts.size() + " ways to split it into curves.");
    }
    return figures
        + "could be a random sample of "
        + (cuts.size() == 1 ? "the set" : Findings.titles(plausible))
        + ".";
  }

  private String caveat(DatasetEntry set) {
    if (set.origin() != Origin.UNRECOGNISED) {
      return "";
    }
    return SizeCheck.isNearlyWhole(set, results)
        ? " That is unverified, since the files are not recognised."
        : " That is unverified: the files are not recognised, and do not hold about as many curves"
            + " as the paper's set.";
  }
}
