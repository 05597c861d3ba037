package lowdensity.report.section;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Heatmap;
import lowdensity.report.chart.Legend;
import lowdensity.report.chart.PointLabels;
import lowdensity.report.chart.PointLabels.Label;
import lowdensity.report.page.Findings;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.FamilyMethod;
import lowdensity.results.Results;
import lowdensity.results.Timings;
import lowdensity.storage.Decimals;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** What the methods cost on the data, and what accuracy that buys. */
public record Speed(Results results, Accuracy accuracy, Timings timings) {
  public static final String TRADE_OFF = "trade-off";

  private static final String ELSEWHERE = "measured elsewhere";

  /** Some systems report no processor time for a short run, and a logarithm needs more. */
  private static final double LEAST_MICROS = 0.01;

  /** Times that differ by more than this factor get a logarithmic axis. */
  private static final double WIDE = 60;

  /** Few enough for colours to tell apart, and each has the same colour in every run. */
  private static final List<String> GUARANTEES =
      List.of("exact", "factor 3", "factor 4", "factor 5 or more", FamilyMethod.NO_GUARANTEE);

  /** Adds the sections, and returns their findings. */
  public List<String> addTo(Page page) {
    if (!accuracy.methods().isEmpty()) {
      page.section(
              "Accuracy against time",
              "The line joins the approximations that no other one beats in both time and accuracy."
                  + " Methods that were run elsewhere have no part in it.")
          .figure(TRADE_OFF, this::tradeOff)
          .table(
              new MethodTable(results, accuracy)
                  .table(
                      TRADE_OFF,
                      " Time is processor time in microseconds per segment, without reading; "
                          + timings.machine()
                          + ".",
                      List.of(
                          Column.number("microseconds_per_segment", "Time"),
                          Column.text("timed", "")),
                      this::timeCells));
    }
    page.section("Time on each data set", "").figure("times", this::timesFigure).table(times());
    return findings();
  }

  private boolean isOutside(String method) {
    return results.settings().outside(method).isPresent();
  }

  private String label(String method) {
    return isOutside(method) ? method + " (" + ELSEWHERE + ")" : method;
  }

  /** Empty for an outside method that gives no times. */
  private Optional<Double> microsPerSegment(List<DatasetEntry> sets, String method) {
    long segments =
        sets.stream()
            .flatMap(set -> results.measured(set, method).stream())
            .mapToLong(CurveRow::segments)
            .sum();
    return Optional.of(
            1e6
                * sets.stream().mapToDouble(set -> timings.seconds(set, method)).sum()
                / (double) Math.max(1, segments))
        .filter(micros -> sets.stream().anyMatch(set -> timings.has(set, method)));
  }

  private Optional<Double> overall(String method) {
    return microsPerSegment(Findings.pooled(results.sets()), method)
        .map(micros -> Math.max(LEAST_MICROS, micros));
  }

  private List<String> timeCells(String method) {
    return overall(method)
        .map(micros -> List.of(Decimals.fixed(micros, 2), isOutside(method) ? ELSEWHERE : ""))
        .orElse(List.of("", "not given"));
  }

  private List<Label> points(Predicate<String> chosen) {
    return results.settings().methods().stream()
        .filter(chosen)
        .flatMap(
            method ->
                overall(method)
                    .map(
                        micros -> new Label(label(method), micros, accuracy.overall(method).mean()))
                    .stream())
        .toList();
  }

  /** The points that no other beats with less time and more accuracy, from the fastest on. */
  static List<Label> bestTradeOffs(List<Label> points) {
    List<Label> best = new ArrayList<>();
    for (Label point :
        points.stream()
            .sorted(Comparator.comparingDouble(Label::x).thenComparingDouble(p -> -p.y()))
            .toList()) {
      if (best.isEmpty() || point.y() > best.get(best.size() - 1).y()) {
        best.add(point);
      }
    }
    return best;
  }

  private List<Label> bestTradeOffs() {
    return bestTradeOffs(points(method -> !isOutside(method) && !method.equals(Experiment.EXACT)));
  }

