package lowdensity.report.witness;

import lowdensity.measure.Bounds;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Measurement;
import lowdensity.measure.PackednessMeter;
import lowdensity.packedness.PackednessMethod;

/** From a measurement to what pictures and maps show of it. */
public final class Witnesses {
  private Witnesses() {}

  public static Witness of(Measurement measurement) {
    Bounds bounds = measurement.bounds();
    if (measurement.meter() instanceof DensityMeter meter) {
      return Witness.ofDensity(meter.name(), bounds.asDensity(), meter.lengthRatio());
    }
    return ((PackednessMeter) measurement.meter()).method() == PackednessMethod.DISCS
        ? Witness.ofDisc(bounds.value(), bounds.upperBound(), bounds.witness())
        : Witness.ofSquare(bounds.value(), bounds.upperBound(), bounds.witness());
  }
}
