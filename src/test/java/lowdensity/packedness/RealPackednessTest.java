package lowdensity.packedness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The real data in {@code ../shared}, against an independent solver's values. Skipped without it.
 */
class RealPackednessTest {
  private static final Path SHARED = Path.of("..", "shared");
  private static final Packedness SQUARES = Packedness.using(PackednessMethod.SQUARES);

  @BeforeEach
  void needsTheData() {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("datasets")), "the real data in ../shared is absent");
  }

  private static Map<String, Segments> read(
      String path, ReadOptions options, Projection projection) {
    Map<String, Segments> curves = new LinkedHashMap<>();
    new Loader(options)
        .read(
            List.of(SHARED.resolve(path)),
            track -> curves.put(track.name(), new Curve(track, projection).segments()));
    return curves;
  }

  @Test
  void everyTruckAgreesOnDiscsSquaresAndLambdaByTheDiameter() throws IOException {
    Map<String, Segments> trucks = read("datasets/truck", ReadOptions.DEFAULT, Projection.NONE);
    List<String> rows = Files.readAllLines(SHARED.resolve("expected/truck-packedness.csv"));
    assertThat(rows)
        .hasSize(1 + 276)
        .startsWith("curve,c_at_least,c_at_most,squares,lambda_at_ratio_2");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Segments truck = Objects.requireNonNull(trucks.get(cells[0]));
      PackednessBounds c =
          Packedness.using(PackednessMethod.DISCS)
              .withEpsilon(Packedness.MIN_EPSILON)
              .compute(truck);
      assertThat(c.converged()).as(row).isTrue();
      assertThat(c.upperBound())
          .as(row)
          .isGreaterThanOrEqualTo(Double.parseDouble(cells[1]) - 5e-5);
      assertThat(c.value()).as(row).isLessThanOrEqualTo(Double.parseDouble(cells[2]) + 5e-5);
      assertThat(SQUARES.compute(truck).value())
          .as(row)
          .isCloseTo(Double.parseDouble(cells[3]), within(1e-6));
      assertThat(LowDensity.using(Method.EXACT).withLengthRatio(2).compute(truck).value())
          .as(row)
          .isEqualTo(Integer.parseInt(cells[4]));
    }
  }

  @Test
  void thePenTipsAgreeOnSquares() {
    DoubleSummaryStatistics squares =
        read("inputs/pen-tips.csv.gz", ReadOptions.DEFAULT, Projection.NONE).values().stream()
            .mapToDouble(curve -> SQUARES.compute(curve).value())
            .summaryStatistics();
    assertThat(squares.getCount()).isEqualTo(2858);
    assertThat(squares.getMin()).isCloseTo(4.07, within(0.005));
    assertThat(squares.getMax()).isCloseTo(20.82, within(0.005));
    assertThat(squares.getAverage()).isCloseTo(8.79, within(0.005));
  }

  /** The figure is a disc's value, and the true c is at most 1% above it. */
  @ParameterizedTest
  @CsvSource({
    "andorra.osm.pbf, 59.37",
    "monaco.osm.gz, 69.43",
    "tl_2017_06075_roads.zip, 297.9",
    "piedmont.gpkg, 38.55",
    "piedmont.graphml, 38.55",
    "liege.parquet, 176.9",
    "OL.cnode OL.cedge, 108.6",
    "SiouxFalls_net.tntp SiouxFalls_node.tntp, 13.46"
  })
  void everyNetworkAgrees(String files, BigDecimal figure) {
    ReadOptions usual = ReadOptions.DEFAULT;
    ReadOptions asNetwork =
        new ReadOptions(
            usual.format(),
            usual.columns(),
            null,
            usual.spelling(),
            Set.of(ReadOptions.Rule.NETWORK),
            usual.splitting(),
            usual.limits(),
            usual.selection());
    List<Segments> network = new ArrayList<>();
    new Loader(asNetwork)
        .read(
            Stream.of(files.split(" ", -1)).map(SHARED.resolve("networks")::resolve).toList(),
            track -> network.add(new Curve(track, Projection.NONE).segments()));
    assertThat(network).hasSize(1);
    PackednessBounds c =
        Packedness.using(PackednessMethod.DISCS).withEpsilon(0.001).compute(network.get(0));
    double rounding = figure.ulp().doubleValue() / 2;
    assertThat(c.converged()).isTrue();
    assertThat(c.upperBound()).isGreaterThanOrEqualTo(figure.doubleValue() - rounding);
    assertThat(c.value()).isLessThanOrEqualTo(1.01 * (figure.doubleValue() + rounding));
  }
}
