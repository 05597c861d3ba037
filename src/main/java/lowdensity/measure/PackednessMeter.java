package lowdensity.measure;

import java.util.function.DoubleConsumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessBounds;
import lowdensity.packedness.PackednessMethod;

/** Measures the packedness c. */
public record PackednessMeter(PackednessMethod method, Packedness calculator) implements Meter {
  public static PackednessMeter of(PackednessMethod method, double epsilon, int threads) {
    return new PackednessMeter(
        method, Packedness.using(method).withEpsilon(epsilon).withThreads(threads));
  }

  public PackednessMeter withWorkLimit(long limit) {
    return new PackednessMeter(method, calculator.withWorkLimit(limit));
  }

  @Override
  public Quantity quantity() {
    return Quantity.PACKEDNESS;
  }

  @Override
  public String name() {
    return method.toString();
  }

  @Override
  public double factor() {
    return method == PackednessMethod.DISCS ? 1 : 2;
  }

  @Override
  public Bounds measure(Segments segments, DoubleConsumer progress) {
    PackednessBounds found = calculator.withProgress(progress).compute(segments);
    return new Bounds(found.value(), found.upperBound(), found.witness(), found.converged());
  }

  @Override
  public double remeasure(Segments segments, Ball witness) {
    return method.measure(segments, witness);
  }

  @Override
  public double tolerance(Segments segments, Ball witness) {
    return method.tolerance(segments, witness);
  }
}
