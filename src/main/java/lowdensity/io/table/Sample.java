package lowdensity.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.BadInputException;

/** The first rows of data of a table. */
public record Sample(List<List<String>> rows) {
  public int size() {
    return rows.size();
  }

  /** The values of a column, in the rows that reach it. */
  public List<String> values(int column) {
    return stream(column).toList();
  }

  private Stream<String> stream(int column) {
    return rows.stream().filter(row -> column < row.size()).map(row -> row.get(column));
  }

  /** The values of a column that are not missing. */
  public List<String> present(int column) {
    return stream(column).filter(value -> !Numbers.isMissing(value)).toList();
  }

  IdColumns.Spread spread(int column) {
    List<String> present = present(column);
    return new IdColumns.Spread(present.size(), Set.copyOf(present).size());
  }

  Content content(int column) {
    return Content.of(present(column));
  }

  /** The first geometry of a column, unless it is malformed: that is told later, with its line. */
  Optional<Geometries.Parsed> geometry(int column, Reading reading) {
    try {
      return present(column).stream()
          .limit(1)
          .filter(text -> Geometries.looksLike(text) || Geometries.isPosition(text))
          .map(text -> Geometries.parse(text, new Reading(reading.source(), reading.options()), 0))
          .findFirst();
    } catch (BadInputException malformed) {
      return Optional.empty();
    }
  }

  /** Whether a column numbers the rows. */
  public boolean numbersRows(int column) {
    return Content.isCount(numbers(column));
  }

  /** The number in each row; NaN where it has none. */
  public double[] numbers(int column) {
    return rows.stream()
        .mapToDouble(row -> column < row.size() ? Numbers.roughly(row.get(column)) : Double.NaN)
        .toArray();
  }

  /** Whether a column never falls, and ends higher than it starts. */
  public boolean rises(int column) {
    double[] values = present(column).stream().mapToDouble(Numbers::roughly).toArray();
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  /** Whether one column is another, measured from another origin. */
  boolean isShifted(int one, int other) {
    double[] a = numbers(one);
    double[] b = numbers(other);
    double[] shifts = IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).sorted().toArray();
    return size() >= Thresholds.VALUES_FOR_A_PATTERN
        && shifts[a.length - 1] - shifts[0] < Thresholds.SAME_SHIFT;
  }

  /** The rows that agree with the first in these columns. */
  Sample likeTheFirst(List<Integer> columns) {
    List<List<String>> same = rows;
    for (int i : columns) {
      List<String> all = values(i);
      same = same.stream().filter(row -> i < row.size() && row.get(i).equals(all.get(0))).toList();
    }
    return new Sample(same);
  }

  /** How many columns the widest row has. */
  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Whether the first value that a column has is of this form. */
  public boolean holds(int column, Predicate<String> form) {
    return stream(column).filter(value -> !Numbers.isMissing(value)).limit(1).anyMatch(form);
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
