package lowdensity.report.section;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lowdensity.packedness.PackednessMethod;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;
import lowdensity.report.page.Findings;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Pairs;
import lowdensity.results.Results;
import lowdensity.results.Summary;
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

  /** How far to the side of its dot a name may stand. */
  private static final List<Integer> DISTANCES = List.of(7, 22, 40, 65, 95);

  /** The room that the labels of the vertical axis take. */
  private static final int AXIS = 80;

  private record Dot(double lambda, double c) {}

  private final Results results;

  private PackednessChart(Results results) {
    this.results = results;
  }

  static Figure of(Results results) {
    PackednessChart chart = new PackednessChart(results);
    return Legend.under(
        Figure.grid(List.of(chart.curves(), chart.medians()), 2),
        List.of(
            new Legend.Entry("trajectories", TRACKS),
            new Legend.Entry("road networks", NETWORKS),
            new Legend.Entry("c = λ", Color.GRAY)));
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
        Summary.median(dots.stream().mapToDouble(Dot::lambda).toArray()),
        Summary.median(dots.stream().mapToDouble(Dot::c).toArray()));
  }

  private Figure curves() {
    XYChart chart =
        chart(
            "Each curve",
            set -> dots(set).stream().map(dot -> new Dot(snap(dot.lambda), snap(dot.c))).toList(),
            4);
    chart.setXAxisTitle("λ (sets: " + Findings.origins(results.sets()) + ")");
    return Charts.figure(chart, results.sets());
  }

  private static double snap(double value) {
    return StrictMath.pow(10, Math.rint(STEPS * StrictMath.log10(value)) / STEPS);
  }

  private Figure medians() {
    XYChart chart = chart("The medians of each set", set -> List.of(median(set)), 8);
    chart.setXAxisTitle("λ (" + Charts.key(results.sets()) + ")");
    return new Figure(
        chart.getTitle(),
        WIDTH,
        HEIGHT,
        graphics -> {
          chart.paint(graphics, WIDTH, HEIGHT);
          label(graphics, chart);
        });
  }

  private XYChart chart(String title, Function<DatasetEntry, List<Dot>> dotsOf, int markerSize) {
    XYChart chart = Charts.withOwnLabels(title, WIDTH, HEIGHT);
    List<Dot> all = results.sets().stream().flatMap(set -> dotsOf.apply(set).stream()).toList();
    double[] across = Charts.decades(all.stream().mapToDouble(Dot::lambda));
    double[] up = Charts.decades(all.stream().mapToDouble(Dot::c));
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

  /** Each name goes to the nearest place beside its dot that covers no other dot or name. */
  private void label(Graphics2D graphics, XYChart chart) {
    graphics.setFont(Figure.font(Font.PLAIN, 12));
    graphics.setColor(Color.BLACK);
    List<Point2D> points = new ArrayList<>();
    List<Rectangle2D> taken = new ArrayList<>();
    for (DatasetEntry set : results.sets()) {
      Dot dot = median(set);
      Point2D at =
          new Point2D.Double(
              chart.getScreenXFromChart(dot.lambda), chart.getScreenYFromChart(dot.c));
      points.add(at);
      taken.add(new Rectangle2D.Double(at.getX() - 4, at.getY() - 4, 8, 8));
    }
    List<String> names = Charts.labels(results.sets());
    for (int k = 0; k < names.size(); k++) {
      double width = graphics.getFontMetrics().getStringBounds(names.get(k), graphics).getWidth();
      List<Rectangle2D> places = places(points.get(k), width);
      Rectangle2D place =
          places.stream()
              .filter(box -> box.getMinX() > AXIS && box.getMaxX() < WIDTH)
              .filter(box -> taken.stream().noneMatch(box::intersects))
              .findFirst()
              .orElse(places.get(0));
      taken.add(place);
      lead(graphics, points.get(k), place);
      Charts.text(graphics, names.get(k), place.getX(), place.getMaxY() - 2, 0);
    }
  }

  /** A line from a dot to a name that had to stand apart. */
  private static void lead(Graphics2D graphics, Point2D dot, Rectangle2D name) {
    double end = name.getX() > dot.getX() ? name.getMinX() - 1 : name.getMaxX() + 1;
    if (Math.abs(end - dot.getX()) > DISTANCES.get(0)) {
      graphics.setStroke(new BasicStroke(0.6f));
      graphics.draw(new Line2D.Double(dot.getX(), dot.getY(), end, name.getCenterY()));
    }
  }

  private static List<Rectangle2D> places(Point2D dot, double width) {
    List<Rectangle2D> places = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int shift : new int[] {0, -distance / 2, distance / 2}) {
        for (double left : new double[] {dot.getX() + distance, dot.getX() - distance - width}) {
          places.add(new Rectangle2D.Double(left, dot.getY() - 6 + shift, width, 12));
        }
      }
    }
    return places;
  }
}
