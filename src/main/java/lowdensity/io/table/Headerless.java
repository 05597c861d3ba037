package lowdensity.io.table;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;
import lowdensity.track.Coordinates;

/** Tells the layouts without a header apart by their values, and warns if none fits well. */
record Headerless(Table table, Sample sample, List<String> row, Reading reading) {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

  Headerless(Table table, Reading reading) {
    this(table, table.sample(), table.sample().first(), reading);
  }

  Layout layout(Format asked) {
    if (asked != Format.AUTO) {
      return of(asked);
    }
    Stream<Integer> columns = IntStream.range(0, row.size()).boxed();
    List<Integer> measures = columns.filter(i -> sample.content(i) == Content.MEASURE).toList();
    Layout usual = row.size() > 4 || row.size() < 2 ? null : of(detect());
    if (usual != null && (row.size() == 2 || (fits(usual, measures) && !hasEvenFractions(usual)))) {
      return usual;
    } else if (measures.size() == 2 && (usual == null || !fits(usual, measures))) {
      return doubted(new Position.Pair(measures.get(0), measures.get(1)));
    } else if (usual == null) {
      throw table.refusal(reading);
    }
    String seen = "there is no header, and the values do not confirm the layout ";
    reading.warn(
        Warning.of(Warning.Kind.POSITION, seen + usual.describe())
            .when("if it is right", Setting.of("format", usual.format()))
            .when("if not", Setting.named("x"), Setting.named("y")));
    return usual;
  }

  /** Whether it takes the measured columns as coordinates, and no counter, clock or flag. */
  private boolean fits(Layout layout, List<Integer> measures) {
    List<Integer> coordinates = layout.position().columns();
    Predicate<Integer> isTime =
        i -> layout.time().contains(i) && (sample.size() == 1 || sample.rises(i));
    boolean leavesOne =
        measures.stream().anyMatch(i -> !coordinates.contains(i) && !isTime.test(i));
    List<Content> contents = coordinates.stream().map(sample::content).toList();
    // A few whole numbers are often coordinates; beside fractions, or in a pattern, they are not.
    boolean few = sample.size() <= Thresholds.ROWS_WITHOUT_A_PATTERN;
    boolean odd =
        coordinates.stream().anyMatch(i -> sample.content(i) == Content.COUNTER && isWhole(i))
            || Stream.of(Content.FLAG, Content.TIME, Content.TEXT).anyMatch(contents::contains)
            || (!few && contents.containsAll(List.of(Content.WHOLE, Content.MEASURE)));
    if (leavesOne || odd) {
      return false;
    }
    return switch (layout.format()) {
      case IDXY -> sample.content(0) != Content.TIME && (few || repeatsFirst());
      case SEGMENTS ->
          (overlap(0, 2) && overlap(1, 3))
              || (few
                  && (sample.size() < Thresholds.A_HABIT
                      || measures.size() != 2
                      || overlap(0, 2)
                      || overlap(1, 3)));
      default -> true;
    };
  }

  /** Even steps with fractions may be a clock's, or those of a function's graph. */
  private boolean hasEvenFractions(Layout layout) {
    return layout.position().columns().stream().anyMatch(i -> sample.content(i) == Content.COUNTER);
  }

  /** The two ends of segments lie in one region. */
  private boolean overlap(int first, int second) {
    DoubleSummaryStatistics a = numbers(first).summaryStatistics();
    DoubleSummaryStatistics b = numbers(second).summaryStatistics();
    return a.getMin() <= b.getMax() && b.getMin() <= a.getMax();
  }

