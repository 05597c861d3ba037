package lowdensity.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import lowdensity.io.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads sources on several threads, and gives their results in order. Only small files are read at
 * the same time, so that memory follows the largest file and not the number of threads.
 */
final class ReadAhead<R> implements AutoCloseable {
  private static final long BYTES_AT_ONCE = 16 << 20;
  private static final int FILES_A_THREAD = 8;

  private final List<FileGroup> jobs;
  private final Function<FileGroup, R> read;
  private final @Nullable ExecutorService pool;
  private final int most;
  private final Deque<Future<R>> started = new ArrayDeque<>();
  private final long totalBytes;
  private int taken;
  private long takenBytes;
  private long startedBytes;

  /** With no threads, each job is read when it is asked for. */
  ReadAhead(List<FileGroup> jobs, int threads, Function<FileGroup, R> read) {
    this.jobs = jobs;
    this.read = read;
    pool = threads == 0 ? null : Threads.pool(threads);
    most = threads == 1 ? 1 : FILES_A_THREAD * Math.min(threads, Threads.MOST);
    totalBytes = jobs.stream().mapToLong(job -> job.sum(Source::size)).sum();
  }

  /** The result of the next job; while it is awaited, the listener hears how far the reading is. */
  R next(Loader.Listener listener) {
    if (pool == null) {
      return read.apply(jobs.get(taken++));
    }
    for (int i = taken + started.size(); i < jobs.size() && started.size() < most; i++) {
      FileGroup job = jobs.get(i);
      long size = job.sum(Source::size);
      if (!started.isEmpty() && startedBytes + size > BYTES_AT_ONCE) {
        break;
      }
      started.add(pool.submit(() -> read.apply(job)));
      startedBytes += size;
    }
    FileGroup job = jobs.get(taken++);
    long before = takenBytes;
    takenBytes += job.sum(Source::size);
    startedBytes -= job.sum(Source::size);
    return Threads.await(
        started.remove(), () -> listener.reading(before + job.sum(Source::bytesRead), totalBytes));
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
