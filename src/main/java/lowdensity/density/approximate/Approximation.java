package lowdensity.density.approximate;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lowdensity.geometry.Ball;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.index.CandidateIndex;
import lowdensity.index.CompressedQuadtree;
import lowdensity.index.PlainScan;
import lowdensity.search.BestBall;

/** The loop of the paper's Algorithms 1 and 2: the best ball around any segment. */
public final class Approximation {
  /** The best count before any ball was tried: a family may have none that counts a segment. */
  static final int NO_BALL = -1;

  private static final int REPORT_EVERY = 4096;

  private Approximation() {}

  /** Algorithm 3, given the segments one by one. */
  public static BestBall byInsertion(
      Segments segments, ProvedFamily family, DoubleConsumer progress) {
    DynamicApproximation dynamic = new DynamicApproximation(family);
    for (int i = 0; i < segments.size(); i++) {
      dynamic.insert(segments.x1(i), segments.y1(i), segments.x2(i), segments.y2(i));
      report(progress, i, segments.size());
    }
    return dynamic.best();
  }

  /** Algorithm 1 if {@code scan}, else Algorithm 2. */
  public static BestBall compute(
      Segments segments, ProvedFamily family, boolean scan, DoubleConsumer progress) {
    int size = segments.size();
    SegmentTable table = SegmentTable.of(segments);
    CandidateIndex candidates =
        scan ? new PlainScan(table) : new CompressedQuadtree(table, family.balls().reach);
    FamilySearch search = new FamilySearch(table, candidates, family.balls());
    int best = NO_BALL;
    Ball witness = BestBall.NONE.witness();
    // A sparse first pass finds a good count early, and the full pass then skips most segments.
    for (int stride : new int[] {16, 1}) {
      for (int row = 0; row < size; row += stride) {
        if (stride == 1) {
          report(progress, row, size);
        }
        if ((stride > 1 || row % 16 != 0) && candidates.bound(row) > best) {
          int count = search.run(row, best);
          if (count > best) {
            best = count;
            witness = search.ball();
          }
        }
      }
    }
    int tooShort = IntStream.range(0, size).map(row -> family.isTooShort(table, row)).sum();
    return new BestBall(best, family.upperBound(best, tooShort, size), witness);
  }

  private static void report(DoubleConsumer progress, int done, int size) {
    if (done % REPORT_EVERY == 0) {
      progress.accept((double) done / size);
    }
  }
}
