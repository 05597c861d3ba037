package lowdensity.io.format;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import lowdensity.io.reading.IsoTimes;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Has a second thread decode and cut the next rows of a large table, and read their numbers and
 * times, while the first applies the rules to the last ones. The rules still see every row in
 * order, so nothing depends on the threads.
 */
public final class RowsAhead extends Row implements Rows {
  /** A smaller file is read before a second thread has paid for itself, or beside other files. */
  private static final long LARGE = 4 << 20;

  private static final int BATCH_ROWS = 1 << 14;
  private static final int BATCH_CHARS = 1 << 20;

  /** Some rows with buffers of their own. */
  private static final class Batch {
    char[] chars = new char[BATCH_CHARS];
    int[] bounds = new int[BATCH_ROWS];

    /** Where each row's bounds end. */
    final int[] ends = new int[BATCH_ROWS];

    final long[] lines = new long[BATCH_ROWS];

    /** By column, for those in the masks. */
    final double[][] values = new double[Long.SIZE][];

    long decimals;
    long times;
    int size;
    boolean isLast;
    boolean endsCutOff;

    /** What ended it, which is thrown once its rows have been taken. */
    @Nullable RuntimeException fault;
  }

  private final Rows source;
  private final IsoTimes iso = new IsoTimes();
  private Batch batch = new Batch();
  private CompletableFuture<Batch> next;
  private int at = -1;

  /** The columns that were asked for, and so will be again. */
  private long decimals;

  private long times;

  private RowsAhead(Rows source) {
    this.source = source;
    next = fillLater(new Batch());
  }

  /** The rows must change nothing in the reading as they are read. */
  public static Rows of(Rows rows, Reading reading) {
    return reading.threads() > 1 && reading.source().size() > LARGE ? new RowsAhead(rows) : rows;
  }

  private CompletableFuture<Batch> fillLater(Batch spare) {
    spare.decimals = decimals;
    spare.times = times & ~decimals;
    return CompletableFuture.supplyAsync(() -> fill(spare));
  }

  private Batch fill(Batch into) {
    into.size = 0;
    int used = 0;
    int bound = 0;
    try {
      while (into.size < BATCH_ROWS && used < BATCH_CHARS / 2) {
        Row row = source.next();
        if (row == null) {
          into.isLast = true;
          break;
        }
        int from = row.from(0);
        int length = row.to(Math.max(0, row.size() - 1)) - from;
        into.chars =
            used + length > into.chars.length
                ? Arrays.copyOf(into.chars, used + length)
                : into.chars;
        System.arraycopy(row.chars(), from, into.chars, used, length);
        into.bounds =
            bound + 2 * row.size() > into.bounds.length
                ? Arrays.copyOf(into.bounds, 2 * (bound + 2 * row.size()))
                : into.bounds;
        for (int column = 0; column < row.size(); column++) {
          into.bounds[bound++] = row.from(column) - from + used;
          into.bounds[bound++] = row.to(column) - from + used;
        }
        used += length + 1;
        readValues(row, into);
        into.endsCutOff = row.isCutOff();
        into.lines[into.size] = row.line();
        into.ends[into.size++] = bound;
      }
    } catch (RuntimeException e) {
      into.fault = e;
    }
    return into;
  }

  private void readValues(Row row, Batch into) {
    for (long rest = into.decimals | into.times; rest != 0; rest &= rest - 1) {
      int column = Long.numberOfTrailingZeros(rest);
      into.values[column] =
          into.values[column] == null ? new double[BATCH_ROWS] : into.values[column];
      into.values[column][into.size] =
          has(into.decimals, column) ? row.decimal(column) : row.time(column, iso);
    }
  }

  private static boolean has(long columns, int column) {
    return (columns & bit(column)) != 0;
  }

  private static long bit(int column) {
    return column < Long.SIZE ? 1L << column : 0;
  }

  @Override
  public @Nullable Row next() {
    while (at + 1 == batch.size) {
      if (batch.fault != null) {
        throw batch.fault;
      } else if (batch.isLast) {
        return null;
      }
      Batch spare = batch;
      batch = arrived();
      next = batch.isLast || batch.fault != null ? next : fillLater(spare);
      at = -1;
    }
    start(batch.chars, batch.lines[++at]);
    for (int k = at == 0 ? 0 : batch.ends[at - 1]; k < batch.ends[at]; k += 2) {
      add(batch.bounds[k], batch.bounds[k + 1]);
    }
    if (batch.endsCutOff && at + 1 == batch.size) {
      markCutOff();
    }
    return this;
  }

  /** Running out of memory must reach the command as what it is. */
  private Batch arrived() {
    try {
      return next.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  @Override
  public double decimal(int column) {
    decimals |= bit(column);
    return has(batch.decimals, column) ? batch.values[column][at] : super.decimal(column);
  }

  @Override
  public double time(int column, IsoTimes parser) {
    times |= bit(column);
    return has(batch.times, column) ? batch.values[column][at] : super.time(column, parser);
  }
}
