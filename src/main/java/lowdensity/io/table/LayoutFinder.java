package lowdensity.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;

/** Works out the roles of a table's columns from its header and its first rows. */
public final class LayoutFinder {
  /** The headers that the segments command prints. The first two columns name a curve. */
  private static final List<List<String>> PRINTED_BY_US =
      List.of(Header.words("source curve x1 y1 x2 y2"), Header.words("dataset curve x1 y1 x2 y2"));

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
      new OtherPositions(header, table.sample(), pair, reading).check();
    } else if (position instanceof Position.Shape shape) {
      Optional<Geometries.Parsed> first = table.sample().geometry(shape.column(), reading);
      return around(
          format, shape, first.map(Geometries.Parsed::coordinates).orElse(Coordinates.PLANE));
    }
    boolean degrees = PositionColumns.isGeographic(header, position);
    return around(format, position, degrees ? Coordinates.DEGREES : Coordinates.PLANE);
  }

  /** A name that can only be a curve's makes curves of the segments. Another may be a street's. */
  private List<Integer> idOfSegments(List<Integer> id) {
    if (PRINTED_BY_US.contains(ownNames())) {
      reading.declareMeasured();
      return List.of(0, 1);
    }
    return id.stream().allMatch(new IdColumns(header)::isUnmistakable) ? id : List.of();
  }

  /** Without the folders' columns, which come last. */
  private List<String> ownNames() {
    return table.header().stream().takeWhile(name -> !reading.keys().containsKey(name)).toList();
  }

  /** The layout of a table with a header whose positions are known. */
  public Layout around(Format format, Position position, Coordinates coordinates) {
    boolean segments = position instanceof Position.Ends;
    List<Integer> named = new IdColumns(header).find(this::spread);
    List<Integer> id = segments ? idOfSegments(named) : named;
    List<Integer> time = segments || asked.time() != null ? List.of() : time();
    return withOptions(new Layout(format, header, position, coordinates, id, time));
  }

  /** A numbering orders the rows as a time does, but has no gaps to split at. */
  private List<Integer> time() {
    // The folders' columns give a date only to a time of day.
    List<String> names = ownNames();
    Header own = new Header(names);
    Sample sample = table.sample();
    boolean keyed = names.size() < table.header().size();
    List<Integer> alone = keyed ? TimeColumns.find(own, sample, warning -> {}) : List.of();
    boolean needsDate = !alone.isEmpty() && sample.holds(alone.get(0), Times::isClock);
    List<Integer> time = TimeColumns.find(needsDate ? header : own, sample, reading::warn);
    return time.isEmpty() && !reading.options().splitting().needsTimes()
        ? TimeColumns.sequence(header, sample)
        : time;
  }

  /** One row cannot show that a column repeats, so a live stream goes by the names alone. */
  private IdColumns.Spread spread(int column) {
    IdColumns.Spread spread = table.sample().spread(column);
    return table.live() && spread.filled() > 0 ? new IdColumns.Spread(2, 1) : spread;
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
    String names = String.join(", ", header.stream().limit(80).map(Reading::quote).toList());
    return header.isEmpty() ? "there is no header, so give its number" : "found " + names;
  }
}
