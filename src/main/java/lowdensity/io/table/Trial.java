package lowdensity.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;

/**
 * Chooses the id and the order of a table. Names only propose a {@link Way}; it then faces every
 * other id and order under one score, its {@link Gain}. What the names say decides only how much a
 * rival must gain, and whether it is then used or merely offered in a warning.
 */
final class Trial {
  /** The way that was chosen, and the curves that it makes. */
  record Choice(Way way, Arrangement curves) {}

  private record Rival(Way way, Gain gain) {}

  private final TableSetup setup;
  private final FixTable fixes;
  private final IdColumns names;
  private final Breaks breaks;

  /** The ways that lost clearly on the first rows of a long table. */
  private final Set<Way> beaten = new HashSet<>();

  Trial(TableSetup setup, FixTable fixes, Breaks breaks) {
    this.setup = setup;
    this.fixes = fixes;
    this.breaks = breaks;
    names = new IdColumns(setup.header());
  }

  /** What the options and the names say. */
  Way proposal() {
    boolean open =
        setup.isIdOpen() && !setup.table().live() && setup.hasHeader() && !setup.holdsSegments();
    int order = setup.sorts() && fixes.times != null ? Way.TIME : Way.FILE;
    return new Way(open ? names.find(fixes::spread) : setup.layout().id(), order);
  }

  /** Gives up the ways and columns that the rows so far rule out. */
  void screen() {
    Choice choice = decide(warning -> {});
    Way chosen = choice.way;
    Set<Integer> ids = new HashSet<>(chosen.id());
    Set<Integer> orders = new HashSet<>(List.of(chosen.order()));
    for (Rival rival : rivals(chosen, choice.curves)) {
      if (isMixed(rival, chosen)) {
        ids.addAll(rival.way.id());
      } else if (rival.gain.lead() <= -1) {
        beaten.add(rival.way);
      } else {
        ids.addAll(rival.gain.total() > 0 ? rival.way.id() : List.of());
        orders.add(rival.way.order());
      }
    }
    fixes.keepOnly(ids, orders);
  }

  /** Each rival that is used faces the others in its turn. */
  Choice decide(Consumer<Warning> warn) {
    Way proposal = proposal();
    breaks.apply(proposal);
    Way chosen = proposal;
    Set<List<Integer>> provenIds = new HashSet<>();
    Set<Way> tried = new HashSet<>();
    while (true) {
      Way current = chosen;
      tried.add(current);
      Arrangement curves = fixes.arranged(current);
      List<Rival> rivals =
          rivals(current, curves).stream()
              .filter(rival -> rival.gain.changes() && !tried.contains(rival.way))
              .filter(rival -> !setup.holdsSegments() || makesChains(rival.way, current, curves))
              .toList();
      Optional<Rival> mixed = rivals.stream().filter(rival -> isMixed(rival, current)).findFirst();
      rivals.stream()
          .filter(rival -> rival.way.order() == current.order() && rival.gain.isDecisive())
          .forEach(rival -> provenIds.add(rival.way.id()));
      List<Rival> winners =
          rivals.stream().filter(rival -> wins(rival, current, proposal)).toList();
      Optional<Rival> winner =
          best(winners, rival -> mixed.isEmpty() && mayUse(rival, current, proposal));
      Function<Rival, TrialWarning> words = to -> new TrialWarning(setup, current, to.way, to.gain);
      if (winner.isPresent()) {
        chosen = winner.get().way;
        if (!goesWithoutSaying(winner.get(), current, provenIds)) {
          warn.accept(words.apply(winner.get()).used());
        }
        continue;
      } else if (mixed.isPresent()) {
        warn.accept(words.apply(mixed.get()).mixed());
      } else {
        Optional<Rival> offered =
            best(winners, rival -> true)
                .or(() -> best(rivals, rival -> isPlausible(rival, current)));
        breaks
            .question(current)
            .or(() -> offered.map(words).map(TrialWarning::offered))
            .ifPresent(warn);
      }
      return new Choice(current, curves);
    }
  }

  /** Any label groups the roads of a network, but only a curve's closes most of the gaps. */
  private boolean makesChains(Way way, Way current, Arrangement now) {
    Arrangement other = fixes.arranged(way);
    return other.size() == now.size()
        && 2 * fixes.gaps(other) < fixes.gaps(now)
        && way.idBeyond(current).stream().noneMatch(SegmentEnds.of(setup)::namesStreets);
  }

  /** Of equals the first, which changes least. */
  private static Optional<Rival> best(List<Rival> rivals, Predicate<Rival> eligible) {
    return rivals.stream().filter(eligible).max(Comparator.comparing(rival -> rival.gain.total()));
  }

