package lowdensity.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import lowdensity.io.source.Source;

/**
 * Reads sources on several threads, and gives their results in order. Only small files are read at
 * the same time, so that memory follows the largest file and not the number of threads.
 */
final class ReadAhead<R> implements AutoCloseable {
  private static final long BYTES_AT_ONCE = 16 << 20;
  private static final int FILES_A_THREAD = 8;

  private final List<Readers.Job> jobs;
  private final Function<Readers.Job, R> read;
  private final ExecutorService pool;
  private final int most;
  private final Deque<Future<R>> started = new ArrayDeque<>();
  private final long totalBytes;
  private int taken;
  private long takenBytes;
  private long startedBytes;

  ReadAhead(List<Readers.Job> jobs, int threads, Function<Readers.Job, R> read) {
    this.jobs = jobs;
    this.read = read;
    pool = Threads.pool(threads);
    most = threads == 1 ? 1 : FILES_A_THREAD * Math.min(threads, Threads.MOST);
    totalBytes = jobs.stream().mapToLong(job -> sum(job, Source::size)).sum();
  }

  /** The result of the next job; while it is awaited, the listener hears how far the reading is. */
  R next(Loader.Listener listener) {
    for (int i = taken + started.size(); i < jobs.size() && started.size() < most; i++) {
      Readers.Job job = jobs.get(i);
      long size = sum(job, Source::size);
      if (!started.isEmpty() && startedBytes + size > BYTES_AT_ONCE) {
        break;
      }
      started.add(pool.submit(() -> read.apply(job)));
      startedBytes += size;
    }
    Readers.Job job = jobs.get(taken++);
    long before = takenBytes;
    takenBytes += sum(job, Source::size);
    startedBytes -= sum(job, Source::size);
    return Threads.await(
        started.remove(), () -> listener.reading(before + sum(job, Source::bytesRead), totalBytes));
  }

  private static long sum(Readers.Job job, ToLongFunction<Source> bytes) {
    return bytes.applyAsLong(job.source()) + job.companions().stream().mapToLong(bytes).sum();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
