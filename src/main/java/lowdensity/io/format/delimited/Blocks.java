package lowdensity.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import lowdensity.search.Workers;

/**
 * Reads plain lines on several threads. Each thread takes the next block of the text, cuts and
 * prepares its rows, and hands them on when the block before is done. So a row stays in one core's
 * cache, and all that depends on earlier rows happens in their order.
 */
final class Blocks {
  private static final int CHARS = 1 << 16;

  /** The steps that take turns are about a third of the work, so more threads would only wait. */
  private static final int MOST_THREADS = 4;

  private record Taken(int rows, int lines) {}

  private final Text text;
  private final char delimiter;
  private final Reading reading;
  private final Consumer<Row> inOrder;

  /** Completes when the latest block has been handed on. */
  private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);

  private volatile boolean over;

  /** From the first line that is not plain, all that was taken. */
  private final StringBuilder uncut = new StringBuilder();

  private long line;

  /** Goes on after this line. */
  Blocks(Text text, char delimiter, long line, Reading reading, Consumer<Row> inOrder) {
    this.text = text;
    this.delimiter = delimiter;
    this.line = line;
    this.reading = reading;
    this.inOrder = inOrder;
  }

  /**
   * Leaves the text before the first line that is not whole and plain, and returns the last read.
   */
  long read(Supplier<Consumer<Row>> preparers) {
    int threads = Math.min(reading.threads(), MOST_THREADS);
    try (Workers workers = new Workers(threads)) {
      workers.forRanges(threads, (from, to) -> work(preparers));
    }
    Workers.join(latest);
    text.unread(uncut.toString());
    return line;
  }

  private void work(Supplier<Consumer<Row>> preparers) {
    char[] buffer = new char[CHARS];
    List<Row> rows = new ArrayList<>(List.of(new Row()));
    while (true) {
      // What changes with each row is made anew, lest the collector put it beside another thread's.
      PlainLines block = new PlainLines(delimiter, reading.limits().field(), buffer);
      CompletableFuture<Void> before;
      CompletableFuture<Void> done = new CompletableFuture<>();
      synchronized (this) {
        if (over || !block.readBlock(text)) {
          return;
        }
        before = latest;
        latest = done;
      }
      try {
        Taken taken = cut(block, rows, preparers.get());
        before.join();
        handOn(block, rows, taken);
        done.complete(null);
      } catch (RuntimeException | Error e) {
        over = true;
        done.completeExceptionally(e);
      }
    }
  }

  private static Taken cut(PlainLines block, List<Row> rows, Consumer<Row> prepare) {
    int count = 0;
    for (int lines = 0; ; lines++) {
      PlainLines.Cut cut = block.cut(rows.get(count), lines + 1L);
      if (cut == PlainLines.Cut.ROW) {
        prepare.accept(rows.get(count++));
        if (count == rows.size()) {
          rows.add(new Row());
        }
      } else if (cut != PlainLines.Cut.BLANK) {
        return new Taken(count, lines);
      }
    }
  }

  private void handOn(PlainLines block, List<Row> rows, Taken taken) {
    if (uncut.isEmpty()) {
      for (int i = 0; i < taken.rows; i++) {
        inOrder.accept(rows.get(i).below(line));
      }
      line += taken.lines;
    } else {
      block.rewind();
    }
    if (!uncut.append(block.takeRest()).isEmpty()) {
      over = true;
    }
  }
}
