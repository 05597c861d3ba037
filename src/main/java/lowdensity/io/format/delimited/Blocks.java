package lowdensity.io.format.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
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
  static final int CHARS = 1 << 16;

  /** The steps that take turns are about a third of the work, so more threads would only wait. */
  private static final int MOST_THREADS = 4;

  private record Counts(int rows, int lines) {}

  private final Text text;
  private final char delimiter;
  private final Reading reading;
  private final Consumer<Row> inOrder;

  /** How many blocks have been taken, under the lock of the text. */
  private int taken;

  /** How many have been handed on, under this object's lock. */
  private int done;

  private volatile boolean failed;
  private volatile boolean stopped;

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

    text.unread(uncut.toString());
    return line;
  }

  private void work(Supplier<Consumer<Row>> preparers) {
    try {
      char[] buffer = new char[CHARS];
      List<Row> rows = new ArrayList<>(List.of(new Row()));
      // What changes with each row is made anew, lest the collector put it beside another thread's.
      for (boolean more = true; more; ) {
        more =
            readOne(
                new PlainLines(delimiter, reading.limits().field(), buffer), rows, preparers.get());
      }
    } catch (RuntimeException | Error e) {
      failed = true;
      passTurn();
      throw e;
    }
  }

  private boolean readOne(PlainLines block, List<Row> rows, Consumer<Row> prepare) {
    int number;
    synchronized (text) {
      if (failed || stopped || !block.readBlock(text)) {
        return false;
      }
      number = taken++;
    }
    Counts counts = cut(block, rows, prepare);
    if (awaitTurn(number)) {
      handOn(block, rows, counts);
      passTurn();
    }
    return true;
  }

  /** False if another thread has failed. Neither this nor passing the turn needs any memory. */
  private synchronized boolean awaitTurn(int number) {
    try {
      while (done != number && !failed) {
        wait();
      }
      return !failed;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private synchronized void passTurn() {
    done++;
    notifyAll();
  }

  private static Counts cut(PlainLines block, List<Row> rows, Consumer<Row> prepare) {
    int count = 0;
    for (int lines = 0; ; lines++) {
      PlainLines.Cut cut = block.cut(rows.get(count), lines + 1L);
      if (cut == PlainLines.Cut.ROW) {
        prepare.accept(rows.get(count++));
        if (count == rows.size()) {
          rows.add(new Row());
        }
      } else if (cut != PlainLines.Cut.BLANK) {
        return new Counts(count, lines);
      }
    }
  }

  private void handOn(PlainLines block, List<Row> rows, Counts counts) {
    if (uncut.isEmpty()) {
      for (int i = 0; i < counts.rows; i++) {
        inOrder.accept(rows.get(i).below(line));
      }
      line += counts.lines;
    } else {
      block.rewind();
    }
    if (!uncut.append(block.takeRest()).isEmpty()) {
      stopped = true;
    }
  }
}
