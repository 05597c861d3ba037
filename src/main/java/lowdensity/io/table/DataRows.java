package lowdensity.io.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.track.Drop;

/** Tells which rows of a file are data, and checks their number of fields. */
final class DataRows {
  private static final Pattern UNIT =
      Pattern.compile("(?i)deg[a-z_ ]*+|°[NE]?|dd|k?m|met(re|er)s|-|\\[[^\\d]*]|\\([^\\d]*\\)");

  private final TableSetup setup;
  private final Position position;
  private final int needed;
  private int narrowest = Integer.MAX_VALUE;
  private int width;
  private boolean started;
  private final Breaks breaks;

  /** Whether a line that does not come here is blank. */
  private final boolean seesAllLines;

  private long lastLine;
  private int lastSize;

  DataRows(TableSetup setup, Breaks breaks) {
    this.setup = setup;
    this.breaks = breaks;
    seesAllLines =
        setup.layout().format().isDelimited() && setup.options().selection().where().isEmpty();
    position = setup.layout().position();
    needed = setup.layout().needed();
    width = setup.table().header().size();
  }

  /** A row that is none is counted, and noted as a break. */
  boolean include(Row row) {
    long between = started && seesAllLines ? row.line() - lastLine - 1 : 0;
    if (between > 0 && between > row.lineEnds()) {
      breaks.add(Breaks.Kind.FILLER, (int) between - row.lineEnds());
    }
    lastLine = row.line();
    boolean mark = isMark(row);
    if (mark || row.is(setup.table().header()) || (!started && isUnits(row))) {
      setup.reading().drop(Drop.NOT_DATA, row.line());
      if (started) {
        breaks.add(mark && !row.text(0).startsWith("#") ? Breaks.Kind.MARK : Breaks.Kind.FILLER, 0);
      }
      return false;
    } else if (started && row.size() != lastSize && !setup.hasHeader()) {
      breaks.add(Breaks.Kind.ODD_ROW, 0);
    }
    check(row);
    started = true;
    lastSize = row.size();
    return true;
  }

  private void check(Row row) {
    width = width == 0 ? row.size() : width;
    // Spreadsheets leave out empty fields at the end, so a short row alone proves nothing.
    if (row.size() < needed
        || (started && row.isCutOff() && row.size() < Math.min(width, narrowest))) {
      String has = "has " + row.size() + " of " + Math.max(width, needed) + " fields";
      throw setup.fault(
          row, row.size() - 1, "ends the row, which " + has + "; is the file cut short?");
    }
    for (int i = width; i < row.size(); i++) {
      if (!row.isEmpty(i)) {
        String hint = "is there an unquoted delimiter or decimal comma?";
        throw setup.fault(row, i, "is beyond the " + width + " columns of the table; " + hint);
      }
    }
    narrowest = Math.min(narrowest, row.size());
  }

  /** An id may start with #, so a mark is also a row without a number where one belongs. */
  private boolean isMark(Row row) {
    if (row.size() == 1 && position.columns().contains(0) && needed > 1 && !row.isCutOff()) {
      // A word such as END, where a coordinate belongs.
      return Table.startsMark(row.text(0).charAt(0)) || row.text(0).matches("\\D{2,}+");
    } else if (row.isEmpty(0)
        || !Table.startsMark(row.chars()[row.from(0)])
        || Numbers.isMissing(row.text(0))) {
      return false;
    }
    return row.size() < needed
        || (row.text(0).length() == 1 && position.columns().contains(0))
        || (!(position instanceof Position.Shape)
            && positions(row).noneMatch(Numbers::looksNumeric));
  }

  /** The rows of units or of further names that some programs put under the header. */
  private boolean isUnits(Row row) {
    if (!setup.hasHeader() || row.size() < needed || position instanceof Position.Shape) {
      return false;
    }
    return positions(row).allMatch(UNIT.asMatchPredicate())
        || (Table.isHeading(row.fields()) && positions(row).noneMatch(Numbers::isMissing));
  }

  private Stream<String> positions(Row row) {
    return position.columns().stream().map(row::text);
  }
}
