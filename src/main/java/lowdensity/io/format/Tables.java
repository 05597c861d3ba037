package lowdensity.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import lowdensity.io.table.TableReader;
import lowdensity.io.table.TableSetup;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;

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
    Table table = table(names, rows, ',', false, reading);
    read(table, () -> new LayoutFinder(table, reading).byNames(format), reading);
  }

  /**
   * The table of a file's rows: with the columns that its folders give, and without the rows that
   * are not chosen.
   */
  public static Table table(
      List<String> header, Rows rows, char delimiter, boolean live, Reading reading) {
    Map<String, String> keys = reading.keys();
    keys.keySet().removeAll(header);
    List<String> names =
        header.isEmpty() ? header : Stream.concat(header.stream(), keys.keySet().stream()).toList();
    Rows all =
        names.size() == header.size() ? rows : changed(rows, row -> withKeys(row, header, keys));
    return Table.of(names, new RowChoice(names, reading).of(all), delimiter, live);
  }

  private static Row withKeys(Row row, List<String> header, Map<String, String> keys) {
    // A row that is cut short, a repeated header or a comment is left for the checks.
    if ((row.isCutOff() || row.size() == 1) && row.size() < header.size()) {
      return row;
    }
    List<String> fields = new ArrayList<>(row.fields());
    fields.addAll(Collections.nCopies(Math.max(0, header.size() - fields.size()), ""));
    fields.addAll(header.size(), row.is(header) ? keys.keySet() : keys.values());
    return Row.of(fields, row.line());
  }

  private static Rows changed(Rows rows, UnaryOperator<Row> change) {
    return () -> {
      Row row = rows.next();
      return row == null ? null : change.apply(row);
    };
  }

  /** Reads a table by itself, or adds it to the one that earlier files began. */
  public static void read(Table table, Supplier<Layout> layout, Reading reading) {
    if (reading.isInAPart() && table.sample().size() == 0) {
      reading.drops().add(Drop.EMPTY_FILE, 1);
    } else if (table.header().isEmpty()
        && !reading.keys().isEmpty()
        && !reading.options().has(Rule.JOIN_FILES)) {
      // Without a header the folders cannot become columns, and one of them may be the id.
      reader(table, layout.get(), reading).read(false);
    } else if (!(reading.openTable() instanceof TableReader open)) {
      reader(table, layout.get(), reading).read(reading.isInAPart());
    } else if (table.header().isEmpty() && !open.hasTheShapeOf(table)) {
      throw notOneTable("its rows have another form than those of the files before it", reading);
    } else if (!open.layout().header().written.isEmpty()
        && !table.header().isEmpty()
        && layout.get().coordinates() != open.layout().coordinates()) {
      throw notOneTable("it has another kind of coordinates than the files before it", reading);
    } else {
      open.goOnWith(inOrderOf(open.layout(), table, layout, reading));
    }
  }

  /** A partitioned folder may gain a column, as long as the same ones make the curves. */
  private static Table inOrderOf(Layout first, Table part, Supplier<Layout> own, Reading reading) {
    List<String> header = first.header().written;
    List<String> names = part.header();
    if (names.equals(header)) {
      return part;
    }
    boolean fits =
        names.size() == header.size()
            || (!reading.options().has(Rule.JOIN_FILES)
                && !names.isEmpty()
                && own.get().describe().equals(first.describe())
                && Movebank.columnsIn(names).equals(Movebank.columnsIn(header)));
    if (!fits
        || !(names.size() > header.size() ? names.containsAll(header) : header.containsAll(names))
        || Set.copyOf(names).size() < names.size()) {
      String before = ", but the files before it have " + Layers.quoted(header);
      throw notOneTable("its columns are " + Layers.quoted(names) + before, reading);
    }
    Rows rows = changed(part.rows(), row -> reordered(row, names, header, reading));
    return Table.of(header, rows, part.delimiter(), false);
  }

  private static Row reordered(Row row, List<String> from, List<String> to, Reading reading) {
    if (row.size() > from.size() || (row.isCutOff() && row.size() < from.size())) {
      throw reading.fault(
          row.line(), "the row has " + row.size() + " fields, and the header " + from.size());
    }
    return Row.of(
        to.stream().map(from::indexOf).map(at -> at < 0 ? "" : row.text(at)).toList(), row.line());
  }

  private static BadInputException notOneTable(String why, Reading reading) {
    return reading.fault(why + ", so they are not one table; give --no-join-files");
  }

  /**
   * Reads point features as a table of fixes. Each row holds the attributes that {@code names}
   * lists, and then x and y.
   */
  static void readPoints(
      Format format, List<String> names, Rows rows, Coordinates coordinates, Reading reading) {
    List<String> header = Stream.concat(names.stream(), Stream.of("point x", "point y")).toList();
    Table table = table(header, rows, ',', false, reading);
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
    read(table, () -> layout, reading);
  }

  public static TableReader reader(Table table, Layout layout, Reading reading) {
    return new TableReader(new TableSetup(table, layout, dialect(layout, reading), reading));
  }

  private static Dialect dialect(Layout layout, Reading reading) {
    Header header = layout.header();
    if (layout.format() == Format.ATHENS) {
      return ATHENS;
    }
    return Ais.wrote(header) ? new Ais(header, reading) : new Movebank(header, reading.options());
  }
}
