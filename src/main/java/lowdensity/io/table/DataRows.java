package lowdensity.io.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.track.Drop;

/** Tells which rows of a file are data, and checks their number of fields. */
final class DataRows {
  private static final Pattern UNIT =
      Pattern.compile("(?i)deg[a-z_ ]*+|°[NE]?|dd|k?m|met(re|er)s|-|\\[[^\\d]*]|\\([^\\d]*\\)");

  private final Layout layout;
  private final Reading reading;
  private final int needed;
  private int narrowest = Integer.MAX_VALUE;
  private int width;
  private boolean started;

  DataRows(Layout layout, Reading reading) {

    this.layout = layout;
    this.reading = reading;
    needed = layout.needed();
    width = layout.header().size();
  }

  /** A row that is none is counted. */
  boolean include(Row row) {
    if (row.is(layout.header()) || isComment(row) || (!started && isUnits(row))) {
      reading.drop(Drop.NOT_DATA, row.line());
      return false;
    }
    check(row);
    started = true;
    return true;
  }

  private void check(Row row) {
    width = width == 0 ? row.size() : width;
    // Spreadsheets leave out empty fields at the end, so a short row alone proves nothing.
    if (row.size() < needed
        || (started && row.isCutOff() && row.size() < Math.min(width, narrowest))) {
      throw reading.fault(
          row.line(),
          layout.column(row.size() - 1),
          row.text(row.size() - 1),
          "ends the row, which has "
              + row.size()
              + " of "
              + Math.max(width, needed)
              + " fields; is the file cut short?");
    }
    for (int i = width; i < row.size(); i++) {
      if (!row.isEmpty(i)) {
        throw reading.fault(
            row.line(),
            layout.column(i),
            row.text(i),
            "is beyond the "
                + width
                + " columns of the table; is there an unquoted delimiter or decimal comma?");
      }
    }
    narrowest = Math.min(narrowest, row.size());
  }

  /** An id may start with #, so a comment is also a row without a number where one belongs. */
  private boolean isComment(Row row) {
    if (row.isEmpty(0) || row.chars()[row.from(0)] != '#' || Numbers.isMissing(row.text(0))) {
      return false;
    }
    return row.size() < needed
        || (!(layout.position() instanceof Position.Shape)
            && positions(row).noneMatch(Numbers::looksNumeric));
  }

  /** The rows of units or of further names that some programs put under the header. */
  private boolean isUnits(Row row) {
    if (layout.header().isEmpty()
        || row.size() < needed
        || layout.position() instanceof Position.Shape) {
      return false;
    }
    return positions(row).allMatch(UNIT.asMatchPredicate())
        || (Table.isHeading(row.fields()) && positions(row).noneMatch(Numbers::isMissing));
  }

  private Stream<String> positions(Row row) {
    return layout.position().columns().stream().map(row::text);
  }
}
