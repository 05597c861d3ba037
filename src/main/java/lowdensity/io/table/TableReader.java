package lowdensity.io.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Reads the rows of a table in a known layout, and applies the rules for single rows. */
public final class TableReader implements Reading.OpenTable {
  /** Takes a table as it arrives. */
  public interface Follower {
    void start(Coordinates coordinates);

    void fix(String id, double x, double y, String time);

    /** Tells that the reading has got tracks of the first rows, or warnings, to look at. */
    void review();
  }

  private final TableSetup setup;
  private final Reading reading;
  private final Layout layout;
  private final Map<String, Points> segments = new LinkedHashMap<>();
  private @Nullable Grouping fixes;
  private int geometries;

  public TableReader(TableSetup setup) {
    this.setup = setup;
    reading = setup.reading();
    layout = setup.layout();
    reading.describe(layout.describe());
  }

  public Layout layout() {
    return layout;
  }

  /** Whether each row is a fix. */
  public boolean holdsPoints() {
    return layout.position() instanceof Position.Shape shape
        ? setup
            .table()
            .sample()
            .geometry(shape.column(), reading)
            .filter(first -> first.geometry() instanceof Point)
            .isPresent()
        : layout.position() instanceof Position.Pair;
  }

  /** Reads the table into tracks; or, if it is one of several files, keeps it open for the next. */
  public void read(boolean keepOpen) {
    if (layout.position() instanceof Position.Shape shape && !holdsPoints()) {
      forEachRow(setup.table(), (row, unused) -> addGeometry(row, shape.column()));
      return;
    }
    fixes = holdsPoints() ? new Grouping(setup) : null;
    goOnWith(setup.table());
    if (keepOpen) {
      reading.keepOpen(this);
    } else {
      finish();
    }
  }

  public boolean hasTheShapeOf(Table other) {
    Table first = setup.table();
    return other.delimiter() == first.delimiter()
        && other.sample().width() == first.sample().width();
  }

  /** Adds the rows of another file, whose columns are in the same order. */
  public void goOnWith(Table part) {
    if (fixes == null) {
      forEachRow(part, this::addSegment);
    } else {
      forEachFix(part, fixes::add);
    }
  }

  @Override
  public void finish() {
    if (fixes != null) {
      fixes.finish();
    }
    segments.forEach((id, points) -> reading.add(id, layout.coordinates(), points));
  }

  /** Hands on the fixes of a table of points, each as soon as its row has been read. */
  public void follow(Follower follower) {
    follower.start(layout.coordinates());
    Grouping first = new Grouping(setup);
    TimeColumns times = new TimeColumns(setup);
    forEachFix(
        setup.table(),
        row -> {
          if (layout.id().stream().anyMatch(column -> Labels.isNoId(row.text(column)))) {
            reading.drop(Drop.NO_ID, row.line());
            return;
          }
          follower.fix(id(row), row.x, row.y, times.text(row));
          if (first.size() < Thresholds.LIVE_ROWS) {
            first.add(row);
            if (first.size() == Thresholds.LIVE_ROWS) {
              first.finish();
              follower.review();
            }
          }
        });
    if (first.size() < Thresholds.LIVE_ROWS) {
      first.finish();
    }
    follower.review();
  }

  private void forEachRow(Table part, BiConsumer<Row, RowPositions> action) {
    DataRows data = new DataRows(setup);
    RowPositions positions = new RowPositions(setup, part);
    Consumer<Row> inOrder =
        row -> {
          if (data.include(row)) {
            action.accept(row, positions);
          }
        };
    part.rows().forEach(positions::preparer, inOrder);
  }

  private void forEachFix(Table part, Consumer<Row> action) {
    forEachRow(
        part,
        (row, positions) -> {
          positions.complete(row);
          Drop reason = setup.dialect().screen(row, row.x, row.y);
          if (reason != null) {
            reading.drop(reason, row.line());
          } else if (reading.accepts(row.x, row.y, layout.coordinates(), row.line())) {
            action.accept(row);
          }
        });
  }

  private void addSegment(Row row, RowPositions at) {
    double[] ends = {at.number(row, 0), at.number(row, 1), at.number(row, 2), at.number(row, 3)};
    if (reading.accepts(ends[0], ends[1], layout.coordinates(), row.line())
        && reading.accepts(ends[2], ends[3], layout.coordinates(), row.line())) {
      Points points = segments.computeIfAbsent(id(row), id -> new Points());
      reading.checkRoom(points, row.line());
      points.breakLine();
      points.add(ends[0], ends[1]);
      points.add(ends[2], ends[3]);
    }
  }

  private void addGeometry(Row row, int column) {
    geometries++;
    String id = id(row).isEmpty() ? String.valueOf(geometries) : id(row);
    if (Numbers.isMissing(row.text(column))) {
      reading.drop(Drop.NO_COORDINATES, row.line());
    } else {
      Geometries.add(row.text(column), id, reading, row.line());
    }
  }

  private String id(Row row) {
    return String.join("/", layout.id().stream().map(row::text).toList());
  }
}
