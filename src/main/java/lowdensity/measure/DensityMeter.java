package lowdensity.measure;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import lowdensity.density.BallFamily;
import lowdensity.density.Density;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.measure.Bounds.Ending;

/**
 * Measures λ.
 *
 * @param factor what the method guarantees; infinite if nothing
 * @param lengthRatio a segment counts if it is at least this many times as long as the radius
 */
public record DensityMeter(String name, double factor, double lengthRatio, LowDensity calculator)
    implements Meter {
  public static DensityMeter of(Method method, Index index, int threads) {
    return new DensityMeter(
        method.toString(),
        method.factor(),
        1,
        LowDensity.using(method).withIndex(index).withThreads(threads));
  }

  public static DensityMeter of(String name, BallFamily family, Index index) {
    return new DensityMeter(
        name,
        family.factor().isPresent() ? family.factor().getAsInt() : Double.POSITIVE_INFINITY,
        1,
        family.calculator().withIndex(index));
  }

  /** The built-in method of this name, in any case. */
  public static Optional<Method> builtIn(String name) {
    return Stream.of(Method.values())
        .filter(method -> method.toString().equalsIgnoreCase(name))
        .findFirst();
  }

  public DensityMeter withWorkLimit(long limit) {
    return new DensityMeter(name, factor, lengthRatio, calculator.withWorkLimit(limit));
  }

  public DensityMeter withLengthRatio(double ratio) {
    return new DensityMeter(name, factor, ratio, calculator.withLengthRatio(ratio));
  }

  @Override
  public Quantity quantity() {
    return Quantity.DENSITY;
  }

  @Override
  public Bounds measure(Segments segments, DoubleConsumer progress) {
    Density density = calculator.withProgress(progress).compute(segments);
    Ending ending = factor > 1 || density.isExact() ? Ending.SETTLED : Ending.WORK_LIMIT;
    return new Bounds(density.value(), density.upperBound(), density.witness(), ending);
  }

  @Override
  public double remeasure(Segments segments, Ball witness) {
    return segments.count(witness, lengthRatio);
  }

  @Override
  public double tolerance(Segments segments, Ball witness) {
    return 0;
  }
}
