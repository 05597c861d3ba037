package lowdensity.packedness;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * One thread's branch and bound over boxes of discs, the highest bound first.
 *
 * <p>That order opens the fewest boxes, but keeps the lists of all that wait. So when they have
 * filled their room, each waiting box is searched to the end on its own, in the same way.
 */
final class DiscSearch {
  /** Radii are split before the square when their range exceeds this many half sides. */
  private static final double RADII_FIRST = 1.5;

  /** The same for a box of small discs, whose bound is that of all scales at once. */
  private static final double SMALL_RADII_FIRST = 1;

  /** The disc in the middle is tried once the half side is this small against lo. */
  private static final double PROBE = 0.25;

  private static final double PROBE_AROUND = 1.0 / 400;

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

  /** Null until the search has turned out long, and has climbed. */
  private final @Nullable Slabs slabs;

  private final RimLists lists;
  private final GrowingDiscs growing;
  private final TangentPlanes planes;
  private long spent;
  private final BestDisc findings;
  private final long workLimit;

  /** A box whose radii are all below this is postponed. */
  private final double leastRadius;

  DiscSearch(
      RunTree tree, @Nullable Slabs slabs, BestDisc findings, long workLimit, double leastRadius) {
    this.leastRadius = leastRadius;
    this.tree = tree;
    this.slabs = slabs;
    this.lists = new RimLists(tree);
    this.planes = new TangentPlanes(tree);
    this.growing = new GrowingDiscs(tree);
    this.findings = findings;
    this.workLimit = workLimit;
  }

  /** Returns a copy of a box whose list is in another array. */
  DiscBox adopt(DiscBox box, int[] runs) {
    DiscBox own = box.withoutList();
    lists.copy(runs, box.from, box.to, own);
    return own;
  }

  int[] lists() {
    return lists.array();
  }

  long spent() {
    return spent;
  }

  void finish(DiscBox box) {
    int mark = lists.top();
    begin(box).forEach(this::finish);
    lists.popTo(mark);
  }

  /**
   * Searches until the room is full, and returns the boxes that still wait, highest bound first.
   */
  List<DiscBox> begin(DiscBox whole) {
    PriorityQueue<DiscBox> waiting =
        new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    waiting.add(whole);
    long full = lists.top() + LEAST_ROOM + (long) ROOM_PER_RUN * whole.runs();
    while (!waiting.isEmpty() && lists.top() + (long) OVERHEAD * waiting.size() < full) {
      DiscBox box = waiting.remove();
      if (findings.rulesOut(box.bound) || spent > workLimit) {
        findings.leave(box.bound);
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
      length += tree.lengthInside(lists.array()[k], x, y, radius);
    }
    spent += box.runs();
    findings.offer(length / radius, x, y, radius);
  }

  private void split(DiscBox box, PriorityQueue<DiscBox> waiting) {
    if (box.hi < leastRadius) {
      findings.postpone(box.bound);
      return;
    }
    double ulp = box.ulp();
    boolean finest = box.half < 2 * ulp || box.half < RESOLUTION * box.lo || box.half < SMALLEST;
    if ((finest || box.half < PROBE * box.lo) && isWorthProbing(box)) {
      probe(box, box.x, box.y, box.middleRadius());
    }
    // Length can rise so steeply at the rim that only a disc around the whole box shows it.
    if (finest || box.half < PROBE_AROUND * box.lo) {
      probe(box, box.x, box.y, box.hi + box.spread());
    }
    if (box.hi - box.lo > (box.lo > 0 ? RADII_FIRST : SMALL_RADII_FIRST) * box.half) {
      consider(box, box.halfOfRadii(false), waiting);
      consider(box, box.halfOfRadii(true), waiting);
    } else if (finest) {
      findings.giveUp(box.bound);
    } else {
      // Small discs are halved in all three directions at once, since a step between closes little.
      if (box.lo == 0) {
        consider(box, box.halfOfRadii(true), waiting);
      }
      DiscBox rest = box.lo == 0 ? box.halfOfRadii(false) : box;
      for (int k = 0; k < 4; k++) {
        consider(box, rest.quarter(k), waiting);
      }
    }
  }

  /** After a {@link Climb}, a disc that is only a little better is not worth its cost. */
  private boolean isWorthProbing(DiscBox box) {
    double most = box.corners == null ? Double.POSITIVE_INFINITY : box.corners.boundAtMiddle(box);
    return slabs == null ? findings.isImprovedBy(most) : !findings.rulesOut(most);
  }

  /** Tries the bounds from the cheapest to the best, and lets the part wait if none closes it. */
  private void consider(DiscBox whole, DiscBox part, PriorityQueue<DiscBox> waiting) {
    int mark = lists.top();
    if (slabs != null && part.lo > 0) {
      part.bound = Math.min(part.bound, slabs.bound(part.lo));
    }
    if (!findings.rulesOut(part.bound)) {
      int tests = lists.derive(whole, part);
      spent += OVERHEAD + tests;
      part.bound = Math.min(part.bound, lists.boundByCaps(part));
    }
    if (!findings.rulesOut(part.bound) && part.lo > 0) {
      part.corners = planes.bound(part, lists.array());
      part.bound = Math.min(part.bound, part.corners.bound(part));
    }
    if (findings.rulesOut(part.bound)) {
      findings.close(part.bound);
      lists.popTo(mark);
    } else if (growing.fill(part, lists.array())) {
      lists.popTo(mark);
    } else {
      waiting.add(part);
    }
  }
}
