package lowdensity.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessMethod;
import lowdensity.testing.Shapes;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static void assertRisesToOne(Consumer<DoubleConsumer> search) {
    Thread caller = Thread.currentThread();
    List<Double> shares = new ArrayList<>();
    search.accept(
        share -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          shares.add(share);
        });
    assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    assertThat(shares.get(0)).isBetween(0.0, 0.9);
  }

  @Test
  void ofLambda() {
    for (Method method : List.of(Method.EXACT, Method.APPROX25)) {
      assertRisesToOne(
          listener ->
              LowDensity.using(method).withProgress(listener).compute(Shapes.walk(1, 30_000, 1)));
    }
  }

  @Test
  void ofDiscs() {
    assertRisesToOne(
        listener ->
            Packedness.using(PackednessMethod.DISCS)
                .withThreads(2)
                .withProgress(listener)
                .compute(Shapes.scattered(new SplittableRandom(1), 5_000)));
  }

  @Test
  void ofSquares() {
    assertRisesToOne(
        listener ->
            Packedness.using(PackednessMethod.SQUARES)
                .withProgress(listener)
                .compute(Shapes.walk(1, 400, 1)));
  }
}
