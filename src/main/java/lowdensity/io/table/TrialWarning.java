package lowdensity.io.table;

import java.util.ArrayList;
import java.util.List;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;

/** Says how a rival differs from the way in use, with the settings that choose either. */
record TrialWarning(TableSetup setup, Way current, Way rival, Gain gain) {
  private static final String MAY_JOIN = ", so a curve may join several ids";

  /** The rival has replaced the current way. */
  Warning used() {
    String outcome = dropsAnId() ? ", so it was not used" : ", so it was taken to name curves";
    return warning(seen(outcome), "if that is right");
  }

  Warning offered() {
    boolean unsorts = rival.order() == Way.FILE && current.order() == Way.TIME;
    String ofOrder = unsorts ? "if the rows are in order" : "if it gives the order";
    String ofId = dropsAnId() ? "if it is no id" : "to keep them apart";
    String where = setup.table().live() && rival.sortsByColumn() ? ", in a file" : "";
    return warning(seen(dropsAnId() ? "" : MAY_JOIN), (changesId() ? ofId : ofOrder) + where);
  }

  /** The publisher says that the rival's further column keeps rows apart. */
  Warning mixed() {
    String seen = columns(rival.idBeyond(current)) + " has several values under one id";
    return warning(seen + MAY_JOIN, "to keep them apart");
  }

  private Warning warning(String seen, String when) {
    return Warning.of(changesId() ? Kind.ID : Kind.ORDER, seen)
        .when(when, settings(rival))
        .when("if not", settings(current));
  }

  private boolean changesId() {
    return !rival.id().equals(current.id());
  }

  private boolean dropsAnId() {
    return !current.idBeyond(rival).isEmpty();
  }

  private String seen(String outcome) {
    List<String> seen = new ArrayList<>();
    if (dropsAnId()) {
      String steps = gain.total() > 0 ? "have shorter steps" : "are nearly as short";
      String how = " looks like the id, but the curves " + steps + " without it";
      seen.add(columns(current.idBeyond(rival)) + how + outcome);
    } else if (changesId()) {
      String how =
          gain.rejoined() > 0
              ? " groups the rows into curves with shorter steps"
              : gain.total() > 0 || gain.pauses() > 0
                  ? " changes just where the track jumps or pauses"
                  : " divides the rows into blocks";
      seen.add(columns(rival.idBeyond(current)) + how + outcome);
    }
    if (rival.order() != current.order() && rival.sortsByColumn()) {
      String how = gain.total() > 0 ? " makes the curves shorter" : " changes the curves";
      seen.add("sorting by " + columns(List.of(rival.order())) + how);
    } else if (rival.order() != current.order()) {
      int column = current.sortsByColumn() ? current.order() : setup.layout().time().get(0);
      String how = " makes a curve longer, as when the clocks go back or two tracks share an id";
      seen.add("sorting by " + columns(List.of(column)) + how);
    }
    return String.join(", and ", seen);
  }

  private String columns(List<Integer> columns) {
    return "column " + String.join(" with ", columns.stream().map(setup.header()::label).toList());
  }

  /** Only for what is in question. */
  private List<Setting> settings(Way way) {
    List<Setting> settings = new ArrayList<>();
    if (changesId()) {
      settings.add(setup.header().setting("id", way.id()));
    }
    if (rival.order() != current.order()) {
      settings.add(order(way));
    }
    return settings;
  }

  private Setting order(Way way) {
    if (way.sortsByColumn() || setup.layout().time().isEmpty()) {
      return setup.header().setting("time", way.sortsByColumn() ? List.of(way.order()) : List.of());
    }
    return Setting.of(way.order() == Way.TIME ? Rule.SORT_TIME : Rule.KEEP_ORDER);
  }
}
