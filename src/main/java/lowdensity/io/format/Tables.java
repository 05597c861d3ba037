package lowdensity.io.format;

import java.util.List;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;
import lowdensity.io.table.Layout;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Position;
import lowdensity.io.table.RowChoice;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import lowdensity.io.table.TableReader;
import lowdensity.track.Coordinates;

/** The way from a table of any format into the reading, with its publisher's dialect. */
public final class Tables {
  /** In the Athens files a curve is a run of one object, trajectory and date. */
  private static final Dialect ATHENS =
      new Dialect() {
        @Override
        public DateOrder dates() {
          return DateOrder.DMY;
        }

        @Override
        public boolean curvesAreRuns() {
          return true;
        }
      };

  private Tables() {}

  /** Reads a table whose columns have names, such as a Parquet file's. */
  public static void read(Format format, List<String> names, Rows rows, Reading reading) {
    Table table = Table.of(names, new RowChoice(names, reading).of(rows));
    reader(table, new LayoutFinder(table, reading).byNames(format), reading).read();
  }

  /**
   * Reads point features as a table of fixes. Each row holds the attributes that {@code names}
   * lists, and then x and y.
   */
  static void readPoints(
      Format format, List<String> names, Rows rows, Coordinates coordinates, Reading reading) {
    Table table =
        Table.of(
            Stream.concat(names.stream(), Stream.of("point x", "point y")).toList(),
            new RowChoice(names, reading).of(rows));
    Position position = new Position.Pair(names.size(), names.size() + 1);
    Layout layout = new LayoutFinder(table, reading).around(format, position, coordinates);
    ReadOptions options = reading.options();
    // A layer of points is as often a set of places as a track.
    if (layout.time().isEmpty()
        && options.columns().time() == null
        && !options.has(Rule.KEEP_ORDER)
        && table.sample().size() > 1) {
      reading.warn(
          Warning.of(Warning.Kind.ORDER, "its points have no time, so they may be no track")
              .when("to name what orders them", Setting.named("time"))
              .when("to join them as they are listed", Setting.of("time", "none")));
    }
    reader(table, layout, reading).read();
  }

  public static TableReader reader(Table table, Layout layout, Reading reading) {
    return new TableReader(table, layout, dialect(layout, reading), reading);
  }

  private static Dialect dialect(Layout layout, Reading reading) {
    Header header = new Header(layout.header());
    if (layout.format() == Format.ATHENS) {
      return ATHENS;
    }
    return Ais.wrote(header) ? new Ais(header, reading) : new Movebank(header, reading.options());
  }
}
