package lowdensity.report.section;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.page.Page;
import lowdensity.report.table.ReportTable;
import lowdensity.report.table.ReportTable.Column;
import lowdensity.results.Timings;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.synthetic.Scaling;
import lowdensity.synthetic.Scaling.Algorithm;
import lowdensity.synthetic.Scaling.Axis;
import org.knowm.xchart.XYChart;

/** How the time of the paper's algorithms grows with n and with λ, on synthetic input. */
public record TimeGrowth(Timings timings) {
  /** Adds the section, and returns its findings. */
  public List<String> addTo(Page page) {
    page.file("scaling.csv", scalingCsv());
    page.section(
            "Time against n and against λ",
            "Each point is the fastest of three runs on one thread, on synthetic input.")
        .table(slopes())
        .figure("scaling", this::scalingFigure);
    return findings();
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

  private ReportTable slopes() {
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

  private String scalingCsv() {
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

  private Figure scalingFigure() {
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

  private List<String> findings() {
    return List.of(
        "The paper computes its 3-approximation by a plain scan, with a quadtree, or with a dynamic"
            + " quadtree. By its bounds, time grows like n to the power 2 for the scan, and just"
            + " over 1 for both trees. The powers measured on synthetic input are: "
            + powers(Axis.N),
        "As a power of λ, the bounds allow 1 for the quadtree and 2 for the dynamic tree. Our"
            + " pruning skips less work as λ grows, so a measured power can be higher: "
            + powers(Axis.LAMBDA));
  }

  private String powers(Axis axis) {
    return Stream.of(Algorithm.values())
        .map(algorithm -> name(algorithm) + " " + slope(axis, algorithm))
        .collect(Collectors.joining(", ", "", "."));
  }
}