  private Layout doubted(Position.Pair pair) {
    Layout layout = Layout.bare(Format.XY, pair, Coordinates.PLANE, List.of(), List.of());
    Header header = layout.header();
    String seen =
        "there is no header, so columns %s and %s were taken as the position, since they alone look like measurements"
            .formatted(pair.x() + 1, pair.y() + 1);
    Warning warning =
        Warning.of(Warning.Kind.POSITION, seen)
            .when("to confirm that", header.settings(pair, false));
    if (DoubleStream.concat(numbers(pair.x()), numbers(pair.y()))
        .allMatch(n -> Math.abs(n) <= 180)) {
      warning = warning.when("for degrees", header.settings(pair, true));
      warning = warning.when("", header.settings(new Position.Pair(pair.y(), pair.x()), true));
    }
    reading.warn(warning);
    return layout;
  }

  private DoubleStream numbers(int column) {
    return sample.present(column).stream().mapToDouble(Numbers::roughly);
  }

  private Layout of(Format format) {
    if (format == Format.SEGMENTS) {
      Position ends = new Position.Ends(0, 1, 2, 3);
      return Layout.bare(format, ends, Coordinates.PLANE, List.of(), List.of());
    } else if (format != Format.XY && format != Format.IDXY) {
      throw new IllegalArgumentException(format + " is no table without a header");
    }
    List<Integer> id = format == Format.IDXY ? List.of(0) : List.of();
    Position pair = new Position.Pair(id.size(), id.size() + 1);
    return Layout.bare(format, pair, Coordinates.PLANE, id, timeFrom(id.size() + 2));
  }

  private List<Integer> timeFrom(int column) {
    if (row.size() > column + 1 && Times.isClock(row.get(column + 1))) {
      return List.of(column, column + 1);
    }
    return row.size() > column ? List.of(column) : List.of();
  }

  private Format detect() {
    int width = row.size();
    boolean idAndOneValue = width == 2 && isWhole(0) && repeatsFirst() && !isWhole(1);
    if (idAndOneValue && sample.rows().get(0).size() == 3) {
      // An id and one coordinate, with the other column empty.
      return Format.IDXY;
    } else if (width == 2 || ((width == 3 || width == 4) && Times.isDate(row.get(2)))) {
      return Format.XY;
    } else if (width == 3) {
      return startsWithId() ? Format.IDXY : Format.XY;
    }
    return fourColumns();
  }

  /** Of three columns, spaces suggest x y t and commas id,x,y, unless the values say otherwise. */
  private boolean startsWithId() {
    char delimiter = table.delimiter();
    if (hasTextFirst()) {
      return true;
    } else if (!isWhole(0)) {
      // Spreadsheets and data frames save the id 7 as 7.0.
      return repeatsFirst()
          && sample.present(0).stream().allMatch(value -> value.matches("\\d++([.,]0++)?"))
          && (delimiter != Table.SPACE || !sample.rises(2));
    } else if (delimiter != Table.SPACE && delimiter != '\t') {
      return true;
    } else if (sample.rises(2) && (isWhole(1) || !repeatsFirst())) {
      return false;
    }
    return repeatsFirst() || (delimiter == '\t' && !isWhole(1));
  }

  private Format fourColumns() {
    if (hasTextFirst() || Times.isDate(row.get(3))) {
      return Format.IDXY;
    } else if (isWhole(0) && repeatsFirst() && !isWhole(2)) {
      // These may be id,x,y,t or x1,y1,x2,y2, unless only the last two can be a position.
      throw isWhole(1)
          ? table.refusal(reading)
          : table.refusal(
              reading, Setting.of("format", Format.IDXY), Setting.of("format", Format.SEGMENTS));
    }
    return Format.SEGMENTS;
  }

  /** Mostly text, that is: one damaged number does not make a column of ids. */
  private boolean hasTextFirst() {
    return 2 * sample.present(0).stream().filter(Numbers::looksNumeric).count()
        < sample.present(0).size();
  }

  private boolean isWhole(int index) {
    return sample.present(index).stream()
        .filter(Numbers::looksNumeric)
        .allMatch(WHOLE.asMatchPredicate());
  }

  private boolean repeatsFirst() {
    return 2 * new HashSet<>(sample.values(0)).size() <= sample.size();
  }
}
