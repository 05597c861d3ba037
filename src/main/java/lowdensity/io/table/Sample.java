package lowdensity.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lowdensity.io.reading.Numbers;

/** The first rows of data of a table. */
public record Sample(List<List<String>> rows) {
  public int size() {
    return rows.size();
  }

  /** The values of a column, in the rows that reach it. */
  public List<String> values(int column) {
    List<String> values = new ArrayList<>(rows.size());
    for (List<String> row : rows) {
      if (column < row.size()) {
        values.add(row.get(column));
      }
    }
    return values;
  }

  /** The values of a column that are not missing. */
  public List<String> present(int column) {
    List<String> values = values(column);
    values.removeIf(Numbers::isMissing);
    return values;
  }

  Content content(int column) {
    return Content.of(present(column));
  }

  /** Whether a column numbers the rows. */
  public boolean numbersRows(int column) {
    return Content.isCount(values(column).stream().mapToDouble(Numbers::roughly).toArray());
  }

  /** How many columns the widest row has. */
  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Whether the first value that a column has is of this form. */
  public boolean holds(int column, Predicate<String> form) {
    for (List<String> row : rows) {
      if (column < row.size() && !Numbers.isMissing(row.get(column))) {
        return form.test(row.get(column));
      }
    }
    return false;
  }

  /** The first row, without the columns at its end that are empty throughout. */
  public List<String> first() {
    List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
    int width = first.size();
    while (width > 0 && values(width - 1).stream().allMatch(String::isEmpty)) {
      width--;
    }
    return first.subList(0, width);
  }
}
