package lowdensity.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lowdensity.geometry.Segments;
import lowdensity.testing.Oracle;
import lowdensity.testing.Shapes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DynamicDensityTest {
  /** A dynamic set that is checked against the static scan after every operation. */
  private static final class Checked {
    final DynamicDensity dynamic = new DynamicDensity();
    final Map<Long, double[]> present = new LinkedHashMap<>();

    long insert(double... s) {
      long handle = dynamic.insert(s[0], s[1], s[2], s[3]);
      present.put(handle, s);
      check();
      return handle;
    }

    void delete(long handle) {
      dynamic.delete(handle);
      present.remove(handle);
      check();
    }

    void deleteOldest() {
      delete(present.keySet().iterator().next());
    }

    void check() {
      Segments set =
          Segments.of(present.values().stream().flatMapToDouble(Arrays::stream).toArray());
      Density expected = LowDensity.using(Method.APPROX3).withIndex(Index.SCAN).compute(set);
      assertThat(dynamic.density().value()).isEqualTo(expected.value());
      assertThat(dynamic.density().upperBound()).isEqualTo(expected.upperBound());
      assertThat(Oracle.count(set, dynamic.density().witness())).isEqualTo(expected.value());
      assertThat(dynamic.size()).isEqualTo(set.size());
    }
  }

  private static List<double[]> each(Segments set) {
    double[] ends = Shapes.ends(set);
    return new ArrayList<>(
        IntStream.range(0, set.size())
            .mapToObj(i -> Arrays.copyOfRange(ends, 4 * i, 4 * i + 4))
            .toList());
  }

  @Property(tries = 120, seed = "1")
  void followsRandomInsertionsAndDeletions(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Checked set = new Checked();
    for (double[] segment : each(Shapes.any(seed, 80))) {
      set.insert(segment);
      while (!set.present.isEmpty() && random.nextInt(3) == 0) {
        set.delete(List.copyOf(set.present.keySet()).get(random.nextInt(set.present.size())));
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void followsShortestFirstAndLongestFirstInAndOut(
      @ForAll long seed, @ForAll boolean longestFirst) {
    List<double[]> segments = each(Shapes.any(seed, 50));
    segments.sort(
        Comparator.comparingDouble(
            s -> (longestFirst ? -1 : 1) * Math.hypot(s[2] - s[0], s[3] - s[1])));
    Checked set = new Checked();
    segments.forEach(set::insert);
    segments.forEach(segment -> set.deleteOldest());
    assertThat(set.dynamic.density().value()).isZero();
  }

  @Test
  void followsASlidingWindow() {
    Checked set = new Checked();
    for (double[] segment : each(Shapes.walk(5, 600, 3))) {
      set.insert(segment);
      if (set.present.size() > 60) {
        set.deleteOldest();
      }
    }
  }

  @Test
  void aLongSegmentRaisesTheBallsOfTheShortOnesThatItCrosses() {
    Checked set = new Checked();
    each(Shapes.line(100, 0, 0, 1, 0)).forEach(set::insert);
    int before = set.dynamic.density().value();
    long across = set.insert(-1e6, 0, 1e6, 0);
    assertThat(set.dynamic.density().value()).isEqualTo(before + 1);
    set.delete(across);
    assertThat(set.dynamic.density().value()).isEqualTo(before);
  }

  @Test
  void pointsMayArriveFarAwayInAnyQuadrant() {
    Checked set = new Checked();
    each(Shapes.moved(Shapes.walk(9, 30, 3), 0, 1e-6, 0, 0)).forEach(set::insert);
    for (double far : new double[] {1e9, -1e15, 1e100}) {
      set.insert(0, 0, far, -far);
      set.insert(far, far, far * (1 + 1e-9), far);
      set.insert(far, 0, far, 1e-30);
    }
    while (!set.present.isEmpty()) {
      set.deleteOldest();
    }
  }

  @Test
  void badOperationsAreRefusedAndChangeNothing() {
    Checked set = new Checked();
    set.insert(0, 0, 1, 1);
    long point = set.insert(2, 2, 2, 2);
    set.delete(point);
    assertThatThrownBy(() -> set.dynamic.delete(point))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> set.dynamic.insert(0, 0, Double.NaN, 0))
        .isInstanceOf(IllegalArgumentException.class);
    set.check();
  }
}
