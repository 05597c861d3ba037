package lowdensity.packedness;

import java.util.List;
import lowdensity.geometry.Segments;
import lowdensity.search.GridSquare;
import lowdensity.search.Rounds;
import lowdensity.search.Settings;
import lowdensity.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Computes c between bounds: sets up the first box, and shares a long search between threads.
 *
 * <p>The search begins on one thread. The boxes that still wait when its room is full are the same
 * for any number of threads, and run in {@link Rounds}.
 */
final class Discs {
  /**
   * A smaller disc, in ulp of the set's largest coordinate, is hard to see and to save. So it is
   * looked for only in a second pass, if the larger ones leave the bounds too far apart.
   */
  private static final double TINY_ULPS = 1 << 16;

  private record Outcome(BestDisc findings, long spent) {}

  private final RunTree tree;
  private final BestDisc findings;
  private @Nullable Slabs slabs;
  private long work;

  private Discs(Segments segments, double epsilon, long work) {
    this.tree = new RunTree(Chains.join(segments));
    this.findings = new BestDisc(epsilon);
    this.work = work;
  }

  static PackednessBounds compute(
      Segments segments, double epsilon, Settings settings, Runnable atTheLimit) {
    Discs discs = new Discs(segments, epsilon, settings.workLimit());
    discs.search(settings, TINY_ULPS * discs.everything().ulp());
    double tiny = discs.findings.takePostponed();
    if (discs.findings.rulesOut(tiny) || discs.work <= 0) {
      discs.findings.leave(tiny);
    } else {
      discs.search(settings.withProgress(share -> {}), 0);
    }
    double value = PackednessMethod.DISCS.measure(segments, discs.findings.witness());
    double upper = Math.max(value, discs.findings.upperBound());
    boolean converged = upper <= (1 + epsilon) * value;
    if (!converged && discs.findings.needsMoreWork()) {
      atTheLimit.run();
    }
    return new PackednessBounds(value, upper, discs.findings.witness(), converged);
  }

  private void search(Settings settings, double leastRadius) {
    DiscSearch first = new DiscSearch(tree, slabs, findings, work, leastRadius);
    DiscBox everything = first.adopt(everything(), tree.roots);
    probeLongestSegment(first, everything);
    List<DiscBox> rest = first.begin(everything);
    work -= first.spent();
    if (!rest.isEmpty()) {
      // Only a long search repays the hundreds of discs that a climb measures.
      Outline outline = Outline.of(tree.segments);
      work -= new Climb(tree, findings).run(outline, work);
      slabs = Slabs.of(tree.segments, outline, findings.best());
    }
    try (Workers workers = new Workers(rest.isEmpty() ? 1 : settings.threads())) {
      Rounds.run(
          workers,
          rest,
          box -> 1L + box.runs(),
          box -> finish(box, first.lists(), leastRadius),
          this::merge,
          settings.progress());
    }
  }

  /**
   * Moving a centre into the bounding box brings it nearer to every point, and a disc that holds
   * that box only loses by growing.
   */
  private DiscBox everything() {
    GridSquare square = GridSquare.around(tree.segments);
    DiscBox box = new DiscBox(square.x(), square.y(), square.half(), 0, 2 * square.half(), 0);
    box.to = tree.roots.length;
    for (int root : tree.roots) {
      box.bound += tree.cap(root);
    }
    return box;
  }

  /** The disc on a segment as its diameter settles a line, however often it is travelled. */
  private void probeLongestSegment(DiscSearch search, DiscBox everything) {
    Segments segments = tree.segments;
    int longest = 0;
    double length = 0;
    for (int i = 0; i < segments.size(); i++) {
      if (segments.length(i) > length) {
        longest = i;
        length = segments.length(i);
      }
    }
    search.probe(
        everything,
        (segments.x1(longest) + segments.x2(longest)) / 2,
        (segments.y1(longest) + segments.y2(longest)) / 2,
        length / 2);
  }

  private Outcome finish(DiscBox box, int[] lists, double leastRadius) {
    BestDisc own = findings.copy();
    DiscSearch search = new DiscSearch(tree, slabs, own, work, leastRadius);
    search.finish(search.adopt(box, lists));
    return new Outcome(own, search.spent());
  }

  private void merge(Outcome outcome) {
    findings.merge(outcome.findings);
    work -= outcome.spent;
  }
}
