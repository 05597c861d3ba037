package lowdensity.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import lowdensity.report.page.Histograms;
import lowdensity.results.Results;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HistogramTest {
  @Property(tries = 500, seed = "1")
  void binsAreEqualAndHoldEveryCurveOnce(@ForAll long seed, @ForAll boolean whole) {
    SplittableRandom random = new SplittableRandom(seed);
    double spread = random.nextInt(4) * random.nextDouble(1.5);
    int base = 1 + random.nextInt(1 + random.nextInt(3) * 500);
    double[] values =
        IntStream.range(0, 1 + random.nextInt(300))
            .mapToDouble(
                i -> Math.min(5e7, base * Math.exp(spread * Math.abs(random.nextGaussian()))))
            .map(value -> whole ? Math.floor(value) : value)
            .toArray();
    Bins bins = Bins.of(values);
    int[] counts = bins.counts(values);
    assertThat(IntStream.of(counts).sum()).isEqualTo(values.length);
    assertThat(counts.length).isBetween(2, 18);
    for (int bin = 0; bin < bins.size(); bin++) {
      double from = bins.edge(bin);
      double to = bins.edge(bin + 1);
      assertThat(to - from).isCloseTo(bins.edge(1) - bins.edge(0), within(1e-9));
      assertThat(!whole || from == Math.rint(from)).isTrue();
      assertThat(DoubleStream.of(values).filter(value -> from < value && value <= to))
          .hasSize(counts[bin]);
    }
    assertThat(DoubleStream.of(values).filter(value -> value > bins.edge(bins.size())).count())
        .isLessThanOrEqualTo(values.length / 10);
  }

  @Test
  void equalValuesGetOneBarBetweenEmptyOnes() {
    double[] values = {7, 7, 7};
    assertThat(Bins.of(values).counts(values)).containsExactly(0, 3, 0);
  }

  @Test
  void aLongTailGoesInOneLabelledBarAndAFlatDistributionStaysFlat() {
    double[] values =
        DoubleStream.concat(
                IntStream.range(0, 200).mapToDouble(i -> 3 + i % 20), DoubleStream.of(900, 5_000))
            .toArray();
    Bins bins = Bins.of(values);
    assertThat(bins.counts(values)).startsWith(30, 50, 50, 50, 20, 0).endsWith(0, 2);
    assertThat(bins.overflowLabel()).isEqualTo("> 85");
    assertThat(histogram(values).bars()).endsWith(List.of("exact", "86", "5000", 2, true));
  }

  @Test
  void everyMethodThatWasRunIsShown() {
    Results results = Results.read(Path.of("results/reference"));
    assertThat(
            Histograms.ofLambda(results.sets().get(0), results).bars().stream()
                .map(bar -> bar.get(0))
                .distinct())
        .containsExactly("approx4", "approx3", "exact");
  }

  @Test
  void theMedianIsMarkedWhereItLies() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    int low = markedColumn(1, 2, 2, 2, 9);
    int middle = markedColumn(1, 5, 5, 5, 9);
    int high = markedColumn(1, 8, 8, 8, 9);
    assertThat(middle - low).isGreaterThan(200).isCloseTo(high - middle, within(3));
  }

  /** The column of pixels with the most black in it. */
  private static int markedColumn(double... values) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(histogram(values).figure().png(2)));
    List<Long> black =
        IntStream.range(0, image.getWidth())
            .mapToObj(
                x ->
                    IntStream.range(0, image.getHeight())
                        .filter(y -> image.getRGB(x, y) == 0xFF000000)
                        .count())
            .toList();
    return black.indexOf(Collections.max(black));
  }

  @Test
  void aSheetHasRoomForOneLegendOnly() {
    Histogram one = histogram(4);
    int legend = 2 * one.figure().height() - Histogram.sheet(Collections.nCopies(4, one)).height();
    assertThat(legend).isPositive();
    assertThat(Histogram.sheet(Collections.nCopies(6, one)).height())
        .isEqualTo(3 * one.figure().height() - 2 * legend);
  }

  private static Histogram histogram(double... values) {
    return new Histogram("t", "λ", List.of(new Histogram.Series("exact", values)));
  }

  @Test
  void everyMethodsBarIsCentredOnItsValue() throws IOException {
    assumeTrue(Figure.canDraw(), Figure.NO_FONTS);
    List<String> methods = List.of("mine", "approx4", "approx3", "exact");
    Figure figure =
        new Histogram(
                "t",
                "λ",
                methods.stream()
                    .map(name -> new Histogram.Series(name, new double[] {3, 3, 3, 3}))
                    .toList())
            .figure();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png(2)));
    int median = markedColumn(3, 3, 3, 3);
    for (String method : methods) {
      int colour = Charts.colour(method, methods).getRGB();
      IntSummaryStatistics bar =
          IntStream.range(0, image.getWidth())
              .filter(x -> image.getRGB(x, image.getHeight() / 2) == colour)
              .summaryStatistics();
      assertThat((bar.getMin() + bar.getMax()) / 2).as(method).isCloseTo(median, within(3));
    }
  }
}
