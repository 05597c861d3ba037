package lowdensity.report.section;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import lowdensity.synthetic.Scaling.Axis;
import org.knowm.xchart.XYChart;

/**
 * How the time of the paper's algorithms, and of the experiment's methods, grows with n and with λ,
 * on synthetic input.
 */
public record TimeGrowth(Timings timings) {
  /** The paper's bounds, by algorithm. */
  private static final Map<String, String> BOUNDS =
      Map.of("SCAN", "n²", "QUADTREE", "n log n + λn", "DYNAMIC", "n log n + λ²n", "EXACT", "none");

  /** There are no more colours. With more methods, only the table has them all. */
  private static final int MOST_DRAWN = 7;

  private static final List<String> PAPERS = List.of("SCAN", "QUADTREE", "DYNAMIC", "EXACT");

  /** Adds the section, and returns its findings. */
  public List<String> addTo(Page page) {
    page.file("scaling.csv", scalingCsv());
    page.section(
            "Time against n and against λ",
            "Each point is the fastest of three runs on one thread, on synthetic input. A line ends"
                + " where a run took over a second.")
        .table(slopes())
        .figure("scaling", () -> figure(all().size() <= MOST_DRAWN ? all() : PAPERS));
    return findings();
  }

  /** The paper's algorithms, the exact search, and then the methods. */
  private List<String> all() {
    return Stream.concat(PAPERS.stream(), timings.scaling().stream().map(Scaling.Point::algorithm))
        .distinct()
        .toList();
  }

  private List<Scaling.Point> points(Axis axis, String algorithm) {
    return timings.scaling().stream()
        .filter(point -> point.axis() == axis && point.algorithm().equals(algorithm))
        .toList();
  }

  private String slope(Axis axis, String algorithm) {
    double slope = Scaling.slope(points(axis, algorithm));
    return Double.isFinite(slope) ? Decimals.fixed(slope, 2) : "none";
  }

  private static String name(String algorithm) {
    return PAPERS.contains(algorithm) ? algorithm.toLowerCase(Locale.ROOT) : algorithm;
  }

  private ReportTable slopes() {
    List<List<String>> rows = new ArrayList<>();
    for (String one : all()) {
      String bound = BOUNDS.getOrDefault(one, "");
      rows.add(List.of(name(one), "synthetic", bound, slope(Axis.N, one), slope(Axis.LAMBDA, one)));
    }
    return new ReportTable(
        "slopes",
        "Slopes of log time against log n at a fixed λ, and against log λ at a fixed n, by least"
            + " squares. The first three rows are approx3. A command's start flattens its slope,"
            + " unless it gives its own seconds.",
        List.of(
            Column.text("algorithm", "Algorithm"),
            Column.text("origin", "Origin"),
            Column.text("bound", "The paper's bound"),
            Column.number("slope_n", "Slope in n"),
            Column.number("slope_lambda", "Slope in λ")),
        rows);
  }

  private String scalingCsv() {
    StringBuilder text = new StringBuilder("origin,varied,algorithm,segments,lambda,seconds\n");
    for (Scaling.Point p : timings.scaling()) {
      String axis = p.axis().name().toLowerCase(Locale.ROOT);
      String time = Decimals.significant(p.seconds(), 4);
      text.append(
          Csv.line(
              List.of("synthetic", axis, name(p.algorithm()), p.segments(), p.lambda(), time)));
    }
    return text.toString();
  }

  private Figure figure(List<String> algorithms) {
    return Figure.grid(Stream.of(Axis.values()).map(axis -> chart(axis, algorithms)).toList(), 2);
  }

  private Figure chart(Axis axis, List<String> algorithms) {
    Scaling.Point first = points(axis, "EXACT").get(0);
    XYChart chart =
        axis == Axis.N
            ? Charts.panel("Time against n (synthetic, λ = " + first.lambda() + ")", "segments n")
            : Charts.panel("Time against λ (synthetic, n = " + first.segments() + ")", "λ");
    List<Scaling.Point> all =
        algorithms.stream().flatMap(one -> points(axis, one).stream()).toList();
    Charts.logX(chart, all.stream().mapToDouble(Scaling.Point::varied));
    Charts.logY(chart, all.stream().mapToDouble(Scaling.Point::seconds));
    for (String algorithm : algorithms) {
      List<Scaling.Point> points = points(axis, algorithm);
      Color colour = Charts.colour(MOST_DRAWN + PAPERS.size() - 1 - algorithms.indexOf(algorithm));
      if (!points.isEmpty()) {
        chart
            .addSeries(
                name(algorithm) + ", slope " + slope(axis, algorithm),
                points.stream().map(Scaling.Point::varied).toList(),
                points.stream().map(Scaling.Point::seconds).toList())
            .setMarkerColor(colour)
            .setLineColor(colour);
      }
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
    return PAPERS.stream()
        .map(algorithm -> name(algorithm) + " " + slope(axis, algorithm))
        .collect(Collectors.joining(", ", "", "."));
  }
}
