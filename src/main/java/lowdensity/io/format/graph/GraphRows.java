package lowdensity.io.format.graph;

import java.util.List;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** The rows of a vertex file or an edge file that are data, each checked for its length. */
final class GraphRows implements Rows {
  private final GraphTable table;
  private final Reading reading;
  private final Rows rows;
  private final int last;
  private int narrowest;
  private long count;

  /** A row must reach the column {@code last}. */
  GraphRows(Rows rows, GraphTable table, int last, Reading reading) {
    this.table = table;
    this.reading = reading;
    this.last = last;
    narrowest = table.width();
    this.rows = rows;
  }

  @Override
  public @Nullable Row next() {
    Row row = nextData(rows, table.header(), reading);
    if (row == null) {
      checkCount();
      return null;
    } else if (row.size() <= last || (row.isCutOff() && count > 0 && row.size() < narrowest)) {
      throw fault(reading, row, row.size() - 1, "ends the row too early; is the file cut short?");
    }
    narrowest = Math.min(narrowest, row.size());
    count++;
    return row;
  }

  /** The next row that is neither a comment nor this header again; null at the end. */
  static @Nullable Row nextData(Rows rows, List<String> header, Reading reading) {
    Row row = rows.next();
    for (; row != null && (isComment(row) || row.is(header)); row = rows.next()) {
      reading.drop(Drop.NOT_DATA, row.line());
    }
    return row;
  }

  private static boolean isComment(Row row) {
    return !row.isEmpty(0) && (row.chars()[row.from(0)] == '#' || row.chars()[row.from(0)] == '%');
  }

  /** A fault that shows one field, and where it stands. */
  static BadInputException fault(Reading reading, Row row, int column, String why) {
    return reading.fault(row.line(), String.valueOf(column + 1), row.text(column), why);
  }

  /** A line that was skipped as counts must prove to be that. */
  private void checkCount() {
    if (!table.declared().isEmpty() && !table.declared().contains(String.valueOf(count))) {
      throw reading.fault(
          "the line %s is neither a row nor the number of rows, which is %s; is the file cut short?"
              .formatted(Reading.quote(String.join(" ", table.declared())), count));
    }
  }
}
