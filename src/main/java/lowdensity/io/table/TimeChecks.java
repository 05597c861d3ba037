package lowdensity.io.table;

import java.util.stream.IntStream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;

/** Refuses or warns of the times of a table where the curves show that they were misread. */
record TimeChecks(FixTable fixes, RowTimes times, Layout layout, Reading reading) {
  private static final double HALF_DAY = 43_200;

  /** Takes the curves in file order, and as they will be measured. */
  void check(Arrangement listed, Arrangement ordered, boolean sorted) {
    if (times.isNeeded() && times.isAmbiguous() && dependsOnDateOrder(listed, ordered, sorted)) {
      throw reading.fault(
          "the dates in column "
              + layout.column(layout.time().get(0))
              + " may be day first or month first, and the result depends on it; give --date-order"
              + " dmy or --date-order mdy");
    }
    if (sorted && times.lackDates()) {
      listed.forEachStep(
          (from, to) -> {
            if (times.seconds(from) - times.seconds(to) > HALF_DAY) {
              throw reading.fault(
                  "the times have no date and seem to pass midnight; give --keep-order, or name"
                      + " both columns with --time DATE+TIME");
            }
          });
    }
    ReadOptions options = reading.options();
    if (times.isNeeded() && options.columns().time() == null && times.mixesUnits()) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ORDER,
                  "column "
                      + layout.column(layout.time().get(0))
                      + " seems to mix dates in seconds with dates in a finer unit, but was read in"
                      + " one unit")
              .when("if it has one", layout.setting("time", layout.time())));
    }

    if (options.columns().id() == null
        && IntStream.range(0, ordered.curves())
            .anyMatch(curve -> isInTwoPlacesAtOnce(ordered, curve))) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID,
                  "a curve often has two positions at one time, so it may join several ids")
              .when("to name their column", Setting.named("id"))
              .when("if the clock is only coarse", layout.setting("id", layout.id())));
    }
  }

  private boolean dependsOnDateOrder(Arrangement listed, Arrangement ordered, boolean sorted) {
    if (sorted && !ordered.isSameAs(listed.sortedBy(times::secondsMonthFirst))) {
      return true;
    }
    boolean[] gapsDiffer = {false};
    ordered.forEachStep((from, to) -> gapsDiffer[0] |= Math.abs(shift(to) - shift(from)) > 1);
    return gapsDiffer[0] && reading.options().splitting().needsTimes();
  }

  private double shift(int row) {
    return times.seconds(row) - times.secondsMonthFirst(row);
  }

  /** Two ids on one clock make every second step take no time. */
  private boolean isInTwoPlacesAtOnce(Arrangement curves, int curve) {
    long instant = 0;
    for (int at = curves.start(curve) + 1; at < curves.end(curve); at++) {
      int from = curves.row(at - 1);
      int to = curves.row(at);
      instant += fixes.time(from) == fixes.time(to) && fixes.step(from, to) > 0 ? 1 : 0;
    }
    return instant >= Thresholds.A_HABIT
        && instant > Thresholds.INSTANT_STEPS * (curves.end(curve) - curves.start(curve));
  }
}
