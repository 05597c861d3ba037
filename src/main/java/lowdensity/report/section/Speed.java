package lowdensity.report.section;

import static java.util.Objects.requireNonNull;
import static org.knowm.xchart.style.lines.SeriesLines.SOLID;

import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import lowdensity.measure.Totals;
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

  /** A method's microseconds per segment, and its mean share of λ. */
  private record Entrant(String method, Totals time, double share) {}

  /** Adds the sections, and returns their findings. */
  public List<String> addTo(Page page) {
    if (!accuracy.methods().isEmpty()) {
      page.section("Accuracy against time", "Each bar runs from the fastest round to the slowest.")
          .figure(TRADE_OFF, this::tradeOff)
          .table(
              new MethodTable(results, accuracy)
                  .table(
                      TRADE_OFF,
                      " Time is in microseconds per segment, as the geometric mean over the data"
                          + " sets, so that each weighs the same. "
                          + method(),
                      List.of(
                          Column.number("microseconds_per_segment", "Time"),
                          Column.text("timed", "Timed"),
                          Column.text("rounds", "Range of the rounds")),
                      this::timeCells));
    }
    page.file("times.csv", times().csv());
    page.section("Time on each data set", method())
        .figure("times", this::timesFigure)
        .link("times.csv", "these times, also in seconds.");
    return findings();
  }

  private String method() {
    return (timings.earlier().isEmpty()
            ? "Each time is of a single round"
            : "Each time is the median of interleaved rounds")
        + ". Unless marked, it is processor time without start and reading; "
        + timings.machine()
        + ".";
  }

  /** How an outside method was timed. */
  private String timed(String method) {
    String here =
        timings.withStart().contains(method) ? "with start and reading" : "by its own clock";
    return results
        .settings()
        .outside(method)
        .map(other -> other.runsHere() ? here : ELSEWHERE)
        .orElse("");
  }

  private String label(String method) {
    return timed(method).isEmpty() ? method : method + " (" + timed(method) + ")";
  }

  /** Microseconds per segment. Empty unless the method has times for all of the sets. */
  private Optional<Totals> time(List<DatasetEntry> sets, String method) {
    int rounds = sets.stream().mapToInt(set -> timings.seconds(set, method).length).min().orElse(0);
    double[] logs = new double[rounds];
    for (DatasetEntry set : sets) {
      long segments = results.measured(set, method).stream().mapToLong(CurveRow::segments).sum();
      for (int round = 0; round < rounds; round++) {
        double micros = 1e6 * timings.seconds(set, method)[round] / (double) Math.max(1, segments);
        logs[round] += Math.log(Math.max(LEAST_MICROS, micros)) / sets.size();
      }
    }
    return rounds == 0
        ? Optional.empty()
        : Optional.of(Totals.of(DoubleStream.of(logs).map(Math::exp)));
  }

  private Optional<Totals> overall(String method) {
    return time(Findings.pooled(results.sets()), method);
  }

  private List<String> timeCells(String method) {
    return overall(method)
        .map(
            time ->
                List.of(
                    Decimals.fixed(time.median(), 2),
                    timed(method),
                    time.count() == 1 || timed(method).equals(ELSEWHERE)
                        ? ""
                        : Decimals.fixed(time.min(), 2) + " to " + Decimals.fixed(time.max(), 2)))
        .orElse(List.of("", "not given", ""));
  }

  /** The methods that have a time, from the fastest on. */
  private List<Entrant> entrants() {
    return results.settings().methods().stream()
        .flatMap(
            method ->
                overall(method)
                    .map(time -> new Entrant(method, time, accuracy.overall(method).mean()))
                    .stream())
        .sorted(Comparator.comparingDouble(one -> one.time.median()))
        .toList();
  }

  private Label point(Entrant one, double time) {
    return new Label(label(one.method), time, one.share);
  }

  private Figure tradeOff() {
    XYChart chart =
        Charts.scatter(
            "Accuracy against time, on " + Findings.kind(results) + " curves",
            "microseconds per segment, with sets weighed equally; a bar spans the rounds",
            "mean share of λ");
    List<Entrant> all = entrants();
    if (all.get(all.size() - 1).time.median() > WIDE * all.get(0).time.median()) {
      Charts.logX(chart, all.stream().mapToDouble(one -> one.time.median()));
    } else {
      chart
          .getStyler()
          .setXAxisMin(0.0)
          .setxAxisTickLabelsFormattingFunction(
              time -> time < -1e-9 ? " " : Decimals.significant(Math.max(0, time), 3));
    }
    Map<String, Legend.Entry> legend = new TreeMap<>();
    for (Entrant one : all) {
      Color colour = Charts.colour(GUARANTEES.indexOf(guarantee(one.method)));
      List<Label> bar = List.of(point(one, one.time.min()), point(one, one.time.max()));
      PointLabels.series(chart, bar, colour).setMarker(SeriesMarkers.NONE).setLineStyle(SOLID);
      PointLabels.series(chart, List.of(point(one, one.time.median())), colour);
      legend.put(guarantee(one.method), new Legend.Entry(guarantee(one.method), colour));
    }
    List<Label> medians = all.stream().map(one -> point(one, one.time.median())).toList();
    return Legend.under(PointLabels.on(chart, medians), List.copyOf(legend.values()));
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

  /** Too wide for any page, so it is only written as CSV. */
  private ReportTable times() {
    List<String> methods = results.settings().methods();
    ReportTable.OfSets table = new ReportTable.OfSets();
    for (String method : methods) {
      table.columns(
          Column.number(method + "_seconds", ""),
          Column.number(method + "_microseconds_per_segment", ""));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      for (String method : methods) {
        Totals seconds = Totals.of(DoubleStream.of(timings.seconds(set, method)));
        Optional<Totals> time = time(List.of(set), method);
        table.cells(time.isEmpty() ? "" : Decimals.fixed(seconds.median(), 3));
        table.cells(time.map(micros -> Decimals.fixed(micros.median(), 2)).orElse(""));
      }
    }
    return table.build("times", "");
  }

  private Figure timesFigure() {
    Map<String, String> byLabel = new LinkedHashMap<>();
    results.settings().methods().forEach(method -> byLabel.put(label(method), method));
    return Heatmap.of(
        "Microseconds per segment",
        List.copyOf(byLabel.keySet()),
        results.sets(),
        (label, set) ->
            time(List.of(set), requireNonNull(byLabel.get(label)))
                .map(Totals::median)
                .map(
                    micros -> new Heatmap.Cell(Decimals.significant(micros, 2), Math.log(micros))));
  }

  private List<String> findings() {
    List<Entrant> here =
        entrants().stream()
            .filter(
                one -> !timed(one.method).equals(ELSEWHERE) && !one.method.equals(Experiment.EXACT))
            .toList();
    Optional<Totals> exact = overall(Experiment.EXACT);
    if (here.isEmpty() || exact.isEmpty()) {
      return List.of();
    } else if (timings.earlier().isEmpty()) {
      return List.of("These are single timings without a spread, so they name no fastest method.");
    }
    Entrant first = here.get(0);
    List<String> fastest =
        here.stream()
            .filter(one -> overlap(one.time, first.time))
            .map(one -> label(one.method))
            .toList();
    return List.of(
        (fastest.size() == 1
                ? "Of the approximations that ran here, the fastest in every round is "
                : "No approximation is the fastest, since the times of these overlap: ")
            + String.join(", ", fastest)
            + ".",
        "With the "
            + Findings.kind(results)
            + " data sets weighed equally, the exact search takes "
            + Decimals.significant(exact.get().median() / first.time.median(), 2)
            + " times as long as "
            + label(first.method)
            + (overlap(exact.get(), first.time) ? ", but their times overlap." : "."));
  }

  private static boolean overlap(Totals one, Totals other) {
    return one.min() <= other.max() && other.min() <= one.max();
  }
}
