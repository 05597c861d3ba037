package lowdensity.report.section;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.density.Method;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.Findings;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.results.Timings;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.synthetic.Scaling;
import lowdensity.synthetic.Scaling.Algorithm;
import lowdensity.synthetic.Scaling.Axis;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;

/** What the methods cost on the data, and how the cost grows with n and with λ. */
public record Speed(Results results, Timings timings) {
  private double microsPerSegment(List<DatasetEntry> sets, Method method) {
    long segments =
        sets.stream()
            .flatMap(set -> results.measured(set, method).stream())
            .mapToLong(CurveRow::segments)
            .sum();
    return 1e6
        * sets.stream().mapToDouble(set -> timings.seconds(set, method)).sum()
        / (double) Math.max(1, segments);
  }

  public ReportTable times() {
    ReportTable.OfSets table = new ReportTable.OfSets();
    results
        .settings()
        .methods()
        .forEach(
            method ->
                table.columns(
                    Column.number("seconds", "s").under(method),
                    Column.number("microseconds_per_segment", "per segment").under(method)));
    for (DatasetEntry set : results.sets()) {
      table.row(set);
      results
          .settings()
          .methods()
          .forEach(
              method ->
                  table.cells(
                      Decimals.fixed(timings.seconds(set, method), 3),
                      Decimals.fixed(microsPerSegment(List.of(set), method), 2)));
    }
    return table.build(
        "times",
        "Processor time of each method, in seconds and in microseconds per segment, without"
            + " reading. One pass; "
            + timings.machine()
            + ".");
  }

  /** Dots and not bars, since a logarithmic axis has no zero for a bar to stand on. */
  public Figure timesFigure() {
    CategoryChart chart = Charts.bySet("Time per segment", "microseconds", results.sets());
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(
            org.knowm.xchart.CategorySeries.CategorySeriesRenderStyle.Scatter)
        .setOverlapped(true);
    double[] range =
        Charts.decades(
            results.sets().stream()
                .flatMapToDouble(
                    set ->
                        results.settings().methods().stream()
                            .mapToDouble(method -> plotted(set, method))));
    chart
        .getStyler()
        .setYAxisMin(range[0])
        .setYAxisMax(range[1])
        .setYAxisLogarithmic(true)
        .setMarkerSize(11);
    chart.getStyler().setYAxisDecimalPattern(Charts.LOG_LABELS);
    for (Method method : results.settings().methods()) {
      chart
          .addSeries(
              method.toString(),
              Charts.labels(results.sets()),
              results.sets().stream().map(set -> plotted(set, method)).toList())
          .setMarkerColor(Charts.colour(method));
    }
    return Charts.figure(chart, results.sets());
  }

  /** Some systems report no processor time for a short run. */
  private double plotted(DatasetEntry set, Method method) {
    return Math.max(0.01, microsPerSegment(List.of(set), method));
  }

  private List<Scaling.Point> points(Axis axis, Algorithm algorithm) {
    return timings.scaling().stream()
        .filter(point -> point.axis() == axis && point.algorithm() == algorithm)
        .toList();
  }

  private String slope(Axis axis, Algorithm algorithm) {
    double slope = Scaling.slope(points(axis, algorithm));
    return Double.isFinite(slope) ? Decimals.fixed(slope, 2) : "none";
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  public ReportTable slopes() {
    List<List<String>> rows = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      String bound =
          switch (algorithm) {
            case SCAN -> "n²";
            case QUADTREE -> "n log n + λn";
            case DYNAMIC -> "n log n + λ²n";
            case EXACT -> "none";
          };
      rows.add(
          List.of(
              name(algorithm),
              "synthetic",
              bound,
              slope(Axis.N, algorithm),
              slope(Axis.LAMBDA, algorithm)));
    }
    return new ReportTable(
        "slopes",
        "Slopes of log time against log n at a fixed λ, and against log λ at a fixed n, by least"
            + " squares. The first three rows are approx3.",
        List.of(
            Column.text("algorithm", "Algorithm"),
            Column.text("origin", "Origin"),
            Column.text("bound", "The paper's bound"),
            Column.number("slope_n", "Slope in n"),
            Column.number("slope_lambda", "Slope in λ")),
        rows);
  }

