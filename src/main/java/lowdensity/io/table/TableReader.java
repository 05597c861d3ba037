package lowdensity.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.IsoTimes;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table in a known layout, and applies the rules for single rows. */
public final class TableReader implements Reading.OpenTable {
  /** Takes a table as it arrives. */
  public interface Follower {
    void start(Coordinates coordinates);

    void fix(String id, double x, double y, String time);

    /** Tells that the reading has got tracks of the first rows, or warnings, to look at. */
    void review();
  }

  private final Reading reading;
  private final Layout layout;
  private final Dialect dialect;
  private final Table table;
  private final Sample sample;
  private final TimeColumns times;
  private final List<Integer> hemispheres;
  private final List<Integer> columns;

  /** Of the present file. */
  private Rows rows;

  private Numbers numbers;

  private final Map<String, Points> segments = new LinkedHashMap<>();
  private @Nullable Grouping fixes;

  public TableReader(Table table, Layout layout, Dialect dialect, Reading reading) {
    this.reading = reading;
    this.layout = layout;
    this.dialect = dialect;
    this.table = table;
    sample = table.sample();
    columns = layout.position().columns();
    rows = table.rows();
    numbers = numbersOf(table);
    times = new TimeColumns(layout, sample);
    Header header = new Header(layout.header());
    hemispheres = Stream.of("ew", "ns").map(name -> header.find(List.of(name))).toList();
    reading.describe(layout.describe());
  }

  private Numbers numbersOf(Table part) {
    return new Numbers(
        reading.options().spelling().decimal(),
        part.sample().rows().stream()
            .flatMap(row -> columns.stream().filter(i -> i < row.size()).map(row::get))
            .toList(),
        layout.coordinates(),
        part.delimiter());
  }

  public Layout layout() {
    return layout;
  }

  /** Whether each row is a fix. */
  public boolean holdsPoints() {
    return layout.position() instanceof Position.Shape shape
        ? ShapeColumn.holdsPoints(sample, shape, reading)
        : layout.position() instanceof Position.Pair;
  }

  /** Reads the table into tracks; or, if it is one of several files, keeps it open for the next. */
  public void read(boolean keepOpen) {
    if (layout.position() instanceof Position.Shape shape && !holdsPoints()) {
      readGeometries(shape.column());
      return;
    }
    fixes = holdsPoints() ? new Grouping(table, layout, dialect, reading) : null;
    readRows();
    if (keepOpen) {
      reading.keepOpen(this);
    } else {
      finish();
    }
  }

  public boolean hasTheShapeOf(Table other) {
    return other.delimiter() == table.delimiter() && other.sample().width() == sample.width();
  }

  /** Adds the rows of another file, whose columns are in the same order. */
  public void goOnWith(Table part) {
    rows = part.rows();
    numbers = numbersOf(part);
    readRows();
  }

  private void readRows() {
    if (fixes == null) {
      readSegments();
    } else {
      forEachFix(fixes::add);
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
    Grouping first = new Grouping(table, layout, dialect, reading);
    forEachFix(
        (row, x, y) -> {
          if (lacksId(row)) {
            reading.drop(Drop.NO_ID, row.line());
            return;
          }
          follower.fix(id(row), x, y, times.text(row));
          if (first.size() < Thresholds.LIVE_ROWS) {
            first.add(row, x, y);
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

  private interface RowTaker {
    void take(Row row, double x, double y);
  }

  private void forEachRow(Consumer<Row> action) {
    DataRows data = new DataRows(layout, reading);
    rows.forEach(
        this::preparer,
        row -> {
          if (data.include(row)) {
            action.accept(row);
          }
        });
  }

  /** Parses what is in the usual spelling, and so means the same whatever came before. */
  private Consumer<Row> preparer() {
    IsoTimes iso = new IsoTimes();
    int x = columns.get(0);
    int y = columns.get(Math.min(1, columns.size() - 1));
    int time = layout.time().size() == 1 ? layout.time().get(0) : Integer.MAX_VALUE;
    return row -> {
      row.x = row.decimal(x);
      row.y = row.decimal(y);
      row.time = iso.parse(row.chars(), row.from(time), row.to(time));
    };
  }

  private void forEachFix(RowTaker taker) {
    forEachRow(
        row -> {
          double[] point =
              layout.position() instanceof Position.Shape shape
                  ? ShapeColumn.point(row, shape.column(), layout, reading)
                  : null;
          double x = point == null ? coordinate(row, 0) : point[0];
          double y = point == null ? coordinate(row, 1) : point[1];
          Drop reason = dialect.screen(row, x, y);
          if (reason != null) {
            reading.drop(reason, row.line());
          } else if (reading.accepts(x, y, layout.coordinates(), row.line())) {
            taker.take(row, x, y);
          }
        });
  }

  private void readSegments() {
    forEachRow(
        row -> {
          double[] ends = {number(row, 0), number(row, 1), number(row, 2), number(row, 3)};
          if (reading.accepts(ends[0], ends[1], layout.coordinates(), row.line())
              && reading.accepts(ends[2], ends[3], layout.coordinates(), row.line())) {
            Points points = segments.computeIfAbsent(id(row), id -> new Points());
            reading.checkRoom(points, row.line());
            points.breakLine();
            points.add(ends[0], ends[1]);
            points.add(ends[2], ends[3]);
          }
        });
  }

  private void readGeometries(int column) {
    AtomicInteger count = new AtomicInteger();
    forEachRow(
        row -> {
          String id = id(row);
          count.incrementAndGet();
          if (Numbers.isMissing(row.text(column))) {
            reading.drop(Drop.NO_COORDINATES, row.line());
          } else {
            Geometries.add(
                row.text(column), id.isEmpty() ? String.valueOf(count) : id, reading, row.line());
          }
        });
  }

  private boolean lacksId(Row row) {
    return layout.id().stream().anyMatch(column -> Labels.isNoId(row.text(column)));
  }

  /** With its hemisphere, if the table has a column for that. */
  private double coordinate(Row row, int axis) {
    int column = hemispheres.get(axis);
    boolean negative = column >= 0 && row.text(column).matches("[WSws]");
    return negative ? -Math.abs(number(row, axis)) : number(row, axis);
  }

  private String id(Row row) {
    return layout.id().stream().map(row::text).collect(Collectors.joining("/"));
  }

  private double numberOrDegrees(Row row, int column, String letters) {
    char[] chars = row.chars();
    int from = row.from(column);
    int to = row.to(column);
    boolean lettered =
        layout.coordinates() == Coordinates.DEGREES
            && to > from
            && (chars[from] > '9' || chars[to - 1] > '9');
    double degrees = lettered ? Numbers.withHemisphere(row.text(column), letters) : Double.NaN;
    return Double.isNaN(degrees) ? numbers.parse(chars, from, to) : degrees;
  }

  private double number(Row row, int part) {
    double ahead = part == 0 ? row.x : part == 1 ? row.y : Double.NaN;
    if (!Double.isNaN(ahead) && numbers.hasPoint()) {
      return ahead;
    }
    int column = columns.get(part);
    try {
      return numberOrDegrees(row, column, part % 2 == 0 ? "EW" : "NS");
    } catch (NumberFormatException e) {
      throw reading.fault(
          row.line(),
          layout.column(column),
          row.text(column),
          row.text(column).startsWith("[")
              ? "is a list; make a row of each of its points first, as with unnest in SQL or"
                  + " explode in pandas"
              : String.valueOf(e.getMessage()));
    }
  }
}
