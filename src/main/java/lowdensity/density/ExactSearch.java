package lowdensity.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lowdensity.geometry.Ball;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;

/**
 * Computes λ itself: sets up the first box, and shares a large search between threads.
 *
 * <p>A large set is cut into the same pieces for any number of threads. The pieces run in fixed
 * rounds, and each sees only the best ball of earlier rounds. So timing changes nothing: not the
 * witness, and not the point where the work runs out.
 */
final class ExactSearch {
  /** A smaller set is searched in one piece. */
  private static final int LARGE = 20_000;

  /** The guess may test each nearby segment this many times: enough for one descent. */
  private static final long GUESS_PASSES = 40;

  private static final int PIECES = 256;
  private static final int LARGEST_ROUND = 64;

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

  static Density compute(Segments segments, int threads, long workLimit) {
    int size = segments.size();
    try (Workers workers = new Workers(size < LARGE ? 1 : Math.min(threads, LARGEST_ROUND))) {
      ExactSearch search =
          new ExactSearch(LengthOrder.table(segments, workers), workers, workLimit);
      Piece everything = search.everything(segments);
      search.guess(everything.rows);
      List<Piece> pieces = List.of(everything);
      search.finish(size < LARGE ? pieces : search.cut(pieces, size));
      return new Density(search.best, Math.max(search.best, search.unresolved), search.witness);
    }
  }

  /** Searches briefly around the likeliest place, for a good first ball. */
  private void guess(int[] all) {
    int row = FirstBall.busiestRow(table, all.length);
    Box box = square(table.x1(row), table.y1(row), 3 * table.limit(row));
    SearchState state = new SearchState(table, 0, witness, 0);
    state.stack.pushWithinLimit(all, 0, all.length, box.x, box.y, 1.6 * box.half);
    box.to = state.stack.top();
    state.offer(box, table.x1(row), table.y1(row), table.length(row));
    state.work = Math.min(work, GUESS_PASSES * box.to);
    new BoxSearch(state).search(box);
    best = state.best;
    witness = state.witness;
  }

  /** A box of all radii over a square of this side, a little larger so that halving it is exact. */
  private Box square(double x, double y, double side) {
    Box box = new Box();
    double least = 16 * Math.ulp(Math.max(Math.abs(x), Math.abs(y)));
    box.half = Math.scalb(1.0, Math.getExponent(0.6 * Math.max(side, least)) + 1);
    double pitch = box.half / 8;
    box.x = Math.rint(x / pitch) * pitch;
    box.y = Math.rint(y / pitch) * pitch;
    box.hi = table.limit(0);
    return box;
  }

  /**
   * Moving a centre into the bounding box brings it nearer to every segment, so that box will do.
   */
  private Piece everything(Segments segments) {
    double left = segments.x1(0);
    double right = left;
    double bottom = segments.y1(0);
    double top = bottom;
    int[] rows = new int[segments.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = i;
      left = Math.min(left, Math.min(segments.x1(i), segments.x2(i)));
      right = Math.max(right, Math.max(segments.x1(i), segments.x2(i)));
      bottom = Math.min(bottom, Math.min(segments.y1(i), segments.y2(i)));
      top = Math.max(top, Math.max(segments.y1(i), segments.y2(i)));
    }
    Box box = square((left + right) / 2, (bottom + top) / 2, Math.max(right - left, top - bottom));
    return new Piece(box, rows);
  }

  /** Splits breadth first until the lists are short, or their copies take too much room. */
  private List<Piece> cut(List<Piece> whole, int size) {
    List<Piece> done = new ArrayList<>();
    List<Piece> open = whole;
    long held = size;
    while (!open.isEmpty() && held <= 3L * size) {
      List<Piece> parts = round(open, false);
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

  /** The first rounds are short, so that a good ball soon helps the rest. */
  private void finish(List<Piece> pieces) {
    int length = 2;
    for (int from = 0;
        from < pieces.size();
        from += length, length = Math.min(2 * length, LARGEST_ROUND)) {
      round(pieces.subList(from, Math.min(pieces.size(), from + length)), true);
    }
  }

  private List<Piece> round(List<Piece> pieces, boolean toTheEnd) {
    List<Piece> parts = new ArrayList<>();
    for (Outcome outcome : workers.map(pieces, piece -> run(piece, toTheEnd))) {
      if (outcome.best > best) {
        best = outcome.best;
        witness = outcome.witness;
      }
      unresolved = Math.max(unresolved, outcome.unresolved);
      work -= outcome.spent;
      parts.addAll(outcome.parts);
    }
    return parts;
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
