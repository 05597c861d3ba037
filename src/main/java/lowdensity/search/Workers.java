package lowdensity.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs independent pieces of one search, on the calling thread or on a pool of its own. */
public final class Workers implements AutoCloseable {
  /** Work on the indices {@code from} to {@code to − 1}. */
  public interface Range {
    void run(int from, int to);
  }

  private final int threads;
  private final @Nullable ExecutorService helpers;

  public Workers(int most) {
    this.threads = Math.min(most, Rounds.LARGEST);
    this.helpers = threads > 1 ? Executors.newFixedThreadPool(threads - 1) : null;
  }

  public void forRanges(int size, Range range) {
    forEach(
        threads,
        k -> range.run((int) ((long) size * k / threads), (int) ((long) size * (k + 1) / threads)));
  }

  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(items.size(), k -> results.set(k, function.apply(items.get(k))));
    return results;
  }

  private void forEach(int count, IntConsumer piece) {
    AtomicInteger next = new AtomicInteger();
    // A helper that ran out of memory could not even record that in its future.
    Throwable[] failure = new Throwable[1];
    Runnable drain =
        () -> {
          try {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
              piece.accept(k);
            }
          } catch (RuntimeException | Error e) {
            failure[0] = e;
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int k = 1; helpers != null && k < Math.min(threads, count); k++) {
      running.add(CompletableFuture.runAsync(drain, helpers));
    }
    drain.run();
    running.forEach(CompletableFuture::join);
    if (failure[0] instanceof Error error) {
      throw error;
    } else if (failure[0] instanceof RuntimeException e) {
      throw e;
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }
}
