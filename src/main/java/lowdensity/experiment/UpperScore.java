package lowdensity.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import lowdensity.io.Threads;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Quantity;
import lowdensity.results.UpperCheck;
import lowdensity.upper.UpperBound;
import lowdensity.upper.UpperBound.Verdict;

/** Checks the lowest upper bound on λ of each curve of a data set, and keeps the score. */
final class UpperScore {
  private int proved;
  private final List<String> refuted = new ArrayList<>();
  private final List<String> undecided = new ArrayList<>();

  /** The check's parallel streams stay in the pool that starts them. Its threads end when idle. */
  private final ForkJoinPool pool;

  UpperScore(int threads) {
    pool = new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }

  /** One verdict for each variant that has a segment. May be called on any thread. */
  List<Verdict> check(List<MeasuredCurve> variants) {
    return Threads.await(pool.submit(() -> verdicts(variants)), () -> {});
  }

  private static List<Verdict> verdicts(List<MeasuredCurve> variants) {
    return variants.stream()
        .filter(variant -> variant.curve().segments().size() > 0)
        .map(
            variant ->
                UpperBound.check(
                    variant.curve().segments(), lowestBound(variant), 1, UpperBound.WORK_LIMIT))
        .toList();
  }

  private static int lowestBound(MeasuredCurve curve) {
    return curve.measurements().stream()
        .filter(found -> found.meter().quantity() == Quantity.DENSITY)
        .mapToInt(found -> found.bounds().asDensity().upperBound())
        .min()
        .orElseThrow();
  }

  void add(String curve, List<Verdict> verdicts) {
    if (verdicts.stream().anyMatch(UpperBound.Refuted.class::isInstance)) {
      refuted.add(curve);
    } else if (verdicts.stream().anyMatch(UpperBound.Undecided.class::isInstance)) {
      undecided.add(curve);
    } else if (!verdicts.isEmpty()) {
      proved++;
    }
  }

  UpperCheck total() {
    return new UpperCheck(proved, List.copyOf(refuted), List.copyOf(undecided));
  }
}
