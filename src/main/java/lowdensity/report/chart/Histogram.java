package lowdensity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.measure.Totals;
import lowdensity.storage.Decimals;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The distribution of a quantity over some curves, with a series of bars for each method. */
public final class Histogram {
  /**
   * One method's value for each curve.
   *
   * @param name the method, which also decides the colour
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and may hold millions of values.
  public record Series(String name, double[] values) {}

  private static final int WIDTH = 540;
  private static final int HEIGHT = 370;

  /** At half of a text width of 14 cm, these units make the labels about 8 points high. */
  private static final int PRINT_WIDTH = 340;

  private static final int PRINT_HEIGHT = 250;

  /** Room under the plot for the labels of the axis. */
  private static final int AXIS = 38;

  /** The overflow bar stands this many bins apart, so that it is not read as one more equal bin. */
  private static final double GAP = 1;

  private static final double FILL = 0.86;
  private static final int MOST_TICKS = 9;

  /** More bars than this cannot be told apart within one bin. */
  public static final int MOST_DRAWN = 4;

  private final String title;
  private final String quantity;
  private final List<Series> series;
  private final Bins bins;

  /**
   * Makes a histogram.
   *
   * @param quantity the label of the axis, such as λ or c
   * @param series the median of the last is marked, so put the best method there. The last {@link
   *     #MOST_DRAWN} are drawn. It needs at least one value.
   */
  public Histogram(String title, String quantity, List<Series> series) {
    this.title = title;
    this.quantity = quantity;
    this.series = series;
    this.bins = Bins.of(series.stream().flatMapToDouble(s -> DoubleStream.of(s.values)).toArray());
  }

  /** Each bar as its method, its least and greatest value, its count and whether it overflows. */
  public List<List<Object>> bars() {
    double greatest = series.stream().mapToDouble(s -> totals(s).max()).max().orElseThrow();
    List<List<Object>> bars = new ArrayList<>();
    for (Series one : series) {
      int[] counts = bins.counts(one.values);
      for (int bin = 0; bin < counts.length; bin++) {
        boolean overflow = bin == bins.size();
        bars.add(
            List.of(
                one.name,
                Decimals.exact(bins.edge(bin) + (bins.whole() ? 1 : 0)),
                Decimals.exact(overflow ? greatest : bins.edge(bin + 1)),
                counts[bin],
                overflow));
      }
    }
    return bars;
  }

  private static Totals totals(Series one) {
    return Totals.of(DoubleStream.of(one.values));
  }

  public Figure figure() {
    return sheet(List.of(this));
  }

  /** For half the width of a paper's text. It names no method, so give it one series. */
  public Figure forPrint() {
    return panel(PRINT_WIDTH, PRINT_HEIGHT, 12, false);
  }

  /** Histograms in two columns, over one legend. */
  public static Figure sheet(List<Histogram> histograms) {
    return Legend.under(
        Figure.grid(histograms.stream().map(one -> one.panel(WIDTH, HEIGHT, 16, true)).toList(), 2),
        histograms.stream()
            .flatMap(
                histogram ->
                    histogram.drawn().stream()
                        .map(one -> new Legend.Entry(one.name, histogram.colour(one))))
            .distinct()
            .toList());
  }

  private List<Series> drawn() {
    return series.subList(Math.max(0, series.size() - MOST_DRAWN), series.size());
  }

  private Color colour(Series one) {
    return Charts.colour(one.name, drawn().stream().map(Series::name).toList());
  }

  private Figure panel(int width, int height, int titleSize, boolean named) {
    Series best = series.get(series.size() - 1);
    int curves = best.values.length;
    XYChart chart =
        Charts.withOwnLabels(
            title + ": " + curves + (curves == 1 ? " curve" : " curves"), width, height - AXIS);
    int tallest = 0;
    List<Series> drawn = drawn();
    // Each method's bar stands in the middle of its bin, narrower than and in front of the better
    // one's.
    for (int k = drawn.size() - 1; k >= 0; k--) {
      int[] counts = bins.counts(drawn.get(k).values);
      addBars(chart, drawn.get(k), FILL * (k + 0.75) / (drawn.size() - 0.25), counts);
      tallest = Math.max(tallest, IntStream.of(counts).max().orElseThrow());
    }
    double end = bins.size() + (bins.overflows() ? GAP + 1.4 : 0);
    // With room for five curves or more, the ticks fall on whole numbers.
    double top = Math.max(5.0, 1.12 * tallest);
    chart.setYAxisTitle("curves");
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(end).setYAxisMin(0.0).setYAxisMax(top);
    chart.getStyler().setYAxisDecimalPattern("0").setXAxisTicksVisible(false);
    return new Figure(
        chart.getTitle(),
        width,
        height,
        graphics -> {
          Font font = Figure.font(Font.BOLD, titleSize);
          float fit =
              (float)
                  ((width - AXIS)
                      / font.getStringBounds(chart.getTitle(), graphics.getFontRenderContext())
                          .getWidth());
          chart.getStyler().setChartTitleFont(font.deriveFont(Math.min(1, fit) * titleSize));
          chart.paint(graphics, width, height - AXIS);
          labelAxis(graphics, chart, end);
          markMedian(graphics, chart, best, top, named);
        });
  }