  public String scalingCsv() {
    return timings.scaling().stream()
        .map(
            p ->
                Csv.line(
                    List.of(
                        "synthetic",
                        name(p.axis()),
                        name(p.algorithm()),
                        p.segments(),
                        p.lambda(),
                        Decimals.significant(p.seconds(), 4))))
        .collect(Collectors.joining("", "origin,varied,algorithm,segments,lambda,seconds\n", ""));
  }

  public Figure scalingFigure() {
    return Figure.grid(Stream.of(Axis.values()).map(this::scalingChart).toList(), 2);
  }

  private Figure scalingChart(Axis axis) {
    Scaling.Point first = points(axis, Algorithm.EXACT).get(0);
    XYChart chart =
        axis == Axis.N
            ? Charts.logLog(
                "Time against n (synthetic, λ = " + first.lambda() + ")", "segments n", "seconds")
            : Charts.logLog(
                "Time against λ (synthetic, n = " + first.segments() + ")", "λ", "seconds");
    List<Scaling.Point> all =
        timings.scaling().stream().filter(point -> point.axis() == axis).toList();
    double[] across = Charts.decades(all.stream().mapToDouble(Scaling.Point::varied));
    double[] up = Charts.decades(all.stream().mapToDouble(Scaling.Point::seconds));
    chart.getStyler().setXAxisMin(across[0]).setYAxisMin(up[0]).setYAxisMax(up[1]);
    for (Algorithm algorithm : Algorithm.values()) {
      List<Scaling.Point> points = points(axis, algorithm);
      Color colour =
          Charts.colour(
              Algorithm.values().length - 1 - List.of(Algorithm.values()).indexOf(algorithm));
      chart
          .addSeries(
              name(algorithm) + ", slope " + slope(axis, algorithm),
              points.stream().map(Scaling.Point::varied).toList(),
              points.stream().map(Scaling.Point::seconds).toList())
          .setMarkerColor(colour)
          .setLineColor(colour);
    }
    return Charts.figure(chart);
  }

  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    List<DatasetEntry> sets = Findings.evidence(results.sets());
    Accuracy accuracy = new Accuracy(results);
    if (accuracy.methods().containsAll(List.of(Method.APPROX3, Method.APPROX4))) {
      double approx3 = microsPerSegment(sets, Method.APPROX3);
      double approx4 = Math.max(1e-9, microsPerSegment(sets, Method.APPROX4));
      double exact = microsPerSegment(sets, Method.EXACT);
      findings.add(
          "On the "
              + Findings.kind(sets)
              + " curves approx3 takes "
              + Decimals.significant(approx3 / approx4, 2)
              + " times as long as approx4, and raises the share of exact answers from "
              + Decimals.percent(accuracy.ratios(sets, Method.APPROX4).equal())
              + " to "
              + Decimals.percent(accuracy.ratios(sets, Method.APPROX3).equal())
              + ". The exact search takes "
              + Decimals.significant(exact / approx4, 2)
              + " times as long as approx4. "
              + (exact <= approx3
                  ? "So approx3 is not worth its cost on a fixed set: the exact value is cheaper."
                  : "So approx3 is worth its cost only where the exact search is too slow."));
    }
    findings.add(
        "Against n, the paper's bounds mean a slope of 2 for the scan and just over 1 for both"
            + " trees. Measured: scan "
            + slope(Axis.N, Algorithm.SCAN)
            + ", quadtree "
            + slope(Axis.N, Algorithm.QUADTREE)
            + ", dynamic "
            + slope(Axis.N, Algorithm.DYNAMIC)
            + ", exact "
            + slope(Axis.N, Algorithm.EXACT)
            + ".");
    findings.add(
        "Against λ, they allow a slope of up to 1 for the quadtree and 2 for the dynamic tree."
            + " Measured: quadtree "
            + slope(Axis.LAMBDA, Algorithm.QUADTREE)
            + ", dynamic "
            + slope(Axis.LAMBDA, Algorithm.DYNAMIC)
            + ", scan "
            + slope(Axis.LAMBDA, Algorithm.SCAN)
            + ", exact "
            + slope(Axis.LAMBDA, Algorithm.EXACT)
            + ".");
    return findings;
  }
}
