package lowdensity.packedness;

import lowdensity.geometry.Ball;

/**
 * What a search of discs has shown so far: its best disc, and a bound on all boxes it has closed.
 */
final class BestDisc {
  /** Covers the rounding of sums of up to 250 million lengths, none negative. */
  private static final double ROUNDED_UP = 1 + 0x1p-24;

  /** Leaves room for that, and for the plain measure of the witness being a little lower. */
  private static final double STRICTER = 1 - 1e-6;

  private final double epsilon;
  private double best;
  private Ball witness = PackednessBounds.EMPTY.witness();
  private double closed;

  /** The highest bound of the boxes that were left for a second pass. */
  private double postponed;

  /** The highest bound of the boxes that were left for lack of work. */
  private double unsearched;

  /** A box whose bound is no higher needs no search. */
  private double enough;

  BestDisc(double epsilon) {
    this.epsilon = epsilon;
  }

  BestDisc copy() {
    BestDisc copy = new BestDisc(epsilon);
    copy.merge(this);
    return copy;
  }

  void merge(BestDisc other) {
    offer(other.best, other.witness.x(), other.witness.y(), other.witness.radius());
    close(other.closed);
    postpone(other.postponed);
    unsearched = Math.max(unsearched, other.unsearched);
    enough = Math.max(enough, other.enough);
  }

  void offer(double ratio, double x, double y, double radius) {
    if (isImprovedBy(ratio)) {
      best = ratio;
      witness = new Ball(x, y, radius);
      settleFor(ratio);
    }
  }

  boolean isImprovedBy(double ratio) {
    return ratio > best;
  }

  boolean rulesOut(double bound) {
    return bound <= enough;
  }

  void close(double bound) {
    closed = bound > closed ? bound : closed;
  }

  /** Closes a box that is ruled out, or else for which no work is left. */
  void leave(double bound) {
    close(bound);
    unsearched = Math.max(unsearched, bound);
  }

  /** If not, bounds that are too far apart are so for the precision of the coordinates. */
  boolean needsMoreWork() {
    return !rulesOut(unsearched);
  }

  /** Closes a box that is too small to split. No other box need then get far below its bound. */
  void giveUp(double bound) {
    close(bound);
    settleFor(bound);
  }

  void postpone(double bound) {
    postponed = Math.max(postponed, bound);
  }

  /** Returns the highest postponed bound, for which the caller now answers. */
  double takePostponed() {
    double bound = postponed;
    postponed = 0;
    return bound;
  }

  private void settleFor(double ratio) {
    enough = Math.max(enough, STRICTER * (1 + epsilon) * ratio);
  }

  double best() {
    return best;
  }

  Ball witness() {
    return witness;
  }

  double upperBound() {
    return ROUNDED_UP * Math.max(best, closed);
  }
}
