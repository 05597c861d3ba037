package lowdensity.io.table;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.source.Source;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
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
  private final Grouping fixes;
  private String folder = "";
  private int geometries;

  public TableReader(TableSetup setup) {
    this.setup = setup;
    reading = setup.reading();
    layout = setup.layout();
    reading.describe(layout.describe());
    fixes = new Grouping(setup);
  }

  public Layout layout() {
    return layout;
  }

  /** Whether each row is a fix. */
  public boolean holdsPoints() {
    if (layout.position() instanceof Position.Shape shape) {
      Optional<Geometries.Parsed> first = setup.table().sample().geometry(shape.column(), reading);
      return first.isPresent() && first.get().geometry() instanceof Point;
    }
    return layout.position() instanceof Position.Pair;
  }

  /** Reads the table into tracks; or, if it is one of several files, keeps it open for the next. */
  public void read(boolean keepOpen) {
    if (layout.position() instanceof Position.Shape shape && !holdsPoints()) {
      forEachRow(setup.table(), (row, unused) -> addGeometry(row, shape.column()));
      return;
    }
    if (setup.holdsSegments()) {
      SegmentEnds.of(setup).questionPositions();
    }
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
    Source file = reading.source();
    if (folder.equals(file.folder()) && !file.isPart() && !setup.options().has(Rule.JOIN_FILES)) {
      fixes.breaks.add(Breaks.Kind.FILE, 0);
    }
    folder = file.folder();
    forEachFix(part, fixes::add);
  }

  @Override
  public void finish() {
    fixes.finish();
  }

  /** Hands on the fixes of a table of points, each as soon as its row has been read. */
  public void follow(Follower follower) {
    follower.start(layout.coordinates());
    TimeColumns times = new TimeColumns(setup);
    forEachFix(
        setup.table(),
        row -> {
          if (layout.id().stream().anyMatch(column -> Labels.isNoId(row.text(column)))) {
            reading.drop(Drop.NO_ID, row.line());
            return;
          }
          follower.fix(id(row), row.x, row.y, times.text(row));
          if (fixes.size() < Thresholds.LIVE_ROWS) {
            fixes.add(row);
            if (fixes.size() == Thresholds.LIVE_ROWS) {
              fixes.finish();
              follower.review();
            }
          }
        });
    if (fixes.size() < Thresholds.LIVE_ROWS) {
      fixes.finish();
    }
    follower.review();
  }

  private void forEachRow(Table part, BiConsumer<Row, RowPositions> action) {
    DataRows data = new DataRows(setup, fixes.breaks);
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
          if (Double.isNaN(row.x) && layout.used().map(row::text).allMatch(Numbers::isMissing)) {
            fixes.breaks.add(Breaks.Kind.ODD_ROW, 1);
          }
          if (reason != null) {
            reading.drop(reason, row.line());
          } else if (accepts(row.x, row.y, row)
              && (!setup.holdsSegments() || accepts(row.x2, row.y2, row))) {
            action.accept(row);
          }
        });
  }

  private boolean accepts(double x, double y, Row row) {
    return reading.accepts(x, y, layout.coordinates(), row.line());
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
