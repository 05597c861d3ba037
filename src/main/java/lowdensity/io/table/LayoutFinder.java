package lowdensity.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.io.reading.Warning;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/** Works out the roles of a table's columns from its header and its first rows. */
public final class LayoutFinder {
  /** The headers that the segments command prints. The first two columns name a curve. */
  private static final List<List<String>> PRINTED_BY_US =
      Stream.of("source", "dataset")
          .map(first -> List.of(first, "curve", "x1", "y1", "x2", "y2"))
          .toList();

  private final Table table;
  private final Header header;
  private final Reading reading;
  private final ReadOptions.Columns asked;

  public LayoutFinder(Table table, Reading reading) {
    this.table = table;
    this.header = new Header(table.header());
    this.reading = reading;
    this.asked = reading.options().columns();
  }

  /** The layout of a table with a header, which is described as this format. */
  public Layout byNames(Format format) {
    Position position =
        PositionColumns.find(header, table.sample(), reading.options())
            .orElseThrow(() -> table.refusal(reading));
    if (asked.x() == null && position instanceof Position.Pair pair) {
      doubtACounter(pair);
      doubtLines(pair);
      doubtASecondPair(pair);
    }
    if (position instanceof Position.Shape shape) {
      return around(
          format,
          shape,
          firstGeometry(shape).map(Geometries.Parsed::coordinates).orElse(Coordinates.PLANE));
    }
    return around(
        format,
        position,
        PositionColumns.isGeographic(header, position) ? Coordinates.DEGREES : Coordinates.PLANE);
  }

  /** For naming columns in a warning. */
  private Layout plain(Position position) {
    return new Layout(
        Format.CSV, table.header(), position, Coordinates.PLANE, List.of(), List.of());
  }

  private Optional<Geometries.Parsed> firstGeometry(Position.Shape shape) {
    return ShapeColumn.first(table.sample(), shape, reading);
  }

  /** Two coordinates beside a line are mostly its middle, and no track. */
  private void doubtLines(Position.Pair pair) {
    PositionColumns.shape(header, table.sample(), null)
        .filter(
            shape ->
                firstGeometry(shape)
                    .filter(first -> first.geometry().getDimension() > 0)
                    .isPresent())
        .ifPresent(
            shape -> {
              Layout layout = plain(pair);
              reading.warn(
                  Warning.of(
                          Warning.Kind.POSITION,
                          "its rows were taken as points, but column "
                              + layout.column(shape.column())
                              + " holds lines")
                      .when("to measure those", layout.setting("geometry", shape.columns()))
                      .when(
                          "if not",
                          layout.settings(pair, PositionColumns.isGeographic(header, pair))));
            });
  }

  /** As in a file with the x and y of each of an animal's body parts. */
  private void doubtASecondPair(Position.Pair pair) {
    List<Integer> twins =
        pair.columns().stream()
            .flatMap(
                column ->
                    header
                        .columns()
                        .filter(
                            i ->
                                !pair.columns().contains(i)
                                    && header
                                        .name(i)
                                        .replaceFirst("\\d$", "")
                                        .equals(header.name(column))
                                    && table.sample().content(i) == Content.MEASURE)
                        .limit(1))
            .toList();
    if (twins.size() == 2) {
      Layout layout = plain(pair);
      boolean degrees = PositionColumns.isGeographic(header, pair);
      reading.warn(
          Warning.of(
                  Warning.Kind.POSITION,
                  "columns "
                      + layout.column(twins.get(0))
                      + " and "
                      + layout.column(twins.get(1))
                      + " hold further positions, which were not measured")
              .when(
                  "to measure those",
                  layout.settings(new Position.Pair(twins.get(0), twins.get(1)), degrees))
              .when("to keep the first", layout.settings(pair, degrees)));
    }
  }

  /** A name that can only be a curve's makes curves of the segments. Another may be a street's. */
  private List<Integer> idOfSegments(Layout whole) {
    List<Integer> id = IdColumns.find(header, this::spread);
    if (id.stream().allMatch(column -> IdColumns.isUnmistakable(header, column))) {
      return id;
    } else if (asked.id() == null
        && spread(id.get(0)).repeats()
        && !header.name(id.get(0)).matches(".*(name|way|osm|edge|link|street|road).*")) {
      reading.warn(
          Warning.of(
                  Warning.Kind.ID,
                  "its segments were measured as one set, but column "
                      + whole.column(id.get(0))
                      + " may name curves")
              .when("if it does", whole.setting("id", id))
              .when("if not", whole.setting("id", List.of())));
    }
    return List.of();
  }

