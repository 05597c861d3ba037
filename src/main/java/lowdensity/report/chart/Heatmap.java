package lowdensity.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import lowdensity.results.DatasetEntry;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.HeatMapStyler;

/**
 * A number for each method on each data set, printed in a shaded cell. It takes any number of
 * either.
 */
public final class Heatmap {
  private static final int WIDTH = 960;
  private static final int ROW = 26;
  private static final int FRAME = 105;

  /** More sets than this have upright names, which need this much more room. */
  private static final int SETS_SIDE_BY_SIDE = 6;

  private static final int UPRIGHT = 60;

  private static final Color[] SHADES = {Color.WHITE, new Color(0x6FB7E3)};

  /** What a cell shows: its text, and its shade on any scale, the darkest for the greatest. */
  public record Cell(String text, double shade) {}

  private Heatmap() {}

  /** A cell that has no value stays empty. */
  public static Figure of(
      String title,
      List<String> methods,
      List<DatasetEntry> sets,
      BiFunction<String, DatasetEntry, Optional<Cell>> cellOf) {
    boolean upright = sets.size() > SETS_SIDE_BY_SIDE;
    HeatMapChart chart =
        new HeatMapChart(WIDTH, FRAME + ROW * methods.size() + (upright ? UPRIGHT : 0));
    Charts.style(chart, title, Charts.key(sets), "");
    List<String> upwards = new ArrayList<>(methods);
    Collections.reverse(upwards);
    List<Number[]> values = new ArrayList<>();
    Map<Double, String> texts = new HashMap<>();
    for (int x = 0; x < sets.size(); x++) {
      for (int y = 0; y < upwards.size(); y++) {
        Optional<Cell> cell = cellOf.apply(upwards.get(y), sets.get(x));
        if (cell.isPresent()) {
          values.add(new Number[] {x, y, cell.get().shade});
          texts.put(cell.get().shade, cell.get().text);
        }
      }
    }
    HeatMapStyler style = chart.getStyler();
    style.setShowValue(true).setValueFont(Figure.font(Font.PLAIN, 12)).setRangeColors(SHADES);
    style.setHeatMapDecimalValueFormatter(shade -> texts.getOrDefault(shade, ""));
    // The scale needs two different ends, even if all cells are alike.
    double least = texts.keySet().stream().min(Double::compare).orElse(0.0);
    style
        .setMin(least - 0.01)
        .setMax(texts.keySet().stream().max(Double::compare).orElse(0.0) + 0.01);
    style
        .setPlotGridLinesVisible(false)
        .setXAxisLabelRotation(upright ? 90 : 0)
        .setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
    style.setLegendVisible(false).setPlotContentSize(1);
    chart.addSeries(
        "values",
        Charts.labels(sets),
        upwards,
        values.isEmpty() ? List.<Number[]>of(new Number[] {0, 0, least}) : values);
    return Charts.figure(chart, sets);
  }
}
