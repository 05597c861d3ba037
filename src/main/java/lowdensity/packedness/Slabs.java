package lowdensity.packedness;

import java.util.function.DoubleBinaryOperator;
import lowdensity.geometry.Segments;

/**
 * Bounds all discs at once: none holds more than {@code rate} × its radius + {@code excess}. A disc
 * lies in a slab across the set's main direction, and along a strip that is nearly all that it
 * loses.
 */
record Slabs(double rate, double excess) {
  private static final int BINS_FOR_A_SEGMENT = 8;
  private static final int MOST_BINS = 1 << 21;

  /** Lengths are summed exactly, as whole numbers of this share of the total, rounded up. */
  private static final double UNIT = 0x1p-58;

  /** Binning moves a point by under a bin, so a slab gains less than this many. */
  private static final int SLACK = 5;

  /** The least excess that the bins show for about this rate. */
  static Slabs of(Segments set, Outline outline, double rate) {
    int bins = (int) Math.min(MOST_BINS, (long) BINS_FOR_A_SEGMENT * set.size());
    double width = 2 * outline.radius() / bins;
    double ux = StrictMath.cos(outline.angle());
    double uy = StrictMath.sin(outline.angle());
    DoubleBinaryOperator place =
        (x, y) -> ((x - outline.x()) * ux + (y - outline.y()) * uy + outline.radius()) / width;
    double unit = UNIT * outline.length();
    long[] changes = new long[bins + 2];
    for (int i = 0; i < set.size(); i++) {
      int start = (int) place.applyAsDouble(set.x1(i), set.y1(i));
      int end = (int) place.applyAsDouble(set.x2(i), set.y2(i));
      long inEach = 1 + (long) (set.length(i) / unit / (Math.abs(end - start) + 1));
      changes[Math.min(start, end)] += inEach;
      changes[Math.max(start, end) + 1] -= inEach;
    }
    long allowed = (long) Math.min(rate * width / 2 / unit, 1 / UNIT);
    long inBin = 0;
    long upToHere = 0;
    long most = 0;
    for (long change : changes) {
      inBin += change;
      upToHere = Math.max(0, upToHere + inBin - allowed);
      most = Math.max(most, upToHere);
    }
    return new Slabs(2 * (allowed * unit) / width, (most + SLACK * allowed) * unit);
  }

  /** Of length ÷ radius, for the discs of at least this radius. */
  double bound(double radius) {
    return rate + excess / radius;
  }
}
