package lowdensity.io.format.graph;

import lowdensity.io.reading.Reading;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** The rows of a vertex file or an edge file that are data, each checked for its length. */
final class GraphRows implements Rows {
  private final GraphTable table;
  private final Reading reading;
  private final Rows rows;
  private final int needed;
  private int narrowest;
  private long count;

  /** A row must reach the column {@code last}. */
  GraphRows(Rows rows, GraphTable table, int last, Reading reading) {
    this.table = table;
    this.reading = reading;
    needed = last + 1;
    narrowest = table.width();
    this.rows = rows;
  }

  @Override
  public @Nullable Row next() {
    Row row = rows.next();
    for (; row != null && (isComment(row) || row.is(table.header())); row = rows.next()) {
      reading.drop(Drop.NOT_DATA, row.line());
    }
    if (row == null) {
      checkCount();
      return null;
    } else if (row.size() < needed || (row.isCutOff() && count > 0 && row.size() < narrowest)) {
      throw reading.fault(
          row.line(),
          String.valueOf(row.size()),
          row.text(row.size() - 1),
          "ends the row too early; is the file cut short?");
    }
    narrowest = Math.min(narrowest, row.size());
    count++;
    return row;
  }

  static boolean isComment(Row row) {
    return !row.isEmpty(0) && (row.chars()[row.from(0)] == '#' || row.chars()[row.from(0)] == '%');
  }

  /** A line that was skipped as counts must prove to be that. */
  private void checkCount() {
    if (!table.declared().isEmpty() && !table.declared().contains(String.valueOf(count))) {
      throw reading.fault(
          "the line "
              + Reading.quote(String.join(" ", table.declared()))
              + " is neither a row nor the number of rows, which is "
              + count
              + "; is the file cut short?");
    }
  }
}
