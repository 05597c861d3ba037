package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.testing.Folders;
import lowdensity.track.Coordinates;
import lowdensity.track.Curve;
import lowdensity.track.Drops;
import lowdensity.track.Network;
import lowdensity.track.Projection;
import lowdensity.track.Thinning;
import lowdensity.track.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkOptionTest {
  private static final ReadOptions NETWORK = Read.with(Rule.NETWORK);

  @Test
  void allLinesBecomeOneSetInWhichARepeatedSegmentCountsOnce() {
    Read read =
        Read.text(
            NETWORK,
            "LINESTRING (0 0, 1 0, 1 1)\nLINESTRING (1 1, 1 0, 1 0, 2 -0)\nLINESTRING (2 0, 1 0)");
    assertThat(read.shape()).isEqualTo("all: 0 0, 1 0, 1 1 | 1 0, 2 0");
    assertThat(read.tracks().get(0).pointCount()).isEqualTo(4);
    assertThat(read.drops().byKey()).isEqualTo(Map.of("merged_edge", 2L, "repeated_position", 1L));
  }

  @Test
  void aNetworkWithAnUnreadablePartIsNotMeasured(@TempDir Path folder) throws IOException {
    Folders.write(folder, "a.wkt", "LINESTRING (0 0, 1 0)");
    Folders.write(folder, "b.wkt", "LINESTRING (0 0, 1");
    assertThatThrownBy(() -> Read.of(new Loader(NETWORK), folder))
        .hasMessageContaining("a part of the network");
  }

  @Test
  void aMinimumStepDropsShortEdgesAndMakesNoNewOne() {
    Track network = Read.text(NETWORK, "LINESTRING (0 0, 5 0, 5 1, 9 1, 9 9)").tracks().get(0);
    Read thinned =
        new Read(
            List.of(Thinning.apply(network, 2, new Drops())), new Drops(), List.of(), List.of());
    assertThat(thinned.shape()).isEqualTo("all: 0 0, 5 0 | 5 1, 9 1, 9 9");
    assertThat(
            new Curve(Thinning.apply(network, 20, new Drops()), Projection.NONE).segments().size())
        .isZero();
  }

  @Property(tries = 20, seed = "3")
  void theSegmentsAreThoseOfASetOfUnorderedPairs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Network network = new Network();
    Set<Set<Integer>> pairs = new HashSet<>();
    for (int i = 0; i < 600; i++) {
      int a = random.nextInt(36);
      int b = random.nextInt(36);
      network.add(a % 6, Math.floorDiv(a, 6), b % 6, Math.floorDiv(b, 6));
      if (a != b) {
        pairs.add(Set.of(a, b));
      }
    }
    Track track = network.toTrack("", "", Coordinates.PLANE, new Drops());
    assertThat(new Curve(track, Projection.NONE).segments().size()).isEqualTo(pairs.size());
    assertThat((long) track.pointCount())
        .isEqualTo(pairs.stream().flatMap(Set::stream).distinct().count());
  }
}
