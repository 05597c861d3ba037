package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Header;
import lowdensity.io.table.Position;
import lowdensity.io.table.PositionColumns;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.locationtech.jts.geom.Point;

/** A table of vertices: an id and a position in each row. */
final class VertexTable {
  /** In order of choice. */
  static final List<String> KEYS =
      Header.words("nodeid vertexid node vertex nodeno junctionid id osmid");

  private final Reading reading;
  private final Columns asked;
  private final GraphTable table;
  private final Header header;
  private final Position position;

  /** −1 if the vertices are named by their rows. */
  private final int id;

  private Coordinates coordinates;

  /** If the edges are {@code projected}, x and y go with them, whatever else the table has. */
  VertexTable(GraphTable table, boolean projected, Reading reading) {
    this.table = table;
    this.reading = reading;
    asked = reading.options().columns();
    header = new Header(table.header());
    Optional<Position> plane =
        projected && asked.x() == null
            ? PositionColumns.find(header, new Columns("x", "y", null, null))
            : Optional.empty();
    position =
        plane
            .or(() -> PositionColumns.find(header, asked))
            .or(this::byValues)
            .filter(found -> !(found instanceof Position.Ends))
            .orElseThrow(this::unrecognised);
    id = idColumn();
    coordinates = Degrees.orPlane(PositionColumns.isGeographic(header, position), reading);
  }

  /** Reads a file of vertices, and returns what their numbers mean. */
  static Coordinates read(Input input, VertexList list, boolean projected, Reading reading)
      throws IOException {
    Columns asked = reading.options().columns();
    GraphTable table =
        GraphTable.of(input, names -> PositionColumns.find(new Header(names), asked).isPresent());
    return new VertexTable(table, projected, reading).read(table.rows(input, reading), list);
  }

  /** Of {@code id x y} and {@code x y id}, the one whose id is no fraction. */
  private Optional<Position> byValues() {
    if (asked.x() != null) {
      return Optional.empty();
    } else if (table.geometryColumn() >= 0) {
      return Optional.of(new Position.Shape(table.geometryColumn()));
    } else if (table.width() < 3 || isMeasured(0)) {
      boolean hasPair = table.width() > 2 || (table.width() == 2 && table.header().isEmpty());
      return hasPair ? Optional.of(new Position.Pair(0, 1)) : Optional.empty();
    }
    int x =
        IntStream.of(1, 0, 2, 3)
            .filter(column -> hasFractions(column) && hasFractions(column + 1))
            .filter(column -> column != 1 || !hasFractions(0) || !table.isWhole(table.width() - 1))
            .findFirst()
            .orElse(1);
    if (table.width() > 3
        && (x != 1 || !table.header().isEmpty() || !table.isUnique(0) || hasSecondId())) {
      reading.warn(
          Warning.of(
                  Warning.Kind.POSITION,
                  "the vertices' positions were taken from columns " + (x + 1) + " and " + (x + 2))
              .when("to settle it", Setting.named("x"), Setting.named("y"))
              .when("", Setting.named("lon"), Setting.named("lat")));
    }
    return Optional.of(new Position.Pair(x, x + 1));
  }

  /** As in {@code id kind x y} with whole coordinates. */
  private boolean hasSecondId() {
    return table.isWhole(1) && table.isWhole(2) && table.isWhole(3);
  }

  private boolean hasFractions(int column) {
    List<String> values = table.sample().present(column);
    return values.stream().allMatch(Numbers::looksNumeric)
        && values.stream().anyMatch(value -> !value.matches("[-+]?\\d++"));
  }

  /** Unlike an id, which a spreadsheet may save as 7.0. */
  private boolean isMeasured(int column) {
    return DoubleStream.of(table.sample().numbers(column)).anyMatch(n -> Math.abs(n % 1) > 0);
  }

  /** Unlike a height of 0. A vertex may well be listed twice. */
  private boolean varies(int column) {
    return Thresholds.A_HABIT * Set.copyOf(table.sample().values(column)).size()
        >= table.sample().size();
  }

