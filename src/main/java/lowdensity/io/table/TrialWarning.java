package lowdensity.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;

/**
 * Puts into words how a rival differs from the way in use, with the settings that choose either.
 */
record TrialWarning(Layout layout, Way current, Way rival, Gain gain) {
  /** The rival has replaced the current way. */
  Warning used() {
    return warning(dropsAnId() ? ", so it was not used" : ", so it was taken to name curves")
        .when("if that is right", settings(rival))
        .when("if not", settings(current));
  }

  Warning offered(boolean live) {
    boolean unsorts = rival.order() == Way.FILE && current.order() == Way.TIME;
    String when =
        rival.id().equals(current.id())
            ? unsorts ? "if the rows are in order" : "if it gives the order"
            : dropsAnId() ? "if it is no id" : "to keep them apart";
    return warning(dropsAnId() ? "" : ", so a curve may join several ids")
        .when(when + (live && rival.sortsByColumn() ? ", in a file" : ""), settings(rival))
        .when("if not", settings(current));
  }

  /** The publisher says that the rival's further column keeps rows apart. */
  Warning mixed() {
    return Warning.of(
            Warning.Kind.ID,
            columns(rival.idBeyond(current))
                + " has several values under one id, so a curve may join several ids")
        .when("to keep them apart", settings(rival))
        .when("if not", settings(current));
  }

  private boolean dropsAnId() {
    return !current.idBeyond(rival).isEmpty();
  }

  private Warning warning(String outcome) {

    List<String> seen = new ArrayList<>();
    if (dropsAnId()) {
      seen.add(
          columns(current.idBeyond(rival))
              + " looks like the id, but the curves have shorter steps without it"
              + outcome);
    } else if (!rival.id().equals(current.id())) {
      String how =
          gain.rejoined() > 0
              ? " groups the rows into curves with shorter steps"
              : gain.total() > 0 || gain.pauses() > 0
                  ? " changes just where the track jumps or pauses"
                  : " divides the rows into blocks";
      seen.add(columns(rival.idBeyond(current)) + how + outcome);
    }
    if (rival.order() != current.order()) {
      seen.add(
          rival.sortsByColumn()
              ? "sorting by "
                  + columns(List.of(rival.order()))
                  + (gain.total() > 0 ? " makes the curves shorter" : " changes the curves")
              : "sorting by "
                  + columns(
                      current.sortsByColumn()
                          ? List.of(current.order())
                          : layout.time().subList(0, 1))
                  + " makes a curve longer, as when the clocks go back or two tracks share an id");
    }
    return Warning.of(
        rival.id().equals(current.id()) ? Warning.Kind.ORDER : Warning.Kind.ID,
        String.join(", and ", seen));
  }

  private String columns(List<Integer> columns) {
    return "column " + columns.stream().map(layout::column).collect(Collectors.joining(" with "));
  }

  /** Only for what is in question. */
  private List<Setting> settings(Way way) {
    List<Setting> settings = new ArrayList<>();
    if (!rival.id().equals(current.id())) {
      settings.add(layout.setting("id", way.id()));
    }
    if (rival.order() != current.order()) {
      settings.add(
          way.sortsByColumn()
              ? layout.setting("time", List.of(way.order()))
              : layout.time().isEmpty()
                  ? layout.setting("time", List.of())
                  : Setting.of(
                      way.order() == Way.TIME
                          ? ReadOptions.Rule.SORT_TIME
                          : ReadOptions.Rule.KEEP_ORDER));
    }
    return settings;
  }
}
