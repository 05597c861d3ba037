package lowdensity.io.table;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;

/** Refuses or warns of the times of a table where the curves show that they were misread. */
record TimeChecks(TableSetup setup, FixTable fixes, RowTimes times) {
  private static final double HALF_DAY = 43_200;

  void check(Way way, Arrangement curves) {
    Reading reading = setup.reading();
    Supplier<Arrangement> listed = () -> fixes.arranged(new Way(way.id(), Way.FILE));
    if (setup.needsTimes() && times.isAmbiguous() && dependsOnDateOrder(listed.get(), curves)) {
      throw reading.fault(
          "the dates in column "
              + times.label()
              + " may be day first or month first, and the result depends on it; give"
              + " --date-order dmy or --date-order mdy");
    } else if (setup.sorts()
        && times.parser.sawClockOnly()
        && listed.get().countSteps((a, b) -> times.seconds(a) - times.seconds(b) > HALF_DAY) > 0) {
      throw reading.fault(
          "the times have no date and seem to pass midnight; give --keep-order, or name both"
              + " columns with --time DATE+TIME");
    } else if (setup.needsTimes()
        && setup.options().columns().time() == null
        && times.parser.mixesUnits()) {
      String seen =
          " seems to mix dates in seconds with dates in a finer unit, but was read in one unit";
      Setting same = setup.header().setting("time", setup.layout().time());
      reading.warn(
          Warning.of(Kind.ORDER, "column " + times.label() + seen).when("if it has one", same));
    }
  }

  private boolean dependsOnDateOrder(Arrangement listed, Arrangement ordered) {
    IntToDoubleFunction shift = row -> times.seconds(row) - times.secondsMonthFirst(row);
    return (setup.sorts() && !ordered.isSameAs(listed.sortedBy(times::secondsMonthFirst)))
        || (setup.options().splitting().needsTimes()
            && ordered.countSteps(
                    (a, b) -> Math.abs(shift.applyAsDouble(a) - shift.applyAsDouble(b)) > 1)
                > 0);
  }
}
