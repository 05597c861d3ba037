package lowdensity.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Header;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.track.Drop;

/**
 * The rows that {@code --where} asks for. A row must have one of the values given for each column
 * that is named, and none of those after {@code !=}. Values are compared as text.
 */
public final class RowChoice {
  private final Map<Integer, List<String>> wanted = new TreeMap<>();
  private final Map<Integer, List<String>> unwanted = new TreeMap<>();
  private final Reading reading;

  /** The header is empty if the columns have only numbers. */
  public RowChoice(List<String> header, Reading reading) {
    this.reading = reading;
    for (String condition : reading.options().selection().where()) {
      String[] parts = condition.split("!?=", 2);
      int column = new Header(header).named(parts[0].strip());
      if (column < 0 || (!header.isEmpty() && column >= header.size())) {
        throw reading.fault(
            "--where " + condition + " names no column; " + LayoutFinder.choices(header));
      }
      wanted.putIfAbsent(column, new ArrayList<>());
      (condition.startsWith("!", parts[0].length()) ? unwanted : wanted)
          .computeIfAbsent(column, key -> new ArrayList<>())
          .add(parts[1].strip());
    }
    reading.declareRowsChosen();
  }

  /** The columns that it looks at. */
  public Set<Integer> columns() {
    return wanted.keySet();
  }

  /** Whether the row with these values is chosen. If not, it is counted. */
  public boolean takes(IntFunction<String> value, long line) {
    for (Map.Entry<Integer, List<String>> column : wanted.entrySet()) {
      String text = value.apply(column.getKey());
      if (!(column.getValue().isEmpty() || column.getValue().contains(text))
          || unwanted.getOrDefault(column.getKey(), List.of()).contains(text)) {
        reading.drop(Drop.NOT_CHOSEN, line);
        return false;
      }
    }
    return true;
  }

  /** Comes before all else, so that the rows left out have no say in how the table is read. */
  public Rows of(Rows all) {
    return wanted.isEmpty()
        ? all
        : () -> {
          Row row = all.next();
          while (row != null && !takes(row)) {
            row = all.next();
          }
          return row;
        };
  }

  private boolean takes(Row row) {
    if (row.isCutOff() && row.size() <= Collections.max(columns())) {
      throw reading.fault(
          row.line(),
          "the last row ends before the column that chooses rows; is the file cut short?");
    }
    return takes(row::text, row.line());
  }
}
