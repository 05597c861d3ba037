package lowdensity.io.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Warning;
import lowdensity.track.BadInputException;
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
            .orElseThrow(() -> unrecognised(table.header(), reading));
    if (asked.x() == null && position instanceof Position.Pair pair) {
      doubtACounter(pair);
      doubtLines(pair);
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
              Layout layout =
                  new Layout(
                      Format.CSV, table.header(), pair, Coordinates.PLANE, List.of(), List.of());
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

  private void doubtACounter(Position.Pair pair) {
    Sample sample = table.sample();
    int counter = sample.numbersRows(pair.x()) ? pair.x() : pair.y();
    if (sample.numbersRows(counter) && sample.content(counter) == Content.COUNTER) {
      Layout layout =
          new Layout(Format.CSV, table.header(), pair, Coordinates.PLANE, List.of(), List.of());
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
        printedByUs ? List.of(0, 1) : segments ? List.of() : IdColumns.find(header, this::spread);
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
    List<Integer> time = TimeColumns.find(header, table.sample(), reading::warn);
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
        PositionColumns.find(header, asked)
            .orElseThrow(
                () ->
                    reading.fault(
                        "there is no header, so give the columns as numbers, such as --x 2 --y 3"));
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
  static String choices(List<String> header) {
    return header.isEmpty() ? "there is no header, so give its number" : "found " + quoted(header);
  }

  /** The refusal of a table whose coordinates are not among these names. */
  public static BadInputException unrecognised(List<String> names, Reading reading) {
    List<String> asked =
        Stream.of(
                reading.options().columns().x(),
                reading.options().columns().y(),
                reading.options().selection().geometry())
            .filter(Objects::nonNull)
            .toList();
    String missing =
        asked.isEmpty()
            ? "no coordinate columns recognised"
            : "no columns " + String.join(" and ", asked);
    return reading.fault(
        missing
            + "; found "
            + quoted(names)
            + ". Name them with --lon and --lat, --x and --y, or --geometry; or name the format"
            + " with --format");
  }

  private static String quoted(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().limit(80).map(Reading::quote).collect(Collectors.joining(", "));
  }
}
