package lowdensity.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.IdTrial.Sign;

/**
 * Chooses the columns that name the curves of a table: by their names, and then by trying the
 * others.
 */
final class IdChoice {
  /** The parts of a date come in blocks, with a night between them; so do the laps of one track. */
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(year|month|week|day|date|doy|yday|julianday|hour|minute|second|time).*|.*(day|year|date)|lap");

  private final FixTable fixes;
  private final Layout layout;
  private final Header header;
  private final Dialect dialect;
  private final Reading reading;
  private final boolean frozen;
  private final List<Integer> chosen;
  private final List<Integer> byValues = new ArrayList<>();

  /** If {@code frozen}, the layout's id stands, and a better one is only a doubt. */
  IdChoice(FixTable fixes, Layout layout, Dialect dialect, boolean frozen, Reading reading) {
    this.fixes = fixes;
    this.layout = layout;
    this.dialect = dialect;
    this.frozen = frozen;
    this.reading = reading;
    header = new Header(layout.header());
    chosen =
        new ArrayList<>(
            isStated() || frozen || header.size() == 0
                ? layout.id()
                : IdColumns.find(header, this::spread));
  }

  private IdColumns.Spread spread(int column) {
    Labels labels = fixes.labels.get(column);
    return labels == null ? new IdColumns.Spread(0, 0) : labels.spread();
  }

  private boolean isStated() {
    return reading.options().columns().id() != null;
  }

  List<Integer> columns() {
    return List.copyOf(chosen);
  }

  /** Those of the columns that no name pointed to. */
  List<Integer> foundByValues() {
    return byValues;
  }

  /** The unused columns that could name curves. */
  List<Integer> candidates() {
    return fixes.labels.keySet().stream()
        .filter(column -> !chosen.contains(column) && fixes.labels(column).names().size() > 1)
        .toList();
  }

  /**
   * Adds the columns that the values speak for, and doubts the best of the rest.
   *
   * @param arrange makes the curves for an id, each in order
   * @param order puts any curves in order
   */
  void refine(Function<List<Integer>, Arrangement> arrange, UnaryOperator<Arrangement> order) {
    if (isStated()) {
      return;
    }
    doubtAGuess(order);
    while (!candidates().isEmpty()) {
      Arrangement curves = arrange.apply(columns());
      List<IdTrial> trials =
          candidates().stream()
              .map(column -> new IdTrial(fixes, curves, column))
              .filter(IdTrial::divides)
              .toList();
      Optional<IdTrial> mixed =
          trials.stream().filter(trial -> dialect.keepsApart(trial.column())).findFirst();
      if (mixed.isPresent()) {
        doubt(mixed.get(), "has several values under one id");
        return;
      }
      IdTrial best =
          trials.stream()
              .filter(this::isSuspect)
              .min(
                  Comparator.comparing((IdTrial trial) -> !isUsable(trial))
                      .thenComparingDouble(IdTrial::meanStep))
              .orElse(null);
      if (best == null) {
        return;
      } else if (!isUsable(best)) {
        doubt(best, describe(best.sign()));
        return;
      }
      use(best);
    }
  }

