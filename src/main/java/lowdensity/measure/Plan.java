package lowdensity.measure;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import lowdensity.track.Curve;
import lowdensity.track.Drops;
import lowdensity.track.Projection;
import lowdensity.track.Thinning;
import lowdensity.track.Track;

/** What to do with each track: the ways of making a curve of it, and the meters for each curve. */
public record Plan(List<Preparation> preparations, List<? extends Meter> meters) {
  /**
   * One way of making a curve of a track.
   *
   * @param minStep fixes within this many metres of the last one kept are dropped
   */
  public record Preparation(Projection projection, double minStep) {}

  /** One measured curve for each preparation, in their order. */
  public List<MeasuredCurve> apply(Track track) {
    List<MeasuredCurve> curves = new ArrayList<>();
    for (Preparation preparation : preparations) {
      // What is thinned away shows in the curve's own number of points.
      Curve curve =
          new Curve(
              Thinning.apply(track, preparation.minStep, new Drops()), preparation.projection);
      curves.add(
          new MeasuredCurve(curve, meters.stream().map(meter -> measure(meter, curve)).toList()));
    }
    return curves;
  }

  private static Measurement measure(Meter meter, Curve curve) {
    long start = processorTime();
    Bounds bounds = meter.measure(curve.segments());
    return new Measurement(meter, bounds, (double) (processorTime() - start) / 1e9);
  }

  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
