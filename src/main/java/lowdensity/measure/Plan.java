package lowdensity.measure;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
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
  public record Preparation(Projection projection, double minStep) {
    /** What is thinned away shows in the curve's own number of points. */
    public Curve apply(Track track) {
      return new Curve(Thinning.apply(track, minStep, new Drops()), projection);
    }
  }

  /**
   * One measured curve for each preparation, in their order. The progress is a share from 0 to 1.
   */
  public List<MeasuredCurve> apply(Track track, DoubleConsumer progress) {
    List<MeasuredCurve> curves = new ArrayList<>();
    for (Preparation preparation : preparations) {
      Curve curve = preparation.apply(track);
      if (curves.size() == preparations.size() - 1) {
        // A large network does not fit in memory both as points and under search.
        curve.releaseNetwork();
      }
      List<Measurement> found = new ArrayList<>();
      for (Meter meter : meters) {
        int done = curves.size() * meters.size() + found.size();
        long start = processorTime();
        Bounds bounds =
            meter.measure(
                curve.segments(),
                share -> progress.accept((done + share) / preparations.size() / meters.size()));
        found.add(new Measurement(meter, bounds, (double) (processorTime() - start) / 1e9));
      }
      curves.add(new MeasuredCurve(curve, found));
    }
    return curves;
  }

  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