  /** XChart's own bars stand on categories, between which no median can be marked. */
  private void addBars(XYChart chart, Series one, double width, int[] counts) {
    double[] x = new double[4 * counts.length];
    double[] y = new double[x.length];

    for (int bin = 0; bin < counts.length; bin++) {
      double left = bin + (bin == bins.size() ? GAP : 0) + (1 - width) / 2;
      x[4 * bin] = x[4 * bin + 1] = left;
      x[4 * bin + 2] = x[4 * bin + 3] = left + width;
      y[4 * bin + 1] = y[4 * bin + 2] = counts[bin];
    }
    XYSeries bars = chart.addSeries(one.name, x, y);
    bars.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area).setMarker(SeriesMarkers.NONE);
    bars.setLineStyle(org.knowm.xchart.style.lines.SeriesLines.NONE);
    bars.setFillColor(colour(one));
  }

  private void labelAxis(Graphics2D graphics, XYChart chart, double end) {
    double base = chart.getScreenYFromChart(0);
    graphics.setColor(Color.BLACK);
    graphics.setStroke(new BasicStroke(0.8f));
    graphics.setFont(Figure.font(Font.PLAIN, 13));
    double binWidth = chart.getScreenXFromChart(1) - chart.getScreenXFromChart(0);
    double label =
        graphics.getFontMetrics().stringWidth(Decimals.exact(bins.edge(bins.size())) + " ");
    int every = ticksApart(Math.max(label / binWidth, bins.size() > MOST_TICKS ? 2 : 1));
    double overflowRoom =
        (label + graphics.getFontMetrics().stringWidth(bins.overflowLabel())) / 2 / binWidth;
    for (int bin = 0; bin <= bins.size(); bin++) {
      double at = bins.position(bins.edge(bin));
      boolean crowdsOverflow =
          bins.overflows() && (bin == bins.size() || at + overflowRoom > bins.size() + GAP + 0.5);
      if ((bins.first() + bin) % every == 0 && at > -0.3 && !crowdsOverflow) {
        double x = chart.getScreenXFromChart(at);
        graphics.draw(new Line2D.Double(x, base, x, base + 4));
        Charts.text(graphics, Decimals.exact(bins.edge(bin)), x, base + 18, 0.5);
      }
    }
    if (bins.overflows()) {
      double x = chart.getScreenXFromChart(bins.size() + GAP + 0.5);
      Charts.text(graphics, bins.overflowLabel(), x, base + 18, 0.5);
    }
    graphics.setFont(Figure.font(Font.PLAIN, 14));
    String width = bins.width().toPlainString();
    Charts.text(
        graphics,
        quantity + (bins.whole() && width.equals("1") ? "" : ", in bins of " + width),
        chart.getScreenXFromChart(end / 2),
        base + 38,
        0.5);
  }

  /** At least so many bins, and a number that makes the labels round. */
  private int ticksApart(double least) {
    IntStream round =
        switch (bins.width().unscaledValue().intValue()) {
          case 2 -> IntStream.of(1, 5);
          case 5 -> IntStream.of(1, 2, 4);
          default -> IntStream.of(1, 2, 5);
        };
    return round.filter(every -> every >= least).findFirst().orElse(10);
  }

  private void markMedian(
      Graphics2D graphics, XYChart chart, Series best, double top, boolean named) {
    double median = totals(best).median();
    double at = Math.min(bins.position(median), bins.size() + GAP + 0.5);
    double x = chart.getScreenXFromChart(at);
    double y = chart.getScreenYFromChart(top);
    graphics.setColor(Color.BLACK);
    graphics.setStroke(Charts.DASHED);
    graphics.draw(new Line2D.Double(x, y, x, chart.getScreenYFromChart(0)));
    graphics.setFont(Figure.font(Font.PLAIN, 13));

    String value = bins.whole() ? Decimals.exact(median) : Decimals.significant(median, 3);
    String label = "median " + value + (named ? " (" + best.name + ")" : "");
    double right = chart.getWidth() - AXIS / 2.0 - x;
    double left = x - chart.getScreenXFromChart(0);
    int width = graphics.getFontMetrics().stringWidth(label);
    boolean toTheLeft = width > right && left > right;
    String[] lines =
        width > Math.max(left, right) ? label.split(" (?=\\()", -1) : new String[] {label};
    for (int k = 0; k < lines.length; k++) {
      Charts.text(
          graphics, lines[k], x + (toTheLeft ? -5 : 5), y + 16 * (k + 1), toTheLeft ? 1 : 0);
    }
  }
}
