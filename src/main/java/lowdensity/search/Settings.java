package lowdensity.search;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;

/**
 * How a search is run, as opposed to what it looks for.
 *
 * @param workLimit in distance tests, which count the same on every machine
 * @param progress told the share that is done, on the calling thread
 */
public record Settings(int threads, long workLimit, DoubleConsumer progress) {
  public static final Settings DEFAULT = new Settings(1, 50_000_000_000L, share -> {});

  public Settings {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    if (workLimit < 1) {
      throw new IllegalArgumentException("the work limit must be 1 or more, not " + workLimit);
    }
    requireNonNull(progress, "progress");
  }

  public Settings withThreads(int count) {
    return new Settings(count, workLimit, progress);
  }

  public Settings withWorkLimit(long distanceTests) {
    return new Settings(threads, distanceTests, progress);
  }

  public Settings withProgress(DoubleConsumer listener) {
    return new Settings(threads, workLimit, listener);
  }
}
