package lowdensity.io.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;

/**
 * The refusal of a table whose positions were not found. It guesses no cause, and shows the table
 * instead.
 */
public final class Preview {
  private static final int ROWS = 4;
  private static final int COLUMNS = 80;
  private static final int WIDEST = 24;

  private Preview() {}

  /**
   * Makes the refusal.
   *
   * @param rows the first ones, with any header
   * @param layouts settings that would also read it, if any are known to fit
   */
  public static BadInputException refusal(
      List<List<String>> rows, List<Setting> layouts, Reading reading) {
    ReadOptions options = reading.options();
    String asked =
        Stream.of(options.columns().x(), options.columns().y(), options.selection().geometry())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" and "));
    return reading.fault(
        (asked.isEmpty() ? "no coordinate columns recognised" : "no columns " + asked)
            + ". Its first rows, by column:\n"
            + table(rows.subList(0, Math.min(ROWS, rows.size())))
            + "Name the columns, by number or by name, with --lon and --lat, --x and --y, or"
            + " --geometry"
            + (rows.isEmpty() ? "" : example(rows.get(rows.size() - 1)))
            + (layouts.isEmpty()
                ? ""
                : layouts.stream()
                    .map(Setting::asOption)
                    .collect(Collectors.joining(" or ", "; or give ", ""))));
  }

  private static String table(List<List<String>> rows) {
    int columns = Math.min(COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0));
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (int column = 0; column < columns; column++) {
      List<String> cells = new ArrayList<>(List.of(String.valueOf(column + 1)));
      for (List<String> row : rows) {
        String cell = column < row.size() ? row.get(column).replaceAll("\\p{Cc}", "?") : "";
        cells.add(cell.length() > WIDEST ? cell.substring(0, WIDEST - 1) + "…" : cell);
      }
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      for (int line = 0; line < cells.size(); line++) {
        lines.get(line).append(String.format("  %-" + width + "s", cells.get(line)));
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private static String inOneCell(String cell, String option) {
    boolean mayBeDegrees =
        Math.abs(Numbers.roughly(cell.replaceFirst("^[(\\[]?\\s*([^,; ]*).*", "$1"))) <= 90;
    return option
        + (mayBeDegrees
            ? ", or for latitude and longitude " + option + " --coordinates degrees --swap-axes"
            : "");
  }

  /**
   * With the first cell that holds two numbers, or else the first two beside each other with
   * fractions.
   */
  private static String example(List<String> row) {
    IntPredicate fractional =
        column -> column < row.size() && Math.abs(Numbers.roughly(row.get(column)) % 1) > 0;
    return IntStream.range(0, row.size())
        .filter(column -> Geometries.isPosition(row.get(column)))
        .mapToObj(column -> inOneCell(row.get(column), "--geometry " + (column + 1)))
        .findFirst()
        .or(
            () ->
                IntStream.range(0, row.size())
                    .filter(column -> fractional.test(column) && fractional.test(column + 1))
                    .mapToObj(column -> "--x " + (column + 1) + " --y " + (column + 2))
                    .findFirst())
        .map(options -> "; for example " + options)
        .orElse("");
  }
}
