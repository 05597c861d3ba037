package lowdensity.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Runs the pieces of a search in fixed rounds, so that each sees only what earlier rounds found.
 * Timing then changes nothing: not the witness, and not the point where the work runs out.
 */
public final class Rounds {
  /** No more threads than this can be kept busy. */
  static final int LARGEST = 64;

  private Rounds() {}

  /**
   * The first rounds are short, so that a good find soon helps the rest.
   *
   * @param weight a positive guess of a piece's cost, for the progress
   * @param search may run on any thread
   * @param merge is given the outcomes in order, between the rounds
   */
  public static <T, R> void run(
      Workers workers,
      List<T> pieces,
      ToLongFunction<T> weight,
      Function<T, R> search,
      Consumer<R> merge,
      DoubleConsumer progress) {
    double total = (double) pieces.stream().mapToLong(weight).sum();
    AtomicLong done = new AtomicLong();
    Thread caller = Thread.currentThread();
    Function<T, R> reporting =
        piece -> {
          R outcome = search.apply(piece);
          double share = done.addAndGet(weight.applyAsLong(piece)) / total;
          if (Thread.currentThread().equals(caller)) {
            progress.accept(share);
          }
          return outcome;
        };
    int length = 2;
    for (int from = 0; from < pieces.size(); length = Math.min(2 * length, LARGEST)) {
      int to = Math.min(pieces.size(), from + length);
      workers.map(pieces.subList(from, to), reporting).forEach(merge);
      from = to;
    }
  }
}
