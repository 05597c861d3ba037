package lowdensity.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lowdensity.density.Density;
import lowdensity.density.Method;
import lowdensity.measure.Bounds;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Measurement;
import lowdensity.measure.Meter;
import lowdensity.measure.PackednessMeter;
import lowdensity.measure.Plan;
import lowdensity.packedness.PackednessMethod;
import lowdensity.results.CurveRow;
import lowdensity.results.Experiment;
import lowdensity.results.PackednessRow;
import lowdensity.results.UniqueNames;
import lowdensity.track.Curve;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** Says what an experiment measures on a track, and makes rows of the measurements. */
final class RowCollector {
  /** The first curve of the baseline with the greatest λ by the best method. */
  record Densest(Curve curve, Density density) {}

  private final Experiment experiment;
  private final String dataset;
  private final UniqueNames names = new UniqueNames();
  private final List<CurveRow> rows = new ArrayList<>();
  private final List<PackednessRow> packedness = new ArrayList<>();
  private final Map<Method, Double> seconds = new EnumMap<>(Method.class);
  private @Nullable Densest densest;

  RowCollector(Experiment experiment, String dataset) {
    this.experiment = experiment;
    this.dataset = dataset;
  }

  /** May be called on any thread. */
  Plan planFor(Track track, int threads) {
    int forOneCurve = experiment.timing() ? 1 : threads;
    List<Meter> meters = new ArrayList<>();
    for (Method method : experiment.methods()) {
      meters.add(DensityMeter.of(method, experiment.index(), forOneCurve));
    }
    Experiment.PackednessSettings forC = experiment.packedness();
    if (forC != null) {
      meters.add(PackednessMeter.of(PackednessMethod.DISCS, forC.epsilon(), forOneCurve));
      if (track.pointCount() <= forC.squaresLimit()) {
        meters.add(PackednessMeter.of(PackednessMethod.SQUARES, forC.epsilon(), forOneCurve));
      }
    }
    return new Plan(
        experiment.variants().stream()
            .map(variant -> new Plan.Preparation(variant.projection(), variant.minStep()))
            .toList(),
        meters);
  }

  void add(String trackName, List<MeasuredCurve> variants) {
    String name = names.next(trackName);
    for (int v = 0; v < variants.size(); v++) {
      Curve curve = variants.get(v).curve();
      for (Measurement found : variants.get(v).measurements()) {
        if (found.meter() instanceof DensityMeter meter) {
          addLambda(name, v, curve, meter.method(), found);
        } else if (v == 0 && found.meter() instanceof PackednessMeter meter) {
          addPackedness(name, curve, meter.method(), found.bounds());
        }
      }
    }
  }

  private void addLambda(String name, int variant, Curve curve, Method method, Measurement found) {
    Density density = found.bounds().asDensity();
    rows.add(
        new CurveRow(
            dataset,
            name,
            curve.track().pointCount(),
            curve.segments().size(),
            method,
            density.value(),
            density.upperBound(),
            experiment.variants().get(variant).name()));
    seconds.merge(method, variant == 0 && experiment.timing() ? found.seconds() : 0, Double::sum);
    if (variant == 0
        && method == experiment.bestMethod()
        && density.value() > (densest == null ? 0 : densest.density.value())) {
      densest = new Densest(curve, density);
    }
  }

  /** Rounded outwards, so that the bounds stay true. */
  private void addPackedness(String name, Curve curve, PackednessMethod method, Bounds bounds) {
    packedness.add(
        new PackednessRow(
            dataset,
            name,
            curve.track().pointCount(),
            curve.segments().size(),
            method,
            rounded(bounds.value(), RoundingMode.FLOOR),
            rounded(bounds.upperBound(), RoundingMode.CEILING)));
  }

  private static double rounded(double value, RoundingMode mode) {
    return new BigDecimal(value).round(new MathContext(PackednessRow.DIGITS, mode)).doubleValue();
  }

  List<CurveRow> rows() {
    return rows;
  }

  List<PackednessRow> packedness() {
    return packedness;
  }

  Map<Method, Double> seconds() {
    return seconds;
  }

  /** Empty if no curve has a segment. */
  Optional<Densest> densest() {
    return Optional.ofNullable(densest);
  }
}