  private int idColumn() {
    if ("none".equalsIgnoreCase(asked.id())) {
      return -1;
    } else if (asked.id() != null) {
      int named = header.named(asked.id());
      if (named < 0) {
        throw reading.fault("--id " + asked.id() + " names no column of the vertices");
      }
      return named;
    }
    return IntStream.range(0, table.width())
        .boxed()
        .filter(column -> !position.columns().contains(column))
        .filter(column -> rank(column) <= KEYS.size() || (!isMeasured(column) && varies(column)))
        .min(
            Comparator.comparing((Integer column) -> !table.isUnique(column))
                .thenComparing(this::rank))
        .orElse(-1);
  }

  /** A column without a name numbers the rows of a data frame, and is the last resort. */
  private int rank(int column) {
    String name = header.name(column);
    if (KEYS.contains(name)) {
      return KEYS.indexOf(name);
    } else if (name.isEmpty() && !table.header().isEmpty()) {
      return KEYS.size() + 1;
    }
    return KEYS.size() + (name.endsWith("id") ? 0 : 2);
  }

  private BadInputException unrecognised() {
    return reading.fault("a vertex file needs the columns x and y; name them with --x and --y");
  }

  /** Reads the vertices, and returns what their numbers mean. */
  Coordinates read(Rows all, VertexList vertices) {
    if (id < 0 && isMeasured(0) && String.join(",", table.sample().first()).matches("0,1(,2)?")) {
      throw reading.fault(
          "its first row looks like the column numbers that pandas writes; replace it by the"
              + " columns' names, in both files, or give the vertices a first column of ids");
    }
    List<Integer> columns = position.columns();
    Rows rows = new GraphRows(all, table, Math.max(id, Collections.max(columns)), reading);
    Numbers numbers =
        new Numbers(
            reading.options().spelling().decimal(),
            columns.stream().flatMap(column -> table.sample().values(column).stream()).toList(),
            coordinates,
            table.delimiter());
    int width =
        Math.max(
            table.header().size(),
            table.sample().size() == 0 ? 0 : table.sample().rows().get(0).size());
    long line = 0;
    for (Row row = rows.next(); row != null; line = row.line(), row = rows.next()) {
      vertices.rowsWithoutIds += id < 0 ? 1 : 0;
      if (id < 0 && line > 0 && row.line() > line + 1 && table.delimiter() != Table.SPACE) {
        throw reading.fault(
            line + 1, "this row may be a vertex without a position; remove it, or write NaN");
      }
      if (row.size() > width && !row.isEmpty(width)) {
        throw GraphRows.fault(
            reading,
            row,
            width,
            "is beyond the %s columns of the table; is there an unquoted delimiter or decimal comma?"
                .formatted(width));
      } else if (id >= 0 && row.isEmpty(id)) {
        reading.drop(Drop.NO_ID, row.line());
      } else if (position instanceof Position.Pair pair) {
        add(vertices, row, number(numbers, row, pair.x()), number(numbers, row, pair.y()));
      } else {
        addPoint(vertices, row, columns.get(0));
      }
    }
    // OSMnx writes longitude and latitude as x and y, unless the graph has been projected.
    boolean ofOsm = header.find(List.of("osmid")) >= 0 && Degrees.fit(vertices.extent());
    return ofOsm ? reading.options().coordinatesOr(Coordinates.DEGREES) : coordinates;
  }

  private void addPoint(VertexList vertices, Row row, int column) {
    if (Numbers.isMissing(row.text(column))) {
      reading.drop(Drop.NO_COORDINATES, row.line());
      return;
    }
    Geometries.Parsed parsed = Geometries.parse(row.text(column), reading, row.line());
    if (!(parsed.geometry() instanceof Point point) || point.isEmpty()) {
      throw GraphRows.fault(reading, row, column, "is not a point");
    }
    coordinates = parsed.coordinates();
    add(vertices, row, point.getX(), point.getY());
  }

  private void add(VertexList vertices, Row row, double x, double y) {
    if (reading.accepts(x, y, coordinates, row.line())) {
      long key = id < 0 ? vertices.rowsWithoutIds - 1 : vertices.keys().enter(row, id);
      vertices.add(key, x, y, row.line());
    }
  }

  private double number(Numbers numbers, Row row, int column) {
    try {
      return numbers.parse(row.chars(), row.from(column), row.to(column));
    } catch (NumberFormatException e) {
      throw GraphRows.fault(reading, row, column, String.valueOf(e.getMessage()));
    }
  }
}
