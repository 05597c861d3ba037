package lowdensity.measure;

import lowdensity.density.Density;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;

/** Measures λ. */
public record DensityMeter(Method method, LowDensity calculator) implements Meter {
  public static DensityMeter of(Method method, Index index, int threads) {
    return new DensityMeter(method, LowDensity.using(method).withIndex(index).withThreads(threads));
  }

  public DensityMeter withWorkLimit(long limit) {
    return new DensityMeter(method, calculator.withWorkLimit(limit));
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
  public Bounds measure(Segments segments) {
    Density density = calculator.compute(segments);
    return new Bounds(density.value(), density.upperBound(), density.witness());
  }
}
