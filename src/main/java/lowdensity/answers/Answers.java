package lowdensity.answers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Meter;
import lowdensity.measure.Quantity;
import lowdensity.measure.Totals;
import lowdensity.measure.WideBounds;
import lowdensity.track.Curve;
import lowdensity.track.Projection;

/** The answers of one command, as they come in. */
public final class Answers {
  private final List<? extends Meter> meters;
  private final List<Answer> rows = new ArrayList<>();
  private final Set<String> projections = new LinkedHashSet<>();
  private final WideBounds wide;

  public Answers(List<? extends Meter> meters) {
    this.meters = meters;
    wide = new WideBounds(meters.get(0).quantity());
  }

  public void add(MeasuredCurve measured) {
    Curve curve = measured.curve();
    measured.measurements().forEach(measurement -> rows.add(Answer.of(curve, measurement)));
    wide.add(measured);
    projections.add(projectionOf(curve));
  }

  private static String projectionOf(Curve curve) {
    if (curve.projection() == Projection.LOCAL) {
      return "local (conformal, centred on each curve; radii in metres)";
    }
    return curve.track().coordinates().isGeographic()
        ? "none (degrees taken as plane coordinates)"
        : "none (plane coordinates)";
  }

  public List<? extends Meter> meters() {
    return meters;
  }

  public Quantity quantity() {
    return meters.get(0).quantity();
  }

  public List<Answer> rows() {
    return rows;
  }

  /** The rows of one meter for the curves that have a segment: what summaries are made of. */
  public Stream<Answer> measured(Meter meter) {
    return rows.stream().filter(row -> row.meter().equals(meter) && row.segments() > 0);
  }

  public Totals totals(Meter meter) {
    return Totals.of(measured(meter).mapToDouble(Answer::value));
  }

  /** The projections that were applied, in words. */
  public String projections() {
    return String.join("; ", projections);
  }

  /** That some searches stopped early, if any did. */
  public List<String> warnings() {
    return wide.warnings(
        "; raise --work-limit" + (quantity() == Quantity.PACKEDNESS ? " or --epsilon" : ""));
  }
}
