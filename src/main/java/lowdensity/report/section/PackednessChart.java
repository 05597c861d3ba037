package lowdensity.report.section;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lowdensity.measure.Totals;
import lowdensity.packedness.PackednessMethod;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;
import lowdensity.report.chart.PointLabels;
import lowdensity.report.page.Findings;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Pairs;
import lowdensity.results.Results;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** c against λ on logarithmic axes: every curve, and beside that the medians of each set. */
final class PackednessChart {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 540;
  private static final Color TRACKS = Charts.colour(0);
  private static final Color NETWORKS = Charts.colour(6);

  /**
   * Dots are merged if they round to the same of so many steps in a decade, to keep files small.
   */
  private static final double STEPS = 50;

  private record Dot(double lambda, double c) {}

  private final Results results;

  private PackednessChart(Results results) {
    this.results = results;
  }

  static Figure of(Results results) {
    PackednessChart chart = new PackednessChart(results);
    Figure both =
        Legend.under(
            Figure.grid(List.of(chart.curves(), chart.medians()), 2),
            List.of(
                new Legend.Entry("trajectories", TRACKS),
                new Legend.Entry("road networks", NETWORKS),
                new Legend.Entry("c = λ", Color.GRAY)));
    return Legend.notes(
        both, "Sets: " + Findings.origins(results.sets()), Charts.key(results.sets()));
  }

  private List<Dot> dots(DatasetEntry set) {
    Pairs pairs =
        Pairs.of(
            results.measured(set, results.settings().bestMethod()),
            results.measured(set, PackednessMethod.DISCS));
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> new Dot(pairs.first(i), Math.max(1, pairs.second(i))))
        .toList();
  }

  private Dot median(DatasetEntry set) {
    List<Dot> dots = dots(set);
    return new Dot(
        Totals.of(dots.stream().mapToDouble(Dot::lambda)).median(),
        Totals.of(dots.stream().mapToDouble(Dot::c)).median());
  }

  private Figure curves() {
    XYChart chart =
        chart(
            "Each curve",
            set -> dots(set).stream().map(dot -> new Dot(snap(dot.lambda), snap(dot.c))).toList(),
            4);

    return Charts.figure(chart, results.sets());
  }

  private static double snap(double value) {
    return StrictMath.pow(10, Math.rint(STEPS * StrictMath.log10(value)) / STEPS);
  }

  private Figure medians() {
    XYChart chart = chart("The medians of each set", set -> List.of(median(set)), 8);

    List<String> names = Charts.labels(results.sets());
    return PointLabels.on(
        chart,
        IntStream.range(0, names.size())
            .mapToObj(
                k -> {
                  Dot dot = median(results.sets().get(k));
                  return new PointLabels.Label(names.get(k), dot.lambda, dot.c);
                })
            .toList());
  }

  private XYChart chart(String title, Function<DatasetEntry, List<Dot>> dotsOf, int markerSize) {
    XYChart chart = Charts.withOwnLabels(title, WIDTH, HEIGHT);
    List<Dot> all = results.sets().stream().flatMap(set -> dotsOf.apply(set).stream()).toList();
    double[] across = Charts.decades(all.stream().mapToDouble(Dot::lambda));
    double[] up = Charts.decades(all.stream().mapToDouble(Dot::c));
    chart.setXAxisTitle("λ");
    chart.setYAxisTitle("c");
    chart.getStyler().setXAxisLogarithmic(true).setXAxisMin(across[0]).setXAxisMax(across[1]);
    chart.getStyler().setYAxisLogarithmic(true).setYAxisMin(up[0]).setYAxisMax(up[1]);
    chart.getStyler().setPlotGridVerticalLinesVisible(true).setMarkerSize(markerSize);
    chart.getStyler().setDecimalPattern(Charts.LOG_LABELS).setPlotContentSize(0.92);
    chart
        .addSeries("c = λ", across, across)
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(Color.GRAY)
        .setLineWidth(1);
    for (boolean network : new boolean[] {false, true}) {
      List<Dot> dots =
          results.sets().stream()
              .filter(set -> set.isNetwork() == network)
              .flatMap(set -> dotsOf.apply(set).stream())
              .distinct()
              .sorted(Comparator.comparingDouble(Dot::lambda).thenComparingDouble(Dot::c))
              .toList();
      if (!dots.isEmpty()) {
        XYSeries series =
            chart.addSeries(
                String.valueOf(network),
                dots.stream().map(Dot::lambda).toList(),
                dots.stream().map(Dot::c).toList());
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        series.setMarker(network ? SeriesMarkers.SQUARE : SeriesMarkers.CIRCLE);
        series.setMarkerColor(network ? NETWORKS : TRACKS);
      }
    }
    return chart;
  }
}
