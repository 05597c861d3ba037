package lowdensity.io.format.delimited;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Times;
import lowdensity.io.table.Position;
import lowdensity.io.table.Sample;

/** R's write.table puts each row's name in a first column, which the header leaves out. */
final class RowNames {
  private RowNames() {}

  /**
   * Whether the rows have such a column, and not just a delimiter at their end.
   *
   * @param position where the header alone would put the coordinates
   * @param firstLine the first row as it is written
   */
  static boolean arePresent(
      List<String> header, Position position, List<List<String>> rows, String firstLine) {
    if (rows.stream().anyMatch(row -> row.size() != header.size() + 1)) {
      return false;
    }
    Sample sample = new Sample(rows);
    boolean quoted = firstLine.startsWith("\"");
    boolean distinct = Set.copyOf(sample.values(0)).size() == rows.size();
    boolean counted =
        IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).get(0).equals(String.valueOf(i + 1)));
    if (!distinct
        || !(quoted || (counted && rows.size() > 1))
        || sample.holds(0, name -> Times.isDate(name) || name.matches("-?\\d+[.,]\\d+"))) {
      return false;
    } else if (!sample.values(header.size()).stream().allMatch(String::isEmpty)) {
      return true;
    }
    // The last column is empty: R quotes that, and else the coordinates show where they are.
    boolean fitShifted =
        position.columns().stream().allMatch(i -> sample.holds(i + 1, Numbers::looksNumeric));
    boolean fitInPlace =
        position.columns().stream().allMatch(i -> i > 0 && sample.holds(i, Numbers::looksNumeric));
    return fitShifted && ((counted && !fitInPlace) || (quoted && firstLine.endsWith("\"\"")));
  }
}
