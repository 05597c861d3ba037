package lowdensity.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import lowdensity.io.Loader;
import lowdensity.io.Threads;
import lowdensity.track.BadInputException;
import lowdensity.track.Track;

/**
 * Works on tracks on several threads while more are being read, and hands on the results in the
 * order of the input, on the reading thread. Few tracks wait at a time, so memory does not grow
 * with the input.
 */
public final class Pipeline<R> implements Loader.Listener, AutoCloseable {

  private static final int WAITING_TRACKS = 2048;
  private static final long WAITING_POINTS = 500_000;

  private static final int PERCENT = 100;

  private record Job<R>(Future<R> result, int points, AtomicInteger percent) {}

  private final String task;
  private final BiFunction<Track, DoubleConsumer, R> work;
  private final Consumer<R> results;
  private final Consumer<BadInputException> faults;
  private final Progress progress;
  private final int threads;
  private final ExecutorService pool;
  private final Deque<Job<R>> waiting = new ArrayDeque<>();
  private long waitingPoints;
  private long finished;
  private int sources = 1;
  private int sourcesDone;

  /**
   * A fault in reading a source or in working on a track goes to {@code faults}. The work may tell
   * what share of a track it has done.
   */
  public Pipeline(
      String task,
      int threads,
      BiFunction<Track, DoubleConsumer, R> work,
      Consumer<R> results,
      Consumer<BadInputException> faults,
      Progress progress) {
    this.task = task;
    this.threads = Math.min(threads, Threads.MOST);
    this.work = work;
    this.results = results;
    this.faults = faults;
    this.progress = progress;
    this.pool = Threads.pool(this.threads);
  }

  @Override
  public void track(Track track) {
    int points = track.points().size();
    AtomicInteger percent = new AtomicInteger();
    waiting.add(
        new Job<>(
            pool.submit(() -> work.apply(track, share -> percent.set((int) (PERCENT * share)))),
            points,
            percent));
    waitingPoints += points;
    while (!waiting.isEmpty()
        && (waiting.element().result.isDone()
            || (waiting.size() > threads
                && (waiting.size() > WAITING_TRACKS || waitingPoints > WAITING_POINTS)))) {
      handOn();
    }
  }

  @Override
  public void fault(BadInputException fault) {
    faults.accept(fault);
  }

  @Override
  public void sources(int count) {
    sources = count;
    progress.update(task, 0, count);
  }

  @Override
  public void sourceDone() {
    sourcesDone++;
  }

  /** Waits for the remaining results. */
  public void finish() {
    while (!waiting.isEmpty()) {
      handOn();
    }
  }

  private void handOn() {
    Job<R> job = waiting.remove();
    waitingPoints -= job.points;
    try {
      results.accept(Threads.await(job.result, () -> showSearch(job)));
    } catch (BadInputException fault) {
      faults.accept(fault);
    }
    finished++;
    progress.update(
        task, finished, (finished + waiting.size()) * sources / Math.min(sources, sourcesDone + 1));
  }

  /** The count of curves says nothing while the only one is searched. */
  private void showSearch(Job<R> job) {
    if (finished == 0 && waiting.isEmpty()) {
      progress.update("Searching (%)", job.percent.get(), PERCENT);
    }
  }

  @Override
  public void reading(long bytes, long total) {
    if (finished == 0 && waiting.isEmpty()) {
      progress.update("Reading (MB)", bytes / 1_000_000, total / 1_000_000);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
