package lowdensity.report.section;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
import lowdensity.results.Spread;
import lowdensity.results.Timings;
import lowdensity.storage.Decimals;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** What the methods cost on the data, and what accuracy that buys. */
public record Speed(Results results, Accuracy accuracy, Timings timings) {
  public static final String TRADE_OFF = "trade-off";

  private static final String TIMES = "times";
  private static final String ELSEWHERE = "measured elsewhere";

  /** Some systems report no processor time for a short run, and a logarithm needs more. */
  private static final double LEAST_MICROS = 0.01;

  /** Times that differ by more than this factor get a logarithmic axis. */
  private static final double WIDE = 60;

  /** Few enough for colours to tell apart, and each has the same colour in every run. */
  private static final List<String> GUARANTEES =
      List.of("exact", "factor 3", "factor 4", "factor 5 or more", FamilyMethod.NO_GUARANTEE);

  /** A method's microseconds per segment, and its mean share of λ. */
  record Entrant(String method, Spread time, double share) {}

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
                          Column.text("timed", ""),
                          new Column("fastest_round", "Rounds", "fastest", true),
                          new Column("slowest_round", "Rounds", "slowest", true)),
                      this::timeCells));
    }
    page.file(TIMES + ".csv", times().csv());
    page.section("Time on each data set", method())
        .figure(TIMES, this::timesFigure)
        .link(TIMES + ".csv", TIMES + ".csv", "these times, also in seconds.");
    return findings();
  }

  private String method() {
    return (timings.rounds().isEmpty()
            ? "Each time is of a single round"
            : "Each time is the median of interleaved rounds")
        + ". Ours are processor times without start and reading; "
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
  private Optional<Spread> time(List<DatasetEntry> sets, String method) {
    int rounds = sets.stream().mapToInt(set -> timings.seconds(set, method).size()).min().orElse(0);
    double[] logs = new double[rounds];
    for (DatasetEntry set : sets) {
      long segments = results.measured(set, method).stream().mapToLong(CurveRow::segments).sum();
      for (int round = 0; round < rounds; round++) {
        double micros =
            1e6 * timings.seconds(set, method).get(round) / (double) Math.max(1, segments);
        logs[round] += Math.log(Math.max(LEAST_MICROS, micros)) / sets.size();
      }
    }
    return rounds == 0
        ? Optional.empty()
        : Optional.of(Spread.of(DoubleStream.of(logs).map(Math::exp)));
  }

  private Optional<Spread> overall(String method) {
    return time(Findings.pooled(results.sets()), method);
  }

  private List<String> timeCells(String method) {
    boolean once = timings.rounds().isEmpty() || timed(method).equals(ELSEWHERE);
    return overall(method)
        .map(
            time ->
                List.of(
                    Decimals.fixed(time.median(), 2),
                    timed(method),
                    once ? "" : Decimals.fixed(time.least(), 2),
                    once ? "" : Decimals.fixed(time.most(), 2)))
        .orElse(List.of("", "not given", "", ""));
  }

  /** The methods that have a time, from the fastest on. */
  private List<Entrant> entrants() {
    return results.settings().methods().stream()
        .flatMap(
            method ->
                overall(method)
                    .map(time -> new Entrant(method, time, accuracy.overall(method).mean()))
                    .stream())
        .filter(one -> Double.isFinite(one.share))
        .sorted(Comparator.comparingDouble(one -> one.time.median()))
        .toList();
  }

  private Label point(Entrant one, double time) {
    return new Label(label(one.method), time, one.share);
  }

  private Figure tradeOff() {
    XYChart chart =
        Charts.scatter(
            "Accuracy against time, on "
                + Findings.kind(Findings.pooled(results.sets()))
                + " curves",
            "microseconds per segment, with all sets weighed equally",
            "mean share of λ");
    List<Entrant> all = entrants();
    if (all.get(all.size() - 1).time.median() > WIDE * all.get(0).time.median()) {
      Charts.logX(
          chart,
          all.stream().flatMapToDouble(one -> DoubleStream.of(one.time.least(), one.time.most())));
    } else {
      chart
          .getStyler()
          .setXAxisMin(0.0)
          .setxAxisTickLabelsFormattingFunction(
              time -> time < -1e-9 ? " " : Decimals.significant(Math.max(0, time), 3));
    }
    Set<Legend.Entry> legend = new TreeSet<>(Comparator.comparing(Legend.Entry::name));
    List<Label> medians = new ArrayList<>();
    for (Entrant one : all) {
      Color colour = Charts.colour(GUARANTEES.indexOf(guarantee(one.method)));
      Label median = point(one, one.time.median());
      PointLabels.series(
              chart, List.of(point(one, one.time.least()), point(one, one.time.most())), colour)
          .setMarker(SeriesMarkers.NONE)
          .setLineStyle(SeriesLines.SOLID);
      PointLabels.series(chart, List.of(median), colour);
      medians.add(median);
      legend.add(new Legend.Entry(guarantee(one.method), colour));
    }
    return Legend.under(PointLabels.on(chart, medians), List.copyOf(legend));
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
          new Column(method + "_seconds", label(method), "s", true),
          new Column(method + "_microseconds_per_segment", label(method), "per segment", true));
    }
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      for (String method : methods) {
        DoubleStream seconds = timings.seconds(set, method).stream().mapToDouble(time -> time);
        time(List.of(set), method)
            .ifPresentOrElse(
                time ->
                    table.cells(
                        Decimals.fixed(Spread.of(seconds).median(), 3),
                        Decimals.fixed(time.median(), 2)),
                () -> table.cells("", ""));
      }
    }
    return table.build(TIMES, "");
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
                .map(Spread::median)
                .map(
                    micros -> new Heatmap.Cell(Decimals.significant(micros, 2), Math.log(micros))));
  }

  private List<String> findings() {
    List<Entrant> here =
        entrants().stream()
            .filter(
                one -> !timed(one.method).equals(ELSEWHERE) && !one.method.equals(Experiment.EXACT))
            .toList();
    Optional<Spread> exact = overall(Experiment.EXACT);
    if (here.isEmpty() || exact.isEmpty()) {
      return List.of();
    } else if (timings.rounds().isEmpty()) {
      return List.of("These are single timings without a spread, so they name no fastest method.");
    }
    Entrant first = here.get(0);
    List<Entrant> fastest = unbeaten(here, (one, other) -> true);
    boolean apart = exact.get().isBelow(first.time) || first.time.isBelow(exact.get());
    return List.of(
        (fastest.size() == 1
                ? "Of the approximations that ran here, the fastest in every round is "
                : "No approximation is the fastest, since the times of these overlap: ")
            + names(fastest)
            + ". These are not beaten by one that is clearly faster and as accurate: "
            + names(unbeaten(here, (one, other) -> other.share >= one.share))
            + ".",
        "With the "
            + Findings.kind(Findings.pooled(results.sets()))
            + " data sets weighed equally, the exact search takes "
            + Decimals.significant(exact.get().median() / first.time.median(), 2)
            + " times as long as "
            + label(first.method)
            + (apart
                ? ", which has the least median time among the approximations."
                : ", but their times overlap."));
  }

  /** Those for which no rival is faster beyond the spread of both. */
  static List<Entrant> unbeaten(List<Entrant> all, BiPredicate<Entrant, Entrant> isRival) {
    return all.stream()
        .filter(
            one ->
                all.stream()
                    .noneMatch(other -> isRival.test(one, other) && other.time.isBelow(one.time)))
        .toList();
  }

  private String names(List<Entrant> some) {
    return some.stream().map(one -> label(one.method)).collect(Collectors.joining(", "));
  }
}
