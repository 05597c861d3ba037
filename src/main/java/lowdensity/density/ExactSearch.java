package lowdensity.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.search.GridSquare;
import lowdensity.search.Rounds;
import lowdensity.search.Settings;
import lowdensity.search.Workers;

/**
 * Computes λ itself: sets up the first box, and shares a large search between threads.
 *
 * <p>A large set is cut into the same pieces for any number of threads. They run in {@link Rounds}.
 */
final class ExactSearch {
  /** A smaller set is searched in one piece. */
  private static final int LARGE = 20_000;

  /** The guess may test each nearby segment this many times: enough for one descent. */
  private static final long GUESS_PASSES = 40;

  private static final int PIECES = 256;

  /** A box with its own copy of its list. */
  private static final class Piece {
    final Box box;
    final int[] rows;

    Piece(Box box, int[] rows) {
      this.box = box.copy();
      this.box.from = 0;
      this.box.to = rows.length;
      this.rows = rows;
    }
  }

  private record Outcome(int best, Ball witness, int unresolved, long spent, List<Piece> parts) {}

  private final SegmentTable table;
  private final Workers workers;
  private int best;
  private Ball witness = Density.EMPTY.witness();
  private int unresolved;
  private long work;

  private ExactSearch(SegmentTable table, Workers workers, long work) {
    this.table = table;
    this.workers = workers;
    this.work = work;
  }

  static Density compute(Segments segments, double lengthRatio, Settings settings) {
    int size = segments.size();
    try (Workers workers = new Workers(size < LARGE ? 1 : settings.threads())) {
      ExactSearch search =
          new ExactSearch(
              LengthOrder.table(segments, lengthRatio, workers), workers, settings.workLimit());
      Piece everything = search.everything(segments);
      search.guess(everything.rows);
      List<Piece> pieces = List.of(everything);
      search.finish(size < LARGE ? pieces : search.cut(pieces, size), settings.progress());
      return new Density(search.best, Math.max(search.best, search.unresolved), search.witness);
    }
  }

  /** Searches briefly around the likeliest place, for a good first ball. */
  private void guess(int[] all) {
    int row = FirstBall.busiestRow(table, all.length);
    Box box = allRadii(GridSquare.around(table.x1(row), table.y1(row), 3 * table.limit(row)));
    SearchState state = new SearchState(table, 0, witness, 0);
    state.stack.pushWithinLimit(all, 0, all.length, box.x, box.y, 1.6 * box.half);
    box.to = state.stack.top();
    state.offer(box, table.x1(row), table.y1(row), table.limit(row));
    state.work = Math.min(work, GUESS_PASSES * box.to);
    new BoxSearch(state).search(box);
    best = state.best;
    witness = state.witness;
  }

  private Box allRadii(GridSquare square) {
    Box box = new Box();
    box.x = square.x();
    box.y = square.y();
    box.half = square.half();
    box.hi = table.limit(0);
    return box;
  }

  /**
   * Moving a centre into the bounding box brings it nearer to every segment, so that box will do.
   */
  private Piece everything(Segments segments) {
    int[] rows = new int[segments.size()];
    Arrays.setAll(rows, row -> row);
    return new Piece(allRadii(GridSquare.around(segments)), rows);
  }

  /** Splits breadth first until the lists are short, or their copies take too much room. */
  private List<Piece> cut(List<Piece> whole, int size) {
    List<Piece> done = new ArrayList<>();
    List<Piece> open = whole;
    long held = size;
    while (!open.isEmpty() && held <= 3L * size) {
      List<Piece> parts = splitEach(open);
      held -= open.stream().mapToLong(piece -> piece.rows.length).sum();
      open = new ArrayList<>();
      for (Piece part : parts) {
        held += part.rows.length;
        (part.rows.length > size / PIECES ? open : done).add(part);
      }
    }
    done.addAll(open);
    done.sort(Comparator.comparingInt(piece -> -piece.box.bound()));
    return done;
  }

  private void finish(List<Piece> pieces, DoubleConsumer progress) {
    Rounds.run(
        workers,
        pieces,
        piece -> 1L + piece.rows.length,
        piece -> run(piece, true),
        this::merge,
        progress);
  }

  private List<Piece> splitEach(List<Piece> pieces) {
    List<Piece> parts = new ArrayList<>();
    for (Outcome outcome : workers.map(pieces, piece -> run(piece, false))) {
      merge(outcome);
      parts.addAll(outcome.parts);
    }
    return parts;
  }

  private void merge(Outcome outcome) {
    if (outcome.best > best) {
      best = outcome.best;
      witness = outcome.witness;
    }
    unresolved = Math.max(unresolved, outcome.unresolved);
    work -= outcome.spent;
  }

  private Outcome run(Piece piece, boolean toTheEnd) {
    SearchState state = new SearchState(table, best, witness, work);
    state.stack.pushAll(piece.rows, 0, piece.rows.length);
    BoxSearch search = new BoxSearch(state);
    List<Piece> parts = new ArrayList<>();
    if (toTheEnd) {
      search.search(piece.box);
    } else {
      for (Box part : search.split(piece.box)) {
        parts.add(new Piece(part, Arrays.copyOfRange(state.stack.array(), part.from, part.to)));
      }
    }
    return new Outcome(state.best, state.witness, state.unresolved, work - state.work, parts);
  }
}
