package lowdensity.io.table;

import java.util.List;
import java.util.function.Consumer;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.IsoTimes;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import org.locationtech.jts.geom.Point;

/** Reads the coordinates in the rows of one file. */
final class RowPositions {
  private final TableSetup setup;
  private final Layout layout;
  private final List<Integer> columns;
  private final int[] hemispheres;
  private final Numbers numbers;

  RowPositions(TableSetup setup, Table part) {
    this.setup = setup;
    layout = setup.layout();
    columns = layout.position().columns();
    hemispheres = new int[] {setup.header().find("ew"), setup.header().find("ns")};
    List<String> sample =
        part.sample().rows().stream()
            .flatMap(row -> columns.stream().filter(i -> i < row.size()).map(row::get))
            .toList();
    DecimalMark stated = setup.options().spelling().decimal();
    numbers = new Numbers(stated, sample, layout.coordinates(), part.delimiter());
  }

  /** Parses what is in the usual spelling, and so means the same whatever came before. */
  Consumer<Row> preparer() {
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

  /** Gives a prepared row the x and y of its point, whatever their spelling; NaN if it has none. */
  void complete(Row row) {
    if (layout.position() instanceof Position.Shape shape) {
      readPoint(row, shape.column());
    } else if (layout.position() instanceof Position.Ends) {
      row.x = number(row, 0);
      row.y = number(row, 1);
      row.x2 = number(row, 2);
      row.y2 = number(row, 3);
    } else {
      row.x = signed(row, 0);
      row.y = signed(row, 1);
    }
  }

  private double signed(Row row, int axis) {
    double value = number(row, axis);
    int column = hemispheres[axis];
    return column >= 0 && row.text(column).matches("[WSws]") ? -Math.abs(value) : value;
  }

  private void readPoint(Row row, int column) {
    String text = row.text(column);
    Geometries.Parsed parsed =
        Numbers.isMissing(text) ? null : Geometries.parse(text, setup.reading(), row.line());
    if (parsed == null || parsed.geometry().isEmpty()) {
      row.x = Double.NaN;
      row.y = Double.NaN;
    } else if (parsed.geometry() instanceof Point point
        && parsed.coordinates() == layout.coordinates()) {
      row.x = point.getX();
      row.y = point.getY();
    } else {
      throw setup.fault(row, column, "is not a point in the same system, as the rows above are");
    }
  }

  /** The value of one of the position's columns, in a prepared row. */
  private double number(Row row, int part) {
    double prepared = part == 0 ? row.x : part == 1 ? row.y : Double.NaN;
    if (numbers.hasPoint() && !Double.isNaN(prepared)) {
      return prepared;
    }
    int column = columns.get(part);
    try {
      return numbers.coordinate(row.chars(), row.from(column), row.to(column), part % 2 == 0);
    } catch (NumberFormatException e) {
      throw setup.fault(row, column, String.valueOf(e.getMessage()));
    }
  }
}
