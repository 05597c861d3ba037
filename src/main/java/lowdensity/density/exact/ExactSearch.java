package lowdensity.density.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.search.BestBall;
import lowdensity.search.GridSquare;
import lowdensity.search.Rounds;
import lowdensity.search.Settings;
import lowdensity.search.Workers;

/**
 * Computes λ itself: sets up the first box, and shares a large search between threads.
 *
 * <p>A large set is cut into the same pieces for any number of threads. They run in {@link Rounds}.
 */
public final class ExactSearch {
  /** A smaller set is searched in one piece. */
  private static final int LARGE = 20_000;

  /** The guess may test each nearby segment this many times: enough for one descent. */
  private static final long GUESS_PASSES = 40;

  private static final int PIECES = 256;

  /** A box with its own copy of its list. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Piece(Box box, int[] rows) {}

  private record Outcome(int best, Ball witness, int unresolved, long spent, List<Piece> parts) {}

  private final SegmentTable table;
  private final GridSquare square;
  private final Extents extents;
  private final Workers workers;
  private int best;
  private Ball witness;
  private int unresolved;
  private long work;

  /** A search of the centres in a square, which goes on from what is known. */
  ExactSearch(SegmentTable table, GridSquare square, Workers workers, BestBall known, long work) {
    Copies.merge(table);
    this.table = table;
    this.square = square;
    this.extents = new Extents(table, square, workers);
    this.workers = workers;
    this.best = known.value();
    this.witness = known.witness();
    this.unresolved = known.upperBound();
    this.work = work;
  }

  public static BestBall compute(Segments segments, double lengthRatio, Settings settings) {
    try (Workers workers = new Workers(segments.size() < LARGE ? 1 : settings.threads())) {
      SegmentTable table = LengthOrder.table(segments, lengthRatio, workers);
      // Moving a centre into the bounding box brings it nearer to every segment.
      GridSquare square = GridSquare.around(segments);
      ExactSearch search =
          new ExactSearch(table, square, workers, BestBall.NONE, settings.workLimit());
      return recounted(search.run(settings.progress()), segments, lengthRatio);
    }
  }

  /**
   * A ball is counted against its own box's list, which may lack segments that matter only to other
   * boxes. So if those were given up, the witness may count more than was seen.
   */
  static BestBall recounted(BestBall found, Segments segments, double lengthRatio) {
    int value = found.isExact() ? found.value() : segments.count(found.witness(), lengthRatio);
    return new BestBall(value, found.upperBound(), found.witness());
  }

  BestBall run(DoubleConsumer progress) {
    int[] rows = new int[table.size()];
    Arrays.setAll(rows, row -> row);
    List<Piece> pieces = List.of(new Piece(allRadii(square), rows));
    if (rows.length >= LARGE) {
      guess(rows);
      pieces = cut(pieces, rows.length);
    }
    Rounds.run(
        workers,
        pieces,
        piece -> 1L + piece.rows.length,
        piece -> search(piece, true),
        this::merge,
        progress);
    return new BestBall(best, Math.max(best, unresolved), witness);
  }

  long workLeft() {
    return work;
  }

  /**
   * Searches briefly around the likeliest place, so that the cut and all pieces start with a good
   * ball.
   */
  private void guess(int[] all) {
    int row = FirstBall.busiestRow(table);
    Box box = allRadii(GridSquare.around(table.x1(row), table.y1(row), 3 * table.limit(row)));
    SearchState state = new SearchState(table, extents, best, witness, 0);
    state.stack.pushWithinLimit(all, 0, all.length, box.x, box.y, 1.6 * box.half);
    state.setList(box, 0, state.stack.top());
    state.offer(box, table.x1(row), table.y1(row), table.limit(row));
    state.work = Math.min(work, GUESS_PASSES * box.to);
    new BoxSearch(state).search(box);
    best = state.best;
    witness = state.witness;
  }

  private Box allRadii(GridSquare centres) {
    Box box = new Box();
    box.x = centres.x();
    box.y = centres.y();
    box.half = centres.half();
    box.hi = table.limit(0);
    return box;
  }

  /** Splits breadth first until the lists are short, or their copies take too much room. */
  private List<Piece> cut(List<Piece> whole, int size) {
    List<Piece> done = new ArrayList<>();
    List<Piece> open = whole;
    long held = size;
    while (!open.isEmpty() && held <= 3L * size) {
      List<Outcome> outcomes = workers.map(open, piece -> search(piece, false));
      held -= open.stream().mapToLong(piece -> piece.rows.length).sum();
      open = new ArrayList<>();
      for (Outcome outcome : outcomes) {
        merge(outcome);
        for (Piece part : outcome.parts) {
          held += part.rows.length;
          (part.rows.length > size / PIECES ? open : done).add(part);
        }
      }
    }
    done.addAll(open);
    done.sort(Comparator.comparingInt(piece -> -piece.box.bound()));
    return done;
  }

  private void merge(Outcome outcome) {
    if (outcome.best > best) {
      best = outcome.best;
      witness = outcome.witness;
    }
    unresolved = Math.max(unresolved, outcome.unresolved);
    work -= outcome.spent;
  }

  private Outcome search(Piece piece, boolean toTheEnd) {
    SearchState state = new SearchState(table, extents, best, witness, work);
    state.stack.pushAll(piece.rows, 0, piece.rows.length);
    state.setList(piece.box, 0, piece.rows.length);
    List<Piece> parts = new ArrayList<>();
    if (toTheEnd) {
      new BoxSearch(state).search(piece.box);
    } else {
      new BoxSplitter(state)
          .split(
              piece.box,
              part ->
                  parts.add(
                      new Piece(
                          part, Arrays.copyOfRange(state.stack.array(), part.from, part.to))));
    }
    return new Outcome(state.best, state.witness, state.unresolved, work - state.work, parts);
  }
}
