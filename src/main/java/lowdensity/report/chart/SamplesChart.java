package lowdensity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lowdensity.judging.Resampling;
import lowdensity.judging.Statistic;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** For each figure and set, the range of the samples over the range that the paper allows. */
public final class SamplesChart {
  private static final int LABELS = 230;
  private static final int PLOT = 570;
  private static final int ROW = 30;
  private static final int FRAME = 80;
  private static final Color ALLOWED = new Color(0xF5D08A);
  private static final Color SAMPLED = Charts.colour(0);

  /** Half the least width of a range, as a factor, so that one of a single value shows. */
  private static final double WIDENING = 1.012;

  /** A published ratio may be printed as 0, which a logarithmic axis lacks. */
  private static final double LEAST = 1e-4;

  private SamplesChart() {}

  public static Figure of(List<Resampling> rows) {
    return Legend.under(
        Figure.grid(Stream.of(Statistic.values()).map(s -> panel(rows, s)).toList(), 1),
        List.of(
            new Legend.Entry("from the published value to 4 times it", ALLOWED),
            new Legend.Entry("exact, in 95% of the samples", SAMPLED)));
  }

  private static Figure panel(List<Resampling> rows, Statistic statistic) {
    int height = FRAME + ROW * rows.size();
    XYChart chart = Charts.withOwnLabels(statistic.label(), PLOT, height);
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int k = 0; k < rows.size(); k++) {
      Resampling row = rows.get(k);
      double published = Math.max(LEAST, statistic.of(row.paper()));
      double[] allowed = {published, Statistic.FACTOR * published};
      double[] sampled = {row.low(statistic) / WIDENING, row.high(statistic) * WIDENING};
      addRange(chart, -k, allowed, ALLOWED, 22);
      addRange(chart, -k, sampled, SAMPLED, 9);
      DoubleStream.concat(DoubleStream.of(allowed), DoubleStream.of(sampled)).forEach(ends);
    }
    double[] range = Charts.decades(ends.build());
    chart.getStyler().setXAxisLogarithmic(true).setXAxisMin(range[0]).setXAxisMax(range[1]);
    chart.getStyler().setYAxisMin(0.4 - rows.size()).setYAxisMax(0.6).setYAxisTicksVisible(false);
    chart
        .getStyler()
        .setPlotGridVerticalLinesVisible(true)
        .setPlotGridHorizontalLinesVisible(false);
    chart.getStyler().setDecimalPattern(Charts.LOG_LABELS).setPlotContentSize(0.92);
    return new Figure(
        statistic.label() + " of samples against the published value",
        LABELS + PLOT,
        height,
        graphics -> {
          Graphics2D plot = (Graphics2D) graphics.create(LABELS, 0, PLOT, height);
          chart.paint(plot, PLOT, height);
          plot.dispose();
          graphics.setColor(Color.BLACK);
          graphics.setFont(Figure.font(Font.PLAIN, 13));
          for (int k = 0; k < rows.size(); k++) {
            String label = rows.get(k).set().label();
            Charts.text(graphics, label, LABELS + 4, chart.getScreenYFromChart(-k) + 5, 1);
          }
        });
  }

  private static void addRange(XYChart chart, double y, double[] x, Color colour, float thickness) {
    chart
        .addSeries(String.valueOf(chart.getSeriesMap().size()), x, new double[] {y, y})
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(colour)
        .setLineStyle(new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER))
        .setLineWidth(thickness);
  }
}
