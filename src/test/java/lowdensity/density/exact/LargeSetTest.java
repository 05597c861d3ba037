package lowdensity.density.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.search.BestBall;
import lowdensity.search.Settings;
import lowdensity.search.Workers;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LargeSetTest {
  @Property(tries = 60, seed = "1")
  void tilesGiveTheValueOfTheWholeSet(@ForAll long seed, @ForAll boolean byDiameter) {
    Segments set =
        seed % 2 == 0
            ? Shapes.walk(seed, 1_500, 0.7)
            : Shapes.moved(
                Shapes.latticeWalk(new SplittableRandom(seed), 1_500, 0), 0, 1e-6, 116.3, 39.9);
    double ratio = byDiameter ? 2 : 1;
    BestBall tiled = TiledSearch.compute(set, ratio, Settings.DEFAULT, 40);
    assertThat(tiled.value())
        .isEqualTo(LowDensity.using(Method.EXACT).withLengthRatio(ratio).compute(set).value())
        .isEqualTo(tiled.upperBound())
        .isEqualTo(set.count(tiled.witness(), ratio));
  }

  @Test
  void tilesAreSmallAndNeitherThreadsNorSpentWorkSpoilThem() {
    Segments set = Shapes.walk(1, 20_000, 0.7);
    try (Workers workers = new Workers(2)) {
      assertThat(new Tiles(set, LengthOrder.limits(set, 1, workers), 1_000, workers).cut())
          .hasSizeGreaterThan(20)
          .allMatch(tile -> tile.members().length <= 1_000);
    }
    Settings brief = Settings.DEFAULT.withWorkLimit(20_000);
    BestBall rough = TiledSearch.compute(set, 1, brief, 1_000);
    assertThat(rough.isExact()).isFalse();
    assertThat(LowDensity.exact(set).value()).isBetween(rough.value(), rough.upperBound());
    assertThat(TiledSearch.compute(set, 1, brief.withThreads(3), 1_000)).isEqualTo(rough);
  }

  @Property(tries = 200, seed = "2")
  void mergedCopiesCountAsOftenAsTheyWereGiven(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Segments distinct = Shapes.any(seed, 9);
    int[] copies =
        random
            .ints(distinct.size(), 0, 3)
            .map(kind -> kind == 0 ? 1 : 30 + random.nextInt(8))
            .toArray();
    Segments.Builder set = Segments.builder(40 * distinct.size());
    for (int round = 0; round < 40; round++) {
      for (int i = 0; i < copies.length; i++) {
        if (round < copies[i]) {
          set.add(distinct.x1(i), distinct.y1(i), distinct.x2(i), distinct.y2(i));
        }
      }
    }
    Segments all = set.build();
    Density density = LowDensity.exact(all);
    assertThat(density.value())
        .isEqualTo(Oracle.lambda(distinct, 1, all))
        .isEqualTo(density.upperBound())
        .isEqualTo(all.count(density.witness()));
  }
}