  private Figure tradeOff() {
    XYChart chart =
        Charts.scatter(
            "Accuracy against time, on "
                + Findings.kind(Findings.pooled(results.sets()))
                + " curves",
            "microseconds per segment",
            "mean share of λ");
    List<Label> all = points(method -> true);
    DoubleSummaryStatistics times = all.stream().mapToDouble(Label::x).summaryStatistics();
    if (times.getMax() > WIDE * times.getMin()) {
      Charts.logX(chart, all.stream().mapToDouble(Label::x));
    } else {
      chart
          .getStyler()
          .setXAxisMin(0.0)
          .setxAxisTickLabelsFormattingFunction(
              time -> time < -1e-9 ? " " : Decimals.significant(Math.max(0, time), 3));
    }
    List<Legend.Entry> legend = new ArrayList<>();
    if (bestTradeOffs().size() > 1) {
      PointLabels.series(chart, bestTradeOffs(), Color.LIGHT_GRAY)
          .setMarker(SeriesMarkers.NONE)
          .setLineWidth(2);
      legend.add(new Legend.Entry("best trade-offs", Color.LIGHT_GRAY));
    }
    Map<String, List<Label>> byGuarantee = new TreeMap<>();
    for (String method : results.settings().methods()) {
      points(method::equals)
          .forEach(
              point ->
                  byGuarantee
                      .computeIfAbsent(guarantee(method), key -> new ArrayList<>())
                      .add(point));
    }

    byGuarantee.forEach(
        (kind, points) -> {
          Color colour = Charts.colour(GUARANTEES.indexOf(kind));
          PointLabels.series(chart, points, colour)
              .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
          legend.add(new Legend.Entry(kind, colour));
        });
    return Legend.under(PointLabels.on(chart, all), legend);
  }

  private String guarantee(String method) {
    int factor = results.settings().factor(method).orElse(0);
    return switch (factor) {
      case 0 -> FamilyMethod.NO_GUARANTEE;
      case 1 -> "exact";
      case 3, 4 -> "factor " + factor;
      default -> "factor 5 or more";
    };
  }

  private ReportTable times() {
    List<String> methods = results.settings().methods();
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (String method : methods) {
      table.columns(
          new Column(method + "_seconds", label(method), "s", true),
          new Column(method + "_microseconds_per_segment", label(method), "per segment", true));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      for (String method : methods) {
        microsPerSegment(List.of(set), method)
            .ifPresentOrElse(
                micros ->
                    table.cells(
                        Decimals.fixed(timings.seconds(set, method), 3), Decimals.fixed(micros, 2)),
                () -> table.cells("", ""));
      }
    }
    return table.build(
        "times",
        "Processor time of each method, in seconds and in microseconds per segment, without"
            + " reading. One pass; "
            + timings.machine()
            + ".");
  }

  private Figure timesFigure() {
    Map<String, String> byLabel = new LinkedHashMap<>();
    results.settings().methods().forEach(method -> byLabel.put(label(method), method));
    return Heatmap.of(
        "Microseconds per segment",
        List.copyOf(byLabel.keySet()),
        results.sets(),
        (label, set) ->
            microsPerSegment(List.of(set), requireNonNull(byLabel.get(label)))
                .map(micros -> Math.max(LEAST_MICROS, micros))
                .map(
                    micros -> new Heatmap.Cell(Decimals.significant(micros, 2), Math.log(micros))));
  }

  private List<String> findings() {
    List<Label> best = bestTradeOffs();
    Optional<Double> exact = overall(Experiment.EXACT);
    if (best.isEmpty() || exact.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Of the approximations that ran here, "
            + (best.size() == 1
                ? "the fastest is also the most accurate: "
                : "the best trade-offs of time and accuracy are, from the fastest on: ")
            + best.stream().map(Label::name).collect(Collectors.joining(", "))
            + ". These are single timings, so methods of similar time may change places in another"
            + " run.",
        "Over all "
            + Findings.kind(Findings.pooled(results.sets()))
            + " curves, the exact search takes "
            + Decimals.significant(exact.get() / best.get(0).x(), 2)
            + " times as long as the fastest approximation"
            + (exact.get() <= best.get(0).x() ? ", so none of them saves time overall." : "."));
  }
}
