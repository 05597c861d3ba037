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
  private static final int CHARS = 1 << 17;

  /** The steps that take turns are about a third of the work, so more threads would only wait. */
  private static final int MOST_THREADS = 4;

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
      workers.forRanges(threads, (from, to) -> new Hand(preparers.get()).work());
    }
    Workers.join(latest);
    text.unread(uncut.toString());
    return line;
  }

  /** One thread's block. */
  private final class Hand {
    private final PlainLines block = new PlainLines(delimiter, reading.limits().field(), CHARS);
    private final List<Row> rows = new ArrayList<>(List.of(new Row()));
    private final Consumer<Row> prepare;
    private int count;
    private int lines;

    Hand(Consumer<Row> prepare) {
      this.prepare = prepare;
    }

    void work() {
      while (true) {
        CompletableFuture<Void> before;
        CompletableFuture<Void> done = new CompletableFuture<>();
        synchronized (Blocks.this) {
          if (over || !block.readBlock(text)) {
            return;
          }
          before = latest;
          latest = done;
        }
        try {
          cut();
          before.join();
          handOn();
          done.complete(null);
        } catch (RuntimeException | Error e) {
          over = true;
          done.completeExceptionally(e);
        }
      }
    }

    private void cut() {
      count = 0;
      for (lines = 0; ; lines++) {
        PlainLines.Cut cut = block.cut(rows.get(count), lines + 1L);
        if (cut == PlainLines.Cut.ROW) {
          prepare.accept(rows.get(count++));
          if (count == rows.size()) {
            rows.add(new Row());
          }
        } else if (cut != PlainLines.Cut.BLANK) {
          return;
        }
      }
    }

    private void handOn() {
      if (uncut.isEmpty()) {
        for (int i = 0; i < count; i++) {
          inOrder.accept(rows.get(i).below(line));
        }
        line += lines;
      } else {
        block.rewind();
      }
      if (!uncut.append(block.takeRest()).isEmpty()) {
        over = true;
      }
    }
  }
}
