package lowdensity.io.table;

import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;

/** A table in a known layout, and what the options leave open about it. */
public record TableSetup(Table table, Layout layout, Dialect dialect, Reading reading) {
  ReadOptions options() {
    return reading.options();
  }

  Header header() {
    return layout.header();
  }

  boolean hasHeader() {
    return !table.header().isEmpty();
  }

  boolean holdsSegments() {
    return layout.position() instanceof Position.Ends;
  }

  /** Segments that we printed, or that are to be a network, have no other curves to find. */
  boolean isIdOpen() {
    return options().columns().id() == null
        && !(holdsSegments() && (reading.wasMeasured() || options().has(Rule.NETWORK)));
  }

  boolean isOrderOpen() {
    return options().columns().time() == null
        && !holdsSegments()
        && !options().has(Rule.KEEP_ORDER)
        && (layout.time().isEmpty() || !options().has(Rule.SORT_TIME));
  }

  /** A live stream is measured as it comes, and without a header the manual promises file order. */
  boolean sorts() {
    boolean asked = options().columns().time() != null || options().has(Rule.SORT_TIME);
    return !table.live()
        && !holdsSegments()
        && !options().has(Rule.KEEP_ORDER)
        && (asked || hasHeader());
  }

  /** If not, the times only serve the audit, and are never at fault. */
  boolean needsTimes() {
    return sorts() || options().splitting().needsTimes();
  }

  BadInputException fault(Row row, int column, String why) {
    return reading.fault(row.line(), header().label(column), row.text(column), why);
  }
}
