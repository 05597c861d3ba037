package lowdensity.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lowdensity.track.Curve;

/** A curve with one measurement for each meter, in the meters' order. */
public record MeasuredCurve(Curve curve, List<Measurement> measurements) {
  /** The first measurement with the best guarantee. */
  public Measurement best() {
    return Collections.min(measurements, Comparator.comparingDouble(m -> m.meter().factor()));
  }
}