  /** A name such as cell_id makes a column a likely id, and its values may say that it is none. */
  private void doubtAGuess(UnaryOperator<Arrangement> order) {
    if (chosen.size() != 1
        || IdColumns.sure(header).stream()
            .anyMatch(i -> chosen.contains(i) && IdColumns.isCertain(header, i))) {
      return;
    }
    int column = chosen.get(0);
    IdColumns.Spread spread = spread(column);
    if (spread.isThin()) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID, "the id, column " + layout.column(column) + ", seldom repeats")
              .when("if it only numbers the rows", layout.setting("id", List.of()))
              .when("if not", layout.setting("id", chosen)));
    } else if (spread.distinct() > 1
        && new IdTrial(fixes, order.apply(firstRowsAsOneCurve()), column).sign() == Sign.AGAINST) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID,
                  "column "
                      + layout.column(column)
                      + " was taken as the id, but the curves have shorter steps without it")
              .when("if it is none", layout.setting("id", List.of()))
              .when("if it is", layout.setting("id", chosen)));
    }
  }

  /** Enough to judge by; sorting all rows together would take longer than reading them. */
  private Arrangement firstRowsAsOneCurve() {
    return Arrangement.grouped(new int[Math.min(fixes.size(), 20_000)]);
  }

  private boolean isSuspect(IdTrial trial) {
    int column = trial.column();
    boolean oneCurve = chosen.stream().anyMatch(id -> IdColumns.namesOneCurve(header, id));
    if (isNamed() && trial.isSmall() && !endsInId(column) && trial.sign() != Sign.CERTAIN) {
      return false;
    }
    return switch (trial.sign()) {
      case AGAINST, NONE -> false;
      case BLOCKS ->
          !isCalendar(column)
              && !isDraining(column)
              && (chosen.isEmpty() || (!oneCurve && endsInId(column)));
      case SHORTER -> !isNamed() || header.size() == 0;
      case JUMPS -> !isCalendar(column) && !(oneCurve && IdColumns.namesTag(header, column));
      case HALVES, CERTAIN -> true;
    };
  }

  /** An id that a name pointed to is kept, unless another name and the values both ask for more. */
  private boolean isUsable(IdTrial trial) {
    Labels labels = fixes.labels(trial.column());
    boolean open =
        !isNamed()
            || (endsInId(trial.column())
                && chosen.stream().noneMatch(id -> IdColumns.namesOneCurve(header, id)));
    boolean enough = !trial.isSmall() || trial.sign() == Sign.CERTAIN || endsInId(trial.column());
    return open
        && enough
        && !frozen
        && trial.sign().compareTo(Sign.JUMPS) >= 0
        && labels.isComplete()
        && labels.firstLineWithoutId() == 0;
  }

  /** Beside an id, a name or a call sign only describes what that id names. */
  private boolean endsInId(int column) {
    return IdColumns.isLikely(header, column) && header.name(column).endsWith("id");
  }

  private boolean isNamed() {
    return chosen.size() > byValues.size();
  }

  private boolean isCalendar(int column) {
    String first = fixes.labels(column).names().get(0);
    return (column < header.size() && CALENDAR.matcher(header.name(column)).matches())
        || (Times.isDate(first) && !first.contains(":"));
  }

  /** Numbers that only fall are a battery's. */
  private boolean isDraining(int column) {
    List<String> names = fixes.labels(column).names();
    return IntStream.range(1, names.size())
        .allMatch(i -> Numbers.roughly(names.get(i)) < Numbers.roughly(names.get(i - 1)));
  }

  private void use(IdTrial trial) {
    Setting without = layout.setting("id", chosen);
    chosen.add(trial.column());
    byValues.add(trial.column());
    if (trial.sign() != Sign.CERTAIN && !IdColumns.isLikely(header, trial.column())) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID,
                  "column "
                      + layout.column(trial.column())
                      + " "
                      + describe(trial.sign())
                      + ", so it was taken to name curves")
              .when("if it does", layout.setting("id", chosen))
              .when("if not", without));
    }
  }

  private void doubt(IdTrial trial, String seen) {
    List<Integer> with = Stream.concat(chosen.stream(), Stream.of(trial.column())).toList();
    reading.warn(
        Warning.of(
                Warning.Kind.ID,
                "column "
                    + layout.column(trial.column())
                    + " "
                    + seen
                    + ", so a curve may join several ids")
            .when("to keep them apart", layout.setting("id", with))
            .when("if not", layout.setting("id", chosen)));
  }

  private static String describe(Sign sign) {
    return switch (sign) {
      case BLOCKS -> "divides the rows into blocks";
      case JUMPS -> "changes just where the track jumps or pauses";
      default -> "groups the rows into curves with shorter steps";
    };
  }
}
