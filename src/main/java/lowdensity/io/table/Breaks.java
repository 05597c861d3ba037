package lowdensity.io.table;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;

/** The places at which a table may be parted into curves, and their trial by its {@link Gain}. */
final class Breaks {
  enum Kind {
    /** A row such as {@code >}, which has no other use. */
    MARK,
    /** A blank row, a comment or a repeated header. */
    FILLER,
    /** A row of NaN, or of another width. It may as well be a fix that lacks something. */
    ODD_ROW,
    /** The start of a file that only its folder joins to the one before. */
    FILE
  }

  private record Cut(BitSet before, Gain gain) {}

  private final TableSetup setup;
  private final FixTable fixes;

  /** By kind, the fixes that come after one. */
  private final Map<Kind, BitSet> after = new EnumMap<>(Kind.class);

  /** How many fixes may have been lost at a break, unless it is one, as in double-spaced text. */
  private final Int2IntMap lost = new Int2IntOpenHashMap();

  private int latest;

  /** The breaks that the user has asked for. */
  private BitSet applied = new BitSet();

  Breaks(TableSetup setup, FixTable fixes) {
    this.setup = setup;
    this.fixes = fixes;
  }

  /** Notes one before the next fix, of which so many rows may be lost fixes. */
  void add(Kind kind, int rows) {
    int at = fixes.size();
    boolean again = at == latest;
    latest = at;
    if (again || rows != 1) {
      lost.put(at, rows + (again ? lost.getOrDefault(at, 1) : 0));
    }
    after.computeIfAbsent(kind, first -> new BitSet()).set(at, at > 0);
  }

  /** Parts the table, if the user has asked for that. */
  void apply(Way way) {
    if (setup.options().has(Rule.BREAKS)) {
      applied = new BitSet();
      applied = ofRows(way).map(Cut::before).orElse(applied);
      fixes.cutBefore(applied);
    }
  }

  /** The warning, if these curves run across breaks that seem to matter. */
  Optional<Warning> question(Way way) {
    boolean bare = way.id().isEmpty() && way.order() == Way.FILE;
    if (tried(way, any(Kind.FILE)).filter(cut -> bare || wins(cut)).isPresent()) {
      return Optional.of(
          Warning.of(Warning.Kind.EXTENT, "the files of one folder were joined into its curves")
              .when("to keep the files apart", Rule.NO_JOIN_FILES)
              .when("if they are one table", Rule.JOIN_FILES));
    }
    // As in double-spaced text, which would be slow to try.
    boolean mostAlone =
        any(Kind.MARK).isEmpty() && 2 * any(Kind.FILLER).cardinality() > fixes.size();
    if (mostAlone || setup.options().has(Rule.BREAKS) || setup.options().has(Rule.NO_BREAKS)) {
      return Optional.empty();
    }
    String seen = "rows without data stand between its fixes, and may part curves that were joined";
    return ofRows(way)
        .filter(cut -> wins(cut) || !any(Kind.MARK).isEmpty())
        .map(
            cut ->
                Warning.of(Warning.Kind.ID, seen)
                    .when("if they do" + (setup.table().live() ? ", in a file" : ""), Rule.BREAKS)
                    .when("if not", Rule.NO_BREAKS));
  }

  /** The rows themselves speak for the cut, so it need only be better than a tie. */
  private static boolean wins(Cut cut) {
    return cut.gain.lead() >= Thresholds.A_TIE;
  }

  /** Beside surer breaks, the odd rows are breaks only if that gains more. */
  private Optional<Cut> ofRows(Way way) {
    return Stream.of(any(Kind.MARK, Kind.FILLER), any(Kind.MARK, Kind.FILLER, Kind.ODD_ROW))
        .distinct()
        .flatMap(before -> tried(way, before).stream())
        .max(Comparator.comparing(cut -> cut.gain.total()));
  }

  private BitSet any(Kind... kinds) {
    BitSet all = new BitSet();
    Stream.of(kinds).forEach(kind -> all.or(after.getOrDefault(kind, all)));
    return all.get(0, fixes.size());
  }

  /** Empty if it changes no curve. */
  private Optional<Cut> tried(Way way, BitSet before) {
    if (before.isEmpty()) {
      return Optional.empty();
    }
    before.or(applied);
    fixes.cutBefore(before);
    Gain.Steps parted = new Gain.Steps(fixes, fixes.arranged(way), row -> 1);
    fixes.cutBefore(applied);
    Gain.Steps whole =
        new Gain.Steps(
            fixes, fixes.arranged(way), row -> before.get(row) ? 1 + lost.getOrDefault(row, 1) : 1);
    return Optional.of(new Cut(before, Gain.of(parted, whole))).filter(cut -> cut.gain.changes());
  }
}