  private void doubtACounter(Position.Pair pair) {
    Sample sample = table.sample();
    int counter = sample.numbersRows(pair.x()) ? pair.x() : pair.y();
    if (sample.numbersRows(counter) && sample.content(counter) == Content.COUNTER) {
      Layout layout = plain(pair);
      header
          .columns()
          .filter(i -> !pair.columns().contains(i) && sample.content(i) == Content.MEASURE)
          .findFirst()
          .ifPresent(
              other -> {
                Position.Pair better =
                    counter == pair.x()
                        ? new Position.Pair(other, pair.y())
                        : new Position.Pair(pair.x(), other);
                reading.warn(
                    Warning.of(
                            Warning.Kind.POSITION,
                            "column "
                                + layout.column(counter)
                                + " was taken as a coordinate, but only numbers the rows")
                        .when("if another is meant", layout.settings(better, false))
                        .when("if not", layout.settings(pair, false)));
              });
    }
  }

  /** The layout of a table with a header whose positions are known. */
  public Layout around(Format format, Position position, Coordinates coordinates) {
    boolean segments = position instanceof Position.Ends;
    boolean printedByUs = segments && PRINTED_BY_US.contains(table.header());
    if (printedByUs) {
      reading.declareMeasured();
    }
    List<Integer> id =
        printedByUs
            ? List.of(0, 1)
            : segments ? idOfSegments(plain(position)) : IdColumns.find(header, this::spread);
    return withOptions(
        new Layout(
            format,
            table.header(),
            position,
            coordinates,
            id,
            segments || asked.time() != null ? List.of() : time()));
  }

  /** A numbering orders the rows as a time does, but has no gaps to split at. */
  private List<Integer> time() {
    // The folders' columns, which come last, give a date only to a time of day.
    Header own =
        new Header(
            table.header().stream().takeWhile(name -> !reading.keys().containsKey(name)).toList());
    boolean needsDate =
        own.size() < header.size()
            && TimeColumns.find(own, table.sample(), warning -> {}).stream()
                .limit(1)
                .anyMatch(column -> table.sample().holds(column, Times::isClock));
    List<Integer> time = TimeColumns.find(needsDate ? header : own, table.sample(), reading::warn);
    return time.isEmpty() && !reading.options().splitting().needsTimes()
        ? TimeColumns.sequence(header, table.sample())
        : time;
  }

  /** One row cannot show that a column repeats, so a live stream goes by the names alone. */
  private IdColumns.Spread spread(int column) {
    List<String> present = table.sample().present(column);
    return table.live() && !present.isEmpty()
        ? new IdColumns.Spread(2, 1)
        : IdColumns.Spread.of(present);
  }

  /** The layout of a table without a header, in this format or in {@link Format#AUTO}. */
  public Layout byValues(Format format) {
    if (asked.x() == null) {
      return withOptions(new Headerless(table, reading).layout(format));
    }
    Position position =
        PositionColumns.find(header, asked).orElseThrow(() -> table.refusal(reading));
    return withOptions(Layout.bare(Format.XY, position, Coordinates.PLANE, List.of(), List.of()));
  }

  /** Applies what the user said about the id, the time and the kind of coordinates. */
  public Layout withOptions(Layout found) {
    return new Layout(
        found.format(),
        found.header(),
        found.position(),
        reading.options().coordinatesOr(found.coordinates()),
        columns(asked.id(), "--id", found.id()),
        columns(asked.time(), "--time", found.time()));
  }

  private List<Integer> columns(@Nullable String names, String option, List<Integer> detected) {
    if (names == null || names.equalsIgnoreCase("none")) {
      return names == null ? detected : List.of();
    }
    List<Integer> columns = Stream.of(names.split("\\+", -1)).map(header::named).toList();
    if (columns.contains(-1)) {
      throw reading.fault(option + " " + names + " names no column; " + choices(table.header()));
    }
    return columns;
  }

  /** What to say after a name that is no column's. */
  public static String choices(List<String> header) {
    return header.isEmpty() ? "there is no header, so give its number" : "found " + quoted(header);
  }

  private static String quoted(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().limit(80).map(Reading::quote).collect(Collectors.joining(", "));
  }
}
