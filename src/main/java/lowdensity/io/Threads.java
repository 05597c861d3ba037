package lowdensity.io;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Pools for reading and measuring, and waiting for their results. */
public final class Threads {
  public static final int MOST = 512;
  private static final int TICK_MILLIS = 200;

  private Threads() {}

  /** Its threads do not keep the program running. */
  public static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(
        Math.min(threads, MOST),
        job -> {
          Thread thread = new Thread(job, "lowdensity");
          thread.setDaemon(true);
          return thread;
        });
  }

  /**
   * The result, or the task's own exception. A long wait runs {@code meanwhile} a few times a
   * second.
   */
  public static <R> R await(Future<R> result, Runnable meanwhile) {
    while (true) {
      try {
        return result.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        meanwhile.run();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException own
            ? own
            : new IllegalStateException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
  }
}
