package lowdensity.report.section;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lowdensity.density.TrueFactor;
import lowdensity.geometry.Fraction;
import lowdensity.report.chart.Charts;
import lowdensity.report.chart.Figure;
import lowdensity.report.chart.Legend;
import lowdensity.report.chart.PointLabels;
import lowdensity.report.chart.PointLabels.Label;
import lowdensity.report.page.Page;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The chart of each family's proved and reached factor. */
public record Factors(List<TrueFactor> rows) {
  public void addTo(Page page) {
    if (!points(TrueFactor::reached).isEmpty()) {
      page.section("Proved and reached factors", "Where the two meet, the factor is exact.")
          .figure("factors", this::figure);
    }
  }

  private List<Label> points(Function<TrueFactor, Fraction> factor) {
    return rows.stream()
        .map(row -> new Label(row.method(), row.balls(), factor.apply(row).doubleValue()))
        .filter(point -> Double.isFinite(point.y()))
        .toList();
  }

  private Figure figure() {
    XYChart chart =
        Charts.scatter("Factor against the number of balls", "balls for each segment", "factor");
    Charts.logX(chart, rows.stream().mapToDouble(TrueFactor::balls));
    chart.getStyler().setYAxisMin(2.0).setYAxisDecimalPattern("0.0").setMarkerSize(11);
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    List<Label> reached = points(TrueFactor::reached);
    List<Label> proved = points(TrueFactor::proved);
    if (!proved.isEmpty()) {
      PointLabels.series(chart, proved, Charts.colour(1)).setMarker(SeriesMarkers.SQUARE);
    }
    PointLabels.series(chart, reached, Charts.colour(0)).setMarker(SeriesMarkers.DIAMOND);
    return Legend.under(
        PointLabels.on(chart, Stream.concat(reached.stream(), proved.stream()).distinct().toList()),
        List.of(
            new Legend.Entry("proved (square)", Charts.colour(1)),
            new Legend.Entry("reached on synthetic input (diamond)", Charts.colour(0))));
  }
}
