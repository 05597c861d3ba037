package lowdensity.report.witness;

import java.util.BitSet;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.track.Curve;

/**
 * Says what a witness's segments look like: short ones that stay on the spot, or ones that pass.
 */
record WitnessDescription(Segments segments, Ball ball, double closeUp) {
  /**
   * One or two sentences.
   *
   * @param taken the segments that the witness takes in, wholly or in part
   * @param closeUp how far the close-up reaches to each side of the centre
   */
  static String of(Curve curve, Witness witness, BitSet taken, double closeUp) {
    Segments segments = curve.segments();
    WitnessDescription reading = new WitnessDescription(segments, witness.ball(), closeUp);
    int count = taken.cardinality();
    long staying = taken.stream().filter(reading::stays).count();
    String text =
        (witness instanceof Witness.Count ? "" : "It meets " + count + " segments; ")
            + staying
            + " of them stay inside the close-up";
    if (curve.track().network() || (curve.track().points().startsLine(2) && segments.size() > 2)) {
      return text + ".";
    }
    long turning = taken.stream().filter(reading::turnsBack).count();
    boolean walkingDistance = !curve.unit().equals("m") || witness.ball().radius() < 100;
    boolean jitter = count >= 10 && 2 * staying >= count && 3 * turning >= count && walkingDistance;
    return text
        + ", and "
        + turning
        + " end in a turn back"
        + (jitter ? ": this is how GPS jitter at a stop looks." : ".");
  }

  private boolean stays(int i) {
    return isInCloseUp(segments.x1(i), segments.y1(i))
        && isInCloseUp(segments.x2(i), segments.y2(i));
  }

  private boolean isInCloseUp(double x, double y) {
    return Math.max(Math.abs(x - ball.x()), Math.abs(y - ball.y())) <= closeUp;
  }

  private boolean turnsBack(int i) {
    int j = i + 1;
    return j < segments.size()
        && segments.x2(i) == segments.x1(j)
        && segments.y2(i) == segments.y1(j)
        && (segments.x2(i) - segments.x1(i)) * (segments.x2(j) - segments.x1(j))
                + (segments.y2(i) - segments.y1(i)) * (segments.y2(j) - segments.y1(j))
            < 0;
  }
}