  private List<Rival> rivals(Way current, Arrangement now) {
    Set<List<Integer>> ids = new LinkedHashSet<>(List.of(current.id()));
    if (setup.isIdOpen()) {
      List<Integer> others =
          fixes.possibleIds().stream()
              .filter(column -> !current.id().contains(column))
              .sorted(Comparator.comparing(column -> !names.isLikely(column)))
              .toList();
      others.forEach(
          column -> ids.add(Stream.concat(current.id().stream(), Stream.of(column)).toList()));
      ids.add(List.of());
      others.forEach(column -> ids.add(List.of(column)));
    }
    Set<Integer> orders = new LinkedHashSet<>(List.of(current.order()));
    if (setup.isOrderOpen()) {
      orders.add(Way.FILE);
      orders.addAll(fixes.possibleOrders());
    }

    Gain.Steps steps = null;
    List<Rival> rivals = new ArrayList<>();
    for (List<Integer> id : ids) {
      for (int order : orders) {
        Way way = new Way(id, order);
        if (!way.equals(current) && !beaten.contains(way) && !id.contains(order)) {
          Arrangement other = fixes.arranged(way);
          if (other.isSameAs(now)) {
            rivals.add(new Rival(way, Gain.NONE));
          } else {
            steps = steps == null ? new Gain.Steps(fixes, now, row -> 1) : steps;
            rivals.add(new Rival(way, Gain.of(new Gain.Steps(fixes, other, row -> 1), steps)));
          }
        }
      }
    }
    return rivals;
  }

  /** A measurement wins only if the steps leave no doubt, and a name takes more to beat. */
  private boolean wins(Rival rival, Way current, Way proposal) {
    Way way = rival.way;
    List<Integer> added = way.idBeyond(current);
    boolean newColumn = way.order() != current.order() && way.sortsByColumn();
    if (rival.gain.total() <= 0) {
      return false;
    } else if (added.stream().anyMatch(column -> isUnlikely(column, current))
        || (newColumn && !fixes.order(way.order()).isClock())) {
      return rival.gain.isDecisive();
    } else if (!proposal.id().isEmpty() && !added.stream().allMatch(names::isLikely)) {
      return rival.gain.isDecisive() || (rival.gain.isLarge() && rival.gain.isInBlocks());
    }
    boolean againstAName =
        (!way.id().equals(current.id()) && !proposal.id().isEmpty())
            || (current.order() == Way.TIME && way.sortsByColumn());
    return rival.gain.lead() >= (againstAName ? 1 : Thresholds.WITHOUT_A_NAME);
  }

  private boolean isUnlikely(int column, Way current) {
    return names.isUnlikely(column, current.id()) || fixes.labels(column).isMeasured();
  }

  /** A named time stands, and so does an id whose name can mean nothing else. */
  private boolean mayUse(Rival rival, Way current, Way proposal) {
    Way way = rival.way;
    List<Integer> added = way.idBeyond(current);
    List<Integer> overruled = proposal.idBeyond(way);
    boolean sortable = setup.sorts() && proposal.order() == Way.FILE && way.sortsByColumn();
    boolean order =
        way.order() == current.order() || (sortable && fixes.order(way.order()).maySortUnasked());
    boolean finer = added.stream().allMatch(column -> names.subdivides(column, current.id()));
    boolean mayOverrule = setup.hasHeader() && overruled.stream().noneMatch(names::isUnmistakable);
    boolean id =
        overruled.isEmpty()
            ? proposal.id().isEmpty() || finer
            : mayOverrule && rival.gain.isDecisive();
    boolean filled = added.stream().allMatch(i -> fixes.labels(i).firstLineWithoutId() == 0);
    return !setup.table().live() && !setup.holdsSegments() && order && id && filled;
  }

  /** Whether the line that says how the table was read is notice enough. */
  private boolean goesWithoutSaying(Rival rival, Way current, Set<List<Integer>> provenIds) {
    return current.idBeyond(rival.way).isEmpty()
        && (rival.gain.isDecisive()
            || provenIds.contains(rival.way.id())
            || rival.way.idBeyond(current).stream().allMatch(names::isLikely));
  }

  /** Whether its further column keeps rows apart by the publisher's word. */
  private boolean isMixed(Rival rival, Way current) {
    return isOneMoreColumn(rival, current)
        && setup.dialect().keepsApart(rival.way.idBeyond(current).get(0));
  }

  private static boolean isOneMoreColumn(Rival rival, Way current) {
    return rival.way.order() == current.order() && rival.way.id().size() > current.id().size();
  }

  /**
   * The steps cannot tell these apart, but each is odd in itself: a clock out of order, ids that
   * alternate along one path, or an unused column in blocks.
   */
  private boolean isPlausible(Rival rival, Way current) {
    Gain gain = rival.gain;
    if (rival.way.id().equals(current.id())) {
      return current.order() == Way.FILE
          && rival.way.sortsByColumn()
          && fixes.order(rival.way.order()).isClock()
          && gain.lead() > -1;
    } else if (!isOneMoreColumn(rival, current)) {
      List<Integer> dropped = current.idBeyond(rival.way);
      return rival.way.order() == current.order()
          && !dropped.isEmpty()
          && dropped.stream().allMatch(names::mayBeAFlag)
          && (gain.rejoined() > gain.breaks()
              || (gain.total() > 0
                  && fixes.size() < Thresholds.ROWS_IN_A_BLOCK * (gain.breaks() + gain.rejoined())))
          // A name that is merely like an id's has to be borne out by a clear win.
          && gain.lead() > (dropped.stream().allMatch(names::isListed) ? -Thresholds.A_TIE : -1);
    }
    int column = rival.way.idBeyond(current).get(0);
    return gain.isInBlocks()
        && fixes.size() > Thresholds.ROWS_IN_A_BLOCK * gain.breaks()
        && !isUnlikely(column, current)
        && !fixes.labels(column).drains()
        && (current.id().isEmpty()
            || names.subdivides(column, current.id())
            || (gain.pauses() == gain.breaks() && fixes.labels(column).seldomChanges()));
  }
}
