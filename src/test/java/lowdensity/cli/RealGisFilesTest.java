package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The GIS files in {@code ../shared}, against an independent solver. Skipped without them. */
class RealGisFilesTest {
  @ParameterizedTest
  @CsvSource({
    "networks/tl_2017_06075_roads.zip, 1, 35030, 19",
    "networks/piedmont.gpkg, 1, 2481, 9",
    "networks/liege.parquet, 1, 62928, 12",
    "inputs/poa_gtfs.zip, 4, 1261, 6",
    "inputs/geolife_small.gpkg, 5, 5834, 11"
  })
  void theKnownValuesComeOutWithoutADoubt(String name, int curves, int segments, int lambda)
      throws IOException {
    Path file = Path.of("..", "shared", name);
    assumeTrue(Files.exists(file), "the real data in ../shared is absent");
    Run run =
        Run.of(
                Stream.concat(
                        Stream.of("density", "--projection=none", "--output-format=csv", file),
                        Stream.of("--network").filter(option -> name.startsWith("networks")))
                    .toArray())
            .ok();
    assertThat(numbers(run, "segments").getCount()).isEqualTo(curves);
    assertThat(numbers(run, "segments").getSum()).isEqualTo(segments);
    assertThat(numbers(run, "lambda").getMax()).isEqualTo(lambda);
    assertThat(run.err()).doesNotContain("warning");
  }

  private static IntSummaryStatistics numbers(Run run, String column) throws IOException {
    return run.columns(column).stream().mapToInt(Integer::parseInt).summaryStatistics();
  }
}
