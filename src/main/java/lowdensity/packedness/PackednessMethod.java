package lowdensity.packedness;

import java.util.Locale;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;

/** The shape whose length ÷ radius is maximised, and how a witness of that shape is checked. */
public enum PackednessMethod {
  /** The definition of c: all discs, by branch and bound, to within a factor of 1 + ε. */
  DISCS,
  /**
   * The method of Gudmundsson, Sha and Wong: axis-parallel squares centred on a vertex, whose
   * radius is half their side. It takes O(n² log n) time, and its value may lie on either side of
   * c.
   */
  SQUARES;

  /** How far saving may move a centre, even through degrees and back. */
  private static final int SAVING_ULPS = 8;

  private static final double RELATIVE_TOLERANCE = 1e-9;

  /**
   * Returns the length inside the closed shape, divided by its radius, by clipping each segment.
   * Rounding can only lower it. A radius of 0 gives 0.
   */
  public double measure(Segments segments, Ball shape) {
    return perRadius(segments, shape, shape.radius());
  }

  /**
   * Returns by how much {@link #measure} may differ from a witness's value, if this is the witness
   * after saving has moved its centre by up to 8 ulp.
   */
  public double tolerance(Segments segments, Ball shape) {
    double shift =
        SAVING_ULPS * Math.ulp(Math.max(Math.abs(shape.x()), Math.abs(shape.y())))
            + RELATIVE_TOLERANCE * shape.radius();
    // Both the witness and this shape lie between a smaller and a larger one.
    return (1 + RELATIVE_TOLERANCE) * perRadius(segments, shape, shape.radius() + shift)
        - perRadius(segments, shape, shape.radius() - shift);
  }

  private double perRadius(Segments segments, Ball shape, double reach) {
    if (shape.radius() == 0) {
      return 0;
    }
    double length = 0;
    int terms = 0;
    for (int i = 0; i < segments.size(); i++) {
      double part =
          this == DISCS
              ? Clipping.inDisc(segments, i, shape.x(), shape.y(), reach)
              : Clipping.inSquare(segments, i, shape.x(), shape.y(), reach);
      length += part;
      terms += part > 0 ? 1 : 0;
    }
    return length * (1 - (terms + 8) * Clipping.ROUNDOFF) / shape.radius();
  }

  /** Returns the name used on the command line and in result files, such as {@code discs}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
