package lowdensity.density.approximate;

import lowdensity.geometry.SegmentTable;

/**
 * A family of balls, and what its proof says of λ.
 *
 * @param factor 0 if there is no proof
 * @param margin the share by which the proof allows an optimal ball to be larger than its segment
 */
public record ProvedFamily(Family balls, int factor, double margin) {
  /** With the wide margin if that costs nothing, so that fewer segments are too short. */
  public static ProvedFamily byMachine(Family balls) {
    int factor = new FactorProof(balls, FactorProof.NARROW).wholeFactor();
    boolean roomy = new FactorProof(balls, FactorProof.WIDE).wholeFactor() == factor;
    return new ProvedFamily(balls, factor, roomy ? FactorProof.WIDE : FactorProof.NARROW);
  }

  /**
   * 1 if the segment is too few ulp long for the proof; else 0. With its tolerance t, an optimal
   * radius is up to t longer than it, and the centre up to 2t further away. Rounding the centres of
   * the family adds less than 2t.
   */
  int isTooShort(SegmentTable table, int row) {
    return 5 * table.absoluteTolerance(row) > margin * table.length(row) ? 1 : 0;
  }

  /** The proof holds for the set without the short segments, and each of those adds at most 1. */
  int upperBound(int value, int tooShort, int segments) {
    return factor == 0 ? segments : (int) Math.min(segments, (long) factor * value + tooShort);
  }
}
