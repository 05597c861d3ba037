package lowdensity.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lowdensity.density.Method;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Results;
import lowdensity.storage.Csv;
import org.knowm.xchart.CategoryChart;

/** The distribution of λ over some curves, with a series of bars for each method. */
public final class Histogram {
  private final String title;
  private final Map<Method, int[]> values;
  private final Bins bins;

  /** Each method has a positive λ for each of the same one or more curves. */
  public Histogram(String title, Map<Method, int[]> values) {
    this.title = title;
    this.values = values;
    this.bins = Bins.of(values.values().stream().flatMapToInt(IntStream::of).toArray());
  }

  /** The paper's 4-approximation beside the best method, where the results have both. */
  static Histogram of(DatasetEntry set, Results results) {
    Map<Method, int[]> values = new LinkedHashMap<>();
    for (Method method : results.settings().methods()) {
      if (method == Method.APPROX4 || method == results.settings().bestMethod()) {
        values.put(
            method, results.measured(set, method).stream().mapToInt(CurveRow::lambda).toArray());
      }
    }
    return new Histogram(set.label(), values);
  }

  /** The bars as rows of {@code histograms.csv}. */
  String csv(DatasetEntry set) {
    StringBuilder text = new StringBuilder();
    values.forEach(
        (method, lambdas) -> {
          int[] counts = bins.counts(lambdas);
          for (int bin = 0; bin < counts.length; bin++) {
            text.append(
                Csv.line(
                    List.of(
                        set.name(),
                        set.origin(),
                        method,
                        bins.from(bin),
                        bins.ends().get(bin),
                        counts[bin])));
          }
        });
    return text.toString();
  }

  public Figure figure() {
    int curves = values.values().iterator().next().length;
    CategoryChart chart =
        Charts.bars(
            title + ": " + curves + (curves == 1 ? " curve" : " curves"),
            bins.widening() ? "λ (bins widen to the right)" : "λ",
            "curves",
            540,
            400);
    List<String> labels = IntStream.range(0, bins.ends().size()).mapToObj(bins::label).toList();
    int tallest = 0;
    for (Map.Entry<Method, int[]> series : values.entrySet()) {
      List<Integer> counts = IntStream.of(bins.counts(series.getValue())).boxed().toList();
      chart
          .addSeries(series.getKey().toString(), labels, counts)
          .setFillColor(Charts.colour(series.getKey()));
      tallest = Math.max(tallest, Collections.max(counts));
    }
    Charts.turnLabelsIfLonger(chart, labels, 46);
    // With room for five curves or more, the ticks fall on whole numbers.
    chart
        .getStyler()
        .setYAxisMin(0.0)
        .setYAxisMax(Math.max(5.0, tallest))
        .setYAxisDecimalPattern("0");
    return Charts.figure(chart);
  }
}
