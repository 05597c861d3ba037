package lowdensity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.results.DatasetEntry;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;

/** XChart charts in one style, made for print: white, few lines, colours for the colour-blind. */
public final class Charts {
  private static final List<Color> COLOURS =
      Stream.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x555555, 0x56B4E9, 0xD55E00)
          .map(Color::new)
          .toList();

  /**
   * A pattern and not a function, which would make XChart put linear ticks on a logarithmic axis.
   */
  public static final String LOG_LABELS = "#,##0.#####";

  static final BasicStroke DASHED =
      new BasicStroke(
          1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {5, 3}, 0);

  /** In the order of their colours. */
  private static final List<String> METHODS =
      List.of("exact", "approx4", "approx3", "approx25", "discs", "squares");

  private Charts() {}

  /** Writes text with this share of its width to the left of x. */
  public static void text(Graphics2D graphics, String text, double x, double y, double share) {
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    graphics.drawString(text, (float) (x - share * width), (float) y);
  }

  /** A chart without legend or axis titles, whose caller adds what XChart cannot place. */
  public static XYChart withOwnLabels(String title, int width, int height) {
    XYChart chart = new XYChart(width, height);
    style(chart, title, "", "");
    chart.getStyler().setLegendVisible(false);
    chart.getStyler().setPlotGridVerticalLinesVisible(false).setPlotContentSize(0.999);
    return chart;
  }

  /** A wide chart of points that are named by {@link PointLabels}. */
  public static XYChart scatter(String title, String xTitle, String yTitle) {
    XYChart chart = new XYChart(960, 540);
    style(chart, title, xTitle, yTitle);
    chart.getStyler().setMarkerSize(9).setLegendVisible(false).setPlotContentSize(0.86);
    chart.getStyler().setYAxisDecimalPattern("0.000");
    return chart;
  }

  /** Gives a chart a logarithmic x axis that holds these values. */
  public static void logX(XYChart chart, DoubleStream values) {
    double[] range = decades(values);
    chart.getStyler().setXAxisLogarithmic(true).setXAxisDecimalPattern(LOG_LABELS);
    chart.getStyler().setXAxisMin(range[0]).setXAxisMax(range[1]);
  }

  public static void logY(XYChart chart, DoubleStream values) {
    double[] range = decades(values);
    chart.getStyler().setYAxisLogarithmic(true).setYAxisDecimalPattern(LOG_LABELS);
    chart.getStyler().setYAxisMin(range[0]).setYAxisMax(range[1]);
  }

  /** The powers of ten on both sides of some positive values. */
  public static double[] decades(DoubleStream values) {
    java.util.DoubleSummaryStatistics logs = values.map(Math::log10).summaryStatistics();
    return new double[] {
      Math.pow(10, Math.floor(logs.getMin())), Math.pow(10, Math.floor(logs.getMax()) + 1)
    };
  }

  /**
   * A built-in method has the same colour in every chart. Others take those that are left in
   * theirs.
   */
  static Color colour(String method, List<String> inChart) {
    if (METHODS.contains(method)) {
      return colour(METHODS.indexOf(method));
    }
    return colour(
        IntStream.range(0, COLOURS.size())
            .filter(k -> k >= METHODS.size() || !inChart.contains(METHODS.get(k)))
            .skip(
                inChart.stream().filter(other -> !METHODS.contains(other)).toList().indexOf(method))
            .findFirst()
            .orElseThrow());
  }

  public static Color colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** A wide chart with a place for each data set. Marks under it give the origins. */
  public static CategoryChart bySet(String title, String yTitle, List<DatasetEntry> sets) {
    CategoryChart chart = new CategoryChart(960, 400);
    style(chart, title, key(sets), yTitle);
    chart.getStyler().setAvailableSpaceFill(0.85).setPlotGridVerticalLinesVisible(false);
    chart.getStyler().setYAxisMin(0.0).setAxisTickLabelsFont(Figure.font(Font.PLAIN, 12));
    // The labels are turned upright if they would not fit side by side in so many characters.
    if (sets.size() * longest(labels(sets)) > 110) {
      chart.getStyler().setXAxisLabelRotation(90);
      chart.getStyler().setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
    }
    return chart;
  }

  /** What the marks in {@link #labels} mean. */
  public static String key(List<DatasetEntry> sets) {
    return sets.stream()
        .filter(set -> !set.isOwn())
        .sorted(Comparator.comparing(DatasetEntry::origin).thenComparing(Charts::mark))
        .map(
            set ->
                (mark(set).isEmpty() ? "no mark:" : mark(set))
                    + " "
                    + set.provenance().qualify(set.origin()))
        .distinct()
        .collect(Collectors.joining("    "));
  }

  public static List<String> labels(List<DatasetEntry> sets) {
    return sets.stream().map(set -> set.title() + mark(set)).toList();
  }

  static int longest(List<String> names) {
    return names.stream().mapToInt(String::length).max().orElse(0);
  }

  /** The sign after a name that tells its origin, and that it has a reservation. */
  public static String mark(DatasetEntry set) {
    return (set.isOwn() ? "" : set.origin().mark) + (set.provenance().hasReservation() ? "§" : "");
  }

  /** Half as wide as a page, with seconds upwards. */
  public static XYChart panel(String title, String xTitle) {
    XYChart chart = new XYChart(520, 500);
    style(chart, title, xTitle, "seconds");
    chart.getStyler().setLegendLayout(Styler.LegendLayout.Vertical);
    return chart;
  }

  public static Figure figure(Chart<?, ?> chart) {
    return new Figure(
        chart.getTitle(),
        chart.getWidth(),
        chart.getHeight(),
        graphics -> chart.paint(graphics, chart.getWidth(), chart.getHeight()));
  }

  /**
   * A chart of several sets. Its labels are outlines in SVG, so the title for readers repeats them.
   */
  public static Figure figure(Chart<?, ?> chart, List<DatasetEntry> sets) {
    Figure figure = figure(chart);
    return new Figure(
        titleFor(figure.title(), sets), figure.width(), figure.height(), figure.painter());
  }

  static String titleFor(String title, List<DatasetEntry> sets) {
    return title + ", for " + String.join(", ", sets.stream().map(DatasetEntry::label).toList());
  }

  private static void style(
      Chart<? extends AxesChartStyler, ?> chart, String title, String xTitle, String yTitle) {
    chart.setTitle(title);
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    AxesChartStyler style = chart.getStyler();
    style.setLocale(Locale.ROOT);
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setPlotBorderColor(Color.GRAY);
    style.setChartTitleFont(Figure.font(Font.BOLD, 16)).setLegendFont(Figure.font(Font.PLAIN, 13));
    style
        .setAxisTitleFont(Figure.font(Font.PLAIN, 14))
        .setAxisTickLabelsFont(Figure.font(Font.PLAIN, 13));
    style
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setLegendPadding(10);
    style.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(0.8f));
    style.setPlotTicksMarksVisible(false).setAxisTicksLineVisible(false).setPlotMargin(0);
  }
}
