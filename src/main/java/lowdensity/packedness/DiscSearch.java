package lowdensity.packedness;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * One thread's branch and bound over boxes of discs, the highest bound first.
 *
 * <p>That order opens the fewest boxes, but keeps the lists of all that wait. So when they have
 * filled their room, each waiting box is searched to the end on its own, in the same way.
 */
final class DiscSearch {
  static final double RADII_FIRST = 1.5;
  static final double PROBE = 0.15;
  static final double FIRST_RADIUS = 2;

  /**
   * Room for the lists of waiting boxes: this many entries, and some for each of the first list.
   */
  private static final int LEAST_ROOM = 1 << 18;

  private static final int ROOM_PER_RUN = 4;

  /** What a box costs, in entries of a list or in tests of a run. */
  private static final int OVERHEAD = 8;

  /** Smaller boxes, against their radius, would only show rounding. */
  private static final double RESOLUTION = 1e-11;

  /** Squares of smaller distances vanish. */
  private static final double SMALLEST = 1e-153;

  private final RunTree tree;
  private final BoxBounds bounds;
  private final Findings findings;
  private final long workLimit;

  DiscSearch(RunTree tree, Findings findings, long workLimit) {
    this.tree = tree;
    this.bounds = new BoxBounds(tree);
    this.findings = findings;
    this.workLimit = workLimit;
  }

  /** Returns a copy of a box whose list is in another array. */
  DiscBox adopt(DiscBox box, int[] runs) {
    DiscBox own = box.withRadii(box.lo, box.hi);
    own.inside = box.inside;
    own.bound = box.bound;
    own.from = bounds.top;
    bounds.pushAll(runs, box.from, box.to);
    own.to = bounds.top;
    return own;
  }

  int[] lists() {
    return bounds.stack;
  }

  long spent() {
    return bounds.tests;
  }

  void finish(DiscBox box) {
    int mark = bounds.top;
    begin(box).forEach(this::finish);
    bounds.top = mark;
  }

  /**
   * Searches until the room is full, and returns the boxes that still wait, highest bound first.
   */
  List<DiscBox> begin(DiscBox whole) {
    PriorityQueue<DiscBox> waiting =
        new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    waiting.add(whole);
    long full = bounds.top + LEAST_ROOM + (long) ROOM_PER_RUN * whole.runs();
    while (!waiting.isEmpty() && bounds.top + (long) OVERHEAD * waiting.size() < full) {
      DiscBox box = waiting.remove();
      if (findings.rulesOut(box.bound) || bounds.tests > workLimit) {
        findings.close(box.bound);
        return List.of();
      }
      split(box, waiting);
    }
    List<DiscBox> rest = new ArrayList<>();
    while (!waiting.isEmpty()) {
      rest.add(waiting.remove());
    }
    return rest;
  }

  /** Measures a disc of the box. */
  void probe(DiscBox box, double x, double y, double radius) {
    double length = box.inside;
    for (int k = box.from; k < box.to; k++) {
      length += tree.lengthInside(bounds.stack[k], x, y, radius);
    }
    bounds.tests += box.runs();
    findings.offer(length / radius, x, y, radius);
  }

  private void split(DiscBox box, PriorityQueue<DiscBox> waiting) {
    double middle = box.middleRadius();
    double finest =
        Math.max(
            2 * Math.ulp(Math.max(Math.abs(box.x), Math.abs(box.y)) + box.half),
            Math.max(RESOLUTION * box.lo, SMALLEST));
    if (box.half < PROBE * box.lo || box.half < finest) {
      probe(box, box.x, box.y, middle);
      if (findings.rulesOut(box.bound)) {
        findings.close(box.bound);
        return;
      }
    }
    if (box.lo > 0 && box.hi - box.lo > RADII_FIRST * box.half) {
      consider(box, box.withRadii(box.lo, middle), waiting);
      consider(box, box.withRadii(middle, box.hi), waiting);
    } else if (box.half < finest) {
      findings.giveUp(box.bound);
    } else {
      if (box.lo == 0) {
        consider(box, box.withRadii(middle, box.hi), waiting);
      }
      for (int k = 0; k < 4; k++) {
        consider(box, box.quarter(k, box.lo == 0 ? middle : box.hi), waiting);
      }
    }
  }

  private void consider(DiscBox parent, DiscBox box, PriorityQueue<DiscBox> waiting) {
    int mark = bounds.top;
    bounds.derive(parent, box);
    bounds.tests += OVERHEAD;
    if (findings.rulesOut(box.bound)) {
      findings.close(box.bound);
      bounds.top = mark;
    } else if (GrowingDiscs.fill(box, tree, bounds.stack)) {
      bounds.top = mark;
    } else {
      waiting.add(box);
    }
  }
}
