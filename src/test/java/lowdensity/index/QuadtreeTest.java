package lowdensity.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadtreeTest {
  private static Square anySquare(SplittableRandom random) {
    int level = random.nextInt(6);
    return new Square(level, random.nextInt(-32, 32) >> level, random.nextInt(-32, 32) >> level);
  }

  /** The quarters from the root down, as text: sorting these is a depth-first walk. */
  private static String path(Square square) {
    StringBuilder path = new StringBuilder();
    long x = square.x() + (32 >> square.level());
    long y = square.y() + (32 >> square.level());
    for (int bit = 5 - square.level(); bit >= 0; bit--) {
      path.append(2 * ((y >> bit) & 1) + ((x >> bit) & 1));
    }
    return path.toString();
  }

  @Property(tries = 3000, seed = "1")
  void zOrderIsDepthFirstOrderAndAncestorsAreCommonPrefixes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Square a = anySquare(random);
    Square b = anySquare(random);
    assertThat(Integer.signum(a.compareTo(b)))
        .isEqualTo(Integer.signum(path(a).compareTo(path(b))));
    assertThat(a.contains(b)).isEqualTo(path(b).startsWith(path(a)));
    int shared = Arrays.mismatch(path(a).toCharArray(), path(b).toCharArray());
    Square fork = a.commonAncestor(b);
    assertThat(fork.isPlane() ? "" : path(fork))
        .isEqualTo(shared < 0 ? path(a) : path(a).substring(0, shared));
  }

  @Test
  void squaresHundredsOfLevelsApartAreOneEdgeApart() {
    Square big = new Square(300, 0, 0);
    TreeShape shape = new TreeShape(new ArrayList<>(List.of(new Square(-300, 5, 9), big)));
    assertThat(shape.size()).isEqualTo(3);
    assertThat(shape.firstChild(shape.root())).isEqualTo(1);
    assertThat(shape.firstChild(1)).isZero();
  }

  @Property(tries = 200, seed = "2")
  void theStaticTreeIsTheClosureUnderCommonAncestors(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Square> given =
        Stream.generate(() -> anySquare(random)).limit(30).collect(Collectors.toSet());
    Set<Square> closure = new HashSet<>(Set.of(Square.PLANE));
    given.forEach(a -> given.forEach(b -> closure.add(a.commonAncestor(b))));
    TreeShape shape = new TreeShape(new ArrayList<>(given));
    assertThat(IntStream.range(0, shape.size()).mapToObj(shape::square))
        .containsExactlyInAnyOrderElementsOf(closure);
    int edges = 0;
    for (int node = 0; node < shape.size(); node++) {
      for (int child = shape.firstChild(node);
          child != TreeShape.NONE;
          child = shape.nextSibling(child)) {
        Square inner = shape.square(child);
        assertThat(
                closure.stream()
                    .filter(s -> s.contains(inner) && !s.equals(inner))
                    .min(Comparator.comparingInt(Square::level)))
            .contains(shape.square(node));
        edges++;
      }
    }
    assertThat(edges).isEqualTo(shape.size() - 1);
  }

  @Property(tries = 200, seed = "3")
  void bothTreesGatherWhatTheScanGathers(@ForAll long seed) {
    Segments set = Shapes.any(seed, 80);
    SegmentTable table = SegmentTable.of(set);
    CandidateIndex scan = new PlainScan(table);
    CandidateIndex fixed = new CompressedQuadtree(table, CandidateIndex.USUAL_REACH);
    DynamicQuadtree dynamic = new DynamicQuadtree(table, CandidateIndex.USUAL_REACH);
    IntStream.range(0, set.size()).forEach(row -> dynamic.insert(row, other -> {}));
    for (int row = 0; row < set.size(); row++) {
      assertThat(gathered(fixed, table, row)).isEqualTo(gathered(scan, table, row));
      assertThat(gathered(dynamic, table, row)).isEqualTo(gathered(scan, table, row));
    }
  }

  private static int[] gathered(CandidateIndex index, SegmentTable table, int row) {
    RowStack out = new RowStack(table);
    index.gather(row, 3.097 * table.length(row), out);
    assertThat(index.bound(row)).isGreaterThanOrEqualTo(out.top());
    return Arrays.stream(out.array(), 0, out.top()).sorted().toArray();
  }

  @Property(tries = 100, seed = "4")
  void theDynamicTreeStaysMinimalAndEmptiesCompletely(@ForAll long seed) {
    Segments set = Shapes.any(seed, 60);
    DynamicQuadtree tree = new DynamicQuadtree(SegmentTable.of(set), CandidateIndex.USUAL_REACH);
    List<Integer> rows = new ArrayList<>(IntStream.range(0, set.size()).boxed().toList());
    for (int row : rows) {
      tree.insert(row, other -> {});
      assertThat(tree.audit()).isBetween(2, 1 + 16 * (row + 1));
    }
    Collections.shuffle(rows, new Random(seed));
    for (int row : rows) {
      int before = tree.audit();
      tree.delete(row);
      assertThat(tree.audit()).isLessThanOrEqualTo(before);
    }
    assertThat(tree.audit()).isEqualTo(1);
  }
}
