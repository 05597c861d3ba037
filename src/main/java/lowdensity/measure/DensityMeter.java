package lowdensity.measure;

import java.util.function.DoubleConsumer;
import lowdensity.density.Density;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;

/**
 * Measures λ.
 *
 * @param lengthRatio a segment counts if it is at least this many times as long as the radius
 */
public record DensityMeter(Method method, double lengthRatio, LowDensity calculator)
    implements Meter {
  public static DensityMeter of(Method method, Index index, int threads) {
    return new DensityMeter(
        method, 1, LowDensity.using(method).withIndex(index).withThreads(threads));
  }

  public DensityMeter withWorkLimit(long limit) {
    return new DensityMeter(method, lengthRatio, calculator.withWorkLimit(limit));
  }

  public DensityMeter withLengthRatio(double ratio) {
    return new DensityMeter(method, ratio, calculator.withLengthRatio(ratio));
  }

  @Override
  public Quantity quantity() {
    return Quantity.DENSITY;
  }

  @Override
  public String name() {
    return method.toString();
  }

  @Override
  public double factor() {
    return method.factor();
  }

  @Override
  public Bounds measure(Segments segments, DoubleConsumer progress) {
    Density density = calculator.withProgress(progress).compute(segments);
    return new Bounds(
        density.value(),
        density.upperBound(),
        density.witness(),
        method != Method.EXACT || density.isExact());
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
