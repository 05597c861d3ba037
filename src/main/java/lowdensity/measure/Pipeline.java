package lowdensity.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import lowdensity.io.Loader;
import lowdensity.track.BadInputException;
import lowdensity.track.Track;

/**
 * Works on tracks on several threads while more are being read, and hands on the results in the
 * order of the input, on the reading thread. Few tracks wait at a time, so memory does not grow
 * with the input.
 */
public final class Pipeline<R> implements Loader.Listener, AutoCloseable {
  private static final int MOST_THREADS = 512;
  private static final int WAITING_TRACKS = 2048;
  private static final long WAITING_POINTS = 500_000;

  private record Job<R>(Future<R> result, int points) {}

  private final String task;
  private final Function<Track, R> work;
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

  /** A fault in reading a source or in working on a track goes to {@code faults}. */
  public Pipeline(
      String task,
      int threads,
      Function<Track, R> work,
      Consumer<R> results,
      Consumer<BadInputException> faults,
      Progress progress) {
    this.task = task;
    this.threads = Math.min(threads, MOST_THREADS);
    this.work = work;
    this.results = results;
    this.faults = faults;
    this.progress = progress;
    this.pool =
        Executors.newFixedThreadPool(
            this.threads,
            job -> {
              Thread thread = new Thread(job, "lowdensity");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public void track(Track track) {
    waiting.add(new Job<>(pool.submit(() -> work.apply(track)), track.points().size()));
    waitingPoints += track.points().size();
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

  /** How many sources the input has. */
  public int sources() {
    return sources;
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
      results.accept(job.result.get());
    } catch (ExecutionException e) {
      if (e.getCause() instanceof BadInputException fault) {
        faults.accept(fault);
      } else if (e.getCause() instanceof Error error) {
        throw error;
      } else {
        throw new IllegalStateException(e.getCause());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    finished++;
    progress.update(
        task, finished, (finished + waiting.size()) * sources / Math.min(sources, sourcesDone + 1));
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
