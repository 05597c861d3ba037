package lowdensity.report.section;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import lowdensity.judging.Pair;
import lowdensity.measure.Totals;
import lowdensity.packedness.PackednessMethod;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;
import lowdensity.report.chart.PointLabels;
import lowdensity.report.chart.PointLabels.Label;
import lowdensity.report.page.Findings;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** c against λ on logarithmic axes: every curve, and beside that the medians of each set. */
record PackednessChart(Results results) {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 540;
  private static final Color TRACKS = Charts.colour(0);
  private static final Color NETWORKS = Charts.colour(6);

  /**
   * Dots are merged if they round to the same of so many steps in a decade, to keep files small.
   */
  private static final double STEPS = 50;

  Figure figure() {
    Figure both =
        Legend.under(
            Figure.grid(List.of(curves(), medians()), 2),
            List.of(
                new Legend.Entry("trajectories", TRACKS),
                new Legend.Entry("road networks", NETWORKS),
                new Legend.Entry("c = λ", Color.GRAY)));
    return Legend.notes(
        both, "Sets: " + Findings.origins(results.sets()), Charts.key(results.sets()));
  }

  private List<Label> dots(DatasetEntry set) {
    List<CurveRow> lambda = results.measured(set, results.settings().bestMethod());
    return Pair.of(lambda, results.measured(set, PackednessMethod.DISCS)).stream()
        .map(pair -> new Label("", pair.first(), Math.max(1, pair.second())))
        .toList();
  }

  private Label median(DatasetEntry set) {
    List<Label> dots = dots(set);
    return new Label(
        set.title() + Charts.mark(set),
        Totals.of(dots.stream().mapToDouble(Label::x)).median(),
        Totals.of(dots.stream().mapToDouble(Label::y)).median());
  }

  private Figure curves() {
    return Charts.figure(chart("Each curve", this::snappedDots, 4), results.sets());
  }

  private List<Label> snappedDots(DatasetEntry set) {
    return dots(set).stream().map(dot -> new Label("", snap(dot.x()), snap(dot.y()))).toList();
  }

  private static double snap(double value) {
    return StrictMath.pow(10, Math.rint(STEPS * StrictMath.log10(value)) / STEPS);
  }

  private Figure medians() {
    XYChart chart = chart("The medians of each set", set -> List.of(median(set)), 8);
    return PointLabels.on(chart, results.sets().stream().map(this::median).toList());
  }

  private XYChart chart(String title, Function<DatasetEntry, List<Label>> dotsOf, int markerSize) {
    XYChart chart = Charts.withOwnLabels(title, WIDTH, HEIGHT);
    List<Label> all = results.sets().stream().flatMap(set -> dotsOf.apply(set).stream()).toList();
    double[] across = Charts.decades(all.stream().mapToDouble(Label::x));
    chart.setXAxisTitle("λ");
    chart.setYAxisTitle("c");
    Charts.logX(chart, all.stream().mapToDouble(Label::x));
    Charts.logY(chart, all.stream().mapToDouble(Label::y));
    chart.getStyler().setPlotGridVerticalLinesVisible(true).setMarkerSize(markerSize);
    chart.getStyler().setPlotContentSize(0.92);
    chart
        .addSeries("c = λ", across, across)
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(Color.GRAY)
        .setLineWidth(1);
    for (boolean network : new boolean[] {false, true}) {
      List<Label> dots =
          results.sets().stream()
              .filter(set -> set.isNetwork() == network)
              .flatMap(set -> dotsOf.apply(set).stream())
              .distinct()
              .sorted(Comparator.comparingDouble(Label::x).thenComparingDouble(Label::y))
              .toList();
      if (!dots.isEmpty()) {
        PointLabels.series(chart, dots, network ? NETWORKS : TRACKS)
            .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
            .setMarker(network ? SeriesMarkers.SQUARE : SeriesMarkers.CIRCLE);
      }
    }
    return chart;
  }
}
