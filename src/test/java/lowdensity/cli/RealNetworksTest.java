package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real networks in {@code ../shared}, against an independent solver. Skipped without them. */
class RealNetworksTest {
  private static final Path SHARED = Path.of("..", "shared");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "networks/andorra.osm.pbf,38962,11",
    "networks/monaco.osm.gz,5175,16",
    "networks/piedmont.graphml,2481,9",
    "networks/OL.cnode networks/OL.cedge,7029,12",
    "networks/SiouxFalls_net.tntp networks/SiouxFalls_node.tntp,38,13",
    "inputs/athens_large-roads.zip,39699,22",
    "inputs/chicago-roads.zip,11778,24"
  })
  void aNetworkGivesItsValueWithoutADoubtAndItsWitnessVerifies(
      String files, int segments, int lambda) throws IOException {
    List<Path> inputs = Stream.of(files.split(" ", -1)).map(SHARED::resolve).toList();
    assumeTrue(inputs.stream().allMatch(Files::exists), "the real data in ../shared is absent");
    Run plain = run(inputs, "density", "--projection", "none", "--output-format", "csv");
    assertThat(plain.columns("segments", "lambda")).containsExactly(segments + "," + lambda);
    Run projected = run(inputs, "density", "--output-format", "json");
    assertThat(plain.err() + projected.err()).doesNotContain("warning");
    run(inputs, "verify", Files.writeString(folder.resolve("saved.json"), projected.out()));
  }

  private static Run run(List<Path> inputs, Object... command) {
    List<Object> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(inputs);
    return Run.of(arguments.toArray()).ok();
  }
}
