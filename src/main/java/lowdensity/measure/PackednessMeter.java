package lowdensity.measure;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.measure.Bounds.Ending;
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
    AtomicReference<Ending> cause = new AtomicReference<>(Ending.PRECISION);
    PackednessBounds found =
        calculator
            .withProgress(progress)
            .withWorkLimitListener(() -> cause.set(Ending.WORK_LIMIT))
            .compute(segments);
    Ending ending = found.converged() ? Ending.SETTLED : requireNonNull(cause.get());
    return new Bounds(found.value(), found.upperBound(), found.witness(), ending);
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
