package lowdensity.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import lowdensity.density.Density;
import lowdensity.measure.Bounds;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Measurement;
import lowdensity.measure.PackednessMeter;
import lowdensity.packedness.PackednessMethod;
import lowdensity.results.CurveRow;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;
import lowdensity.results.PackednessRow;
import lowdensity.results.Shortfall;
import lowdensity.track.Curve;
import org.jspecify.annotations.Nullable;

/** Makes rows of the measurements on one data set. */
final class RowCollector {
  /** A curve of the baseline with its λ by the best method. */
  record Measured(Curve curve, Density density) {}

  /** The curve on which a method finds the least share of λ. */
  record Worst(Shortfall shortfall, Measured exact) {}

  private final Experiment experiment;
  private final OutsideValues outside;
  private final String dataset;

  private final List<CurveRow> rows = new ArrayList<>();
  private final List<PackednessRow> packedness = new ArrayList<>();
  private final Map<String, Double> seconds = new TreeMap<>();
  private final Map<String, Worst> worst = new TreeMap<>();
  private @Nullable Measured densest;

  RowCollector(Experiment experiment, OutsideValues outside, String dataset) {
    this.experiment = experiment;
    this.outside = outside;
    this.dataset = dataset;
  }

  void add(String name, List<MeasuredCurve> variants) {
    int first = rows.size();
    for (int v = 0; v < variants.size(); v++) {
      Curve curve = variants.get(v).curve();
      for (Measurement found : variants.get(v).measurements()) {
        if (found.meter() instanceof DensityMeter meter) {
          Density density = found.bounds().asDensity();
          addRow(name, v, curve, meter.name(), density.value(), density.upperBound());
          addTime(meter.name(), v == 0 ? found.seconds() : 0);
        } else if (v == 0 && found.meter() instanceof PackednessMeter meter) {
          addPackedness(name, curve, meter.method(), found.bounds());
        }
      }
      if (v == 0) {
        addOutside(name, curve);
        noteExtremes(variants.get(0), rows.subList(first, rows.size()));
      }
    }
  }

  /** A claimed factor proves nothing, so only the number of segments bounds λ. */
  private void addOutside(String name, Curve curve) {
    for (OutsideMethod method : experiment.outside()) {
      OutsideValues.Row given = outside.of(method.name(), dataset, name).orElse(null);
      if (given != null) {
        addRow(name, 0, curve, method.name(), given.lambda(), curve.segments().size());
        given.seconds().ifPresent(time -> addTime(method.name(), time));
      }
    }
  }

  private void addRow(
      String name, int variant, Curve curve, String method, int value, int upperBound) {
    rows.add(
        new CurveRow(
            dataset,
            name,
            curve.track().pointCount(),
            curve.segments().size(),
            method,
            value,
            upperBound,
            experiment.variants().get(variant).name()));
  }

  private void addTime(String method, double time) {
    seconds.merge(method, experiment.timing() ? time : 0, Double::sum);
  }

  private void noteExtremes(MeasuredCurve baseline, List<CurveRow> ofCurve) {
    if (baseline.curve().segments().size() == 0) {
      return;
    }
    String best = experiment.bestMethod();
    Density density =
        baseline.measurements().stream()
            .filter(found -> found.meter().name().equals(best))
            .findFirst()
            .orElseThrow()
            .bounds()
            .asDensity();
    Measured measured = new Measured(baseline.curve(), density);
    if (densest == null || density.value() > densest.density.value()) {
      densest = measured;
    }
    for (CurveRow row : ofCurve) {
      if (experiment.comparesMethods() && !row.method().equals(best)) {
        worst.merge(
            row.method(),
            new Worst(new Shortfall(dataset, row.curve(), row.lambda(), density.value()), measured),
            BinaryOperator.minBy(Comparator.comparing(Worst::shortfall, Shortfall.WORST_FIRST)));
      }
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

  Map<String, Double> seconds() {
    return seconds;
  }

  /** By method, if the experiment compares them. */
  Map<String, Worst> worst() {
    return worst;
  }

  /** The first curve with the greatest λ; null if none has a segment. */
  @Nullable Measured densest() {
    return densest;
  }
}
