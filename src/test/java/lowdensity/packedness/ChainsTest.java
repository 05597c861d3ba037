package lowdensity.packedness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChainsTest {
  private static Segments shuffled(Segments set, long seed) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, set.size()).boxed().toList());
    Collections.shuffle(order, random);
    Segments.Builder builder = Segments.builder(set.size());
    for (int i : order) {
      if (random.nextBoolean()) {
        builder.add(set.x1(i), set.y1(i), set.x2(i), set.y2(i));
      } else {
        builder.add(set.x2(i), set.y2(i), set.x1(i), set.y1(i));
      }
    }
    return builder.build();
  }

  private static List<String> undirected(Segments set) {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < set.size(); i++) {
      String start = set.x1(i) + " " + set.y1(i);
      String end = set.x2(i) + " " + set.y2(i);
      all.add(start.compareTo(end) < 0 ? start + " " + end : end + " " + start);
    }
    Collections.sort(all);
    return all;
  }

  @Property(tries = 60, seed = "1")
  void keepsEverySegment(@ForAll long seed) {
    for (Segments set :
        List.of(
            Shapes.any(seed, 300),
            Shapes.polygon(100),
            Shapes.latticeWalk(new SplittableRandom(seed), 400, 0))) {
      assertThat(undirected(Chains.join(shuffled(set, seed)))).isEqualTo(undirected(set));
    }
  }

  /** It has 22 streets. Segments that the shuffle happens to join at a corner cut a few. */
  @Property(tries = 10, seed = "2")
  void findsTheStreetsOfAShuffledGrid(@ForAll long seed) {
    assertThat(Chains.starts(Chains.join(shuffled(Shapes.grid(10), seed))))
        .hasSizeLessThanOrEqualTo(2 * 22);
  }
}
