package lowdensity.io.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/** Reads the rows of a table in a known layout, and applies the rules for single rows. */
public final class TableReader {
  private static final Set<String> FALSE =
      Set.of("false", "f", "0", "no", "falsch", "faux", "falso", "onwaar");

  private static final Pattern UNIT =
      Pattern.compile("(?i)deg[a-z_ ]*+|°[NE]?|dd|k?m|met(re|er)s|-|\\[.*]|\\([^\\d]*\\)");

  private static final Pattern POINT =
      Pattern.compile("(?i)POINT ?Z?M? ?\\( *+([^ )]++) ++([^ )]++)[^)]*+\\)");

  /** Takes each usable fix. */
  public interface Fixes {
    void accept(String id, double x, double y, String time, long line);
  }

  private final Reading reading;
  private final Layout layout;
  private final Rows rows;
  private final Numbers numbers;
  private final TimeColumns times;
  private final List<Integer> hemispheres;
  private final int needed;
  private int narrowest = Integer.MAX_VALUE;
  private int width;

  public TableReader(Text text, Reading reading, Layout layout) throws IOException {
    this.reading = reading;
    this.layout = layout;
    rows = new Rows(text, reading, layout.delimiter(), layout.firstRow());
    numbers =
        new Numbers(
            reading.options().spelling().decimal(),
            Layout.values(layout.sample(), layout.geometry()),
            layout.coordinates(),
            layout.delimiter());
    times = new TimeColumns(layout);
    Header header = new Header(layout.header());
    hemispheres = Stream.of("ew", "ns").map(name -> header.find(List.of(name))).toList();
    needed = layout.needed();
    width = layout.header().size();
    reading.describe(layout.describe());
  }

  /** Reads the whole table into tracks. */
  public void read() {
    boolean points =
        layout.geometry().size() == 1
            && Layout.holds(layout.sample(), layout.geometry().get(0), POINT.asMatchPredicate());
    switch (points ? 2 : layout.geometry().size()) {
      case 1 -> readGeometries();
      case 4 -> readSegments();
      default -> {
        Grouping grouping = new Grouping(reading, layout);
        readFixes(grouping);
        grouping.finish();
      }
    }
  }

  /** Hands on the fixes of a table of points, each as soon as its row has been read. */
  public void readFixes(Fixes fixes) {
    for (List<String> row = next(); !row.isEmpty(); row = next()) {
      double x = coordinate(row, 0);
      double y = coordinate(row, 1);
      if (!reading.options().has(ReadOptions.Rule.KEEP_OUTLIERS) && isOutlier(row)) {
        reading.drop(Drop.OUTLIER, rows.line());
      } else if (lacksId(row)) {
        reading.drop(Drop.NO_ID, rows.line());
      } else if (reading.accepts(x, y, layout.coordinates(), rows.line())) {
        fixes.accept(join(row, layout.id(), "/"), x, y, times.text(row), rows.line());
      }
    }
  }

  private void readSegments() {
    Map<String, Points> sets = new LinkedHashMap<>();
    for (List<String> row = next(); !row.isEmpty(); row = next()) {
      double[] ends = {number(row, 0), number(row, 1), number(row, 2), number(row, 3)};
      if (reading.accepts(ends[0], ends[1], layout.coordinates(), rows.line())
          && reading.accepts(ends[2], ends[3], layout.coordinates(), rows.line())) {
        Points points = sets.computeIfAbsent(join(row, layout.id(), "/"), id -> new Points());
        reading.checkRoom(points, rows.line());
        points.breakLine();
        points.add(ends[0], ends[1]);
        points.add(ends[2], ends[3]);
      }
    }
    sets.forEach((id, points) -> reading.add(id, layout.coordinates(), points));
  }

  private void readGeometries() {
    int count = 0;
    for (List<String> row = next(); !row.isEmpty(); row = next()) {
      String wkt = row.get(layout.geometry().get(0));
      String id = join(row, layout.id(), "/");
      count++;
      if (Numbers.isMissing(wkt)) {
        reading.drop(Drop.NO_COORDINATES, rows.line());
      } else {
        Geometries.add(wkt, id.isEmpty() ? String.valueOf(count) : id, reading, rows.line());
      }
    }
  }

  /** The next row of data, checked for its number of fields; empty at the end. */
  private List<String> next() {
    List<String> row = rows.next();
    while (!row.isEmpty() && (row.equals(layout.header()) || isComment(row) || isUnits(row))) {
      reading.drop(Drop.NOT_DATA, rows.line());
      row = rows.next();
    }
    if (row.isEmpty()) {
      return row;
    }
    long line = rows.line();
    width = width == 0 ? row.size() : width;
    // Spreadsheets leave out empty fields at the end, so a short row alone proves nothing.
    if (row.size() < needed
        || (row.size() < Math.min(width, narrowest)
            && rows.line() > layout.firstRow() + 1
            && rows.isCutOff())) {
      throw reading.fault(
          line,
          layout.column(row.size() - 1),
          row.get(row.size() - 1),
          "ends the row, which has "
              + row.size()
              + " of "
              + Math.max(width, needed)
              + " fields; is the file cut short?");
    }
    for (int i = width; i < row.size(); i++) {
      if (!row.get(i).isEmpty()) {
        throw reading.fault(
            line,
            layout.column(i),
            row.get(i),
            "is beyond the "
                + width
                + " columns of the table; is there an unquoted delimiter or decimal comma?");
      }
    }
    narrowest = Math.min(narrowest, row.size());
    return row;
  }

  /** An id may start with #, so a comment is also a row without a number where one belongs. */
  private boolean isComment(List<String> row) {
    if (!row.get(0).startsWith("#") || Numbers.isMissing(row.get(0))) {
      return false;
    }
    List<Integer> geometry = layout.geometry();
    return row.size() < needed
        || (geometry.size() > 1
            && geometry.stream().map(row::get).noneMatch(Numbers::looksNumeric));
  }

  /** The row of units that some servers put under the header. */
  private boolean isUnits(List<String> row) {
    return rows.line() == layout.firstRow() + 1
        && !layout.header().isEmpty()
        && row.size() >= needed
        && layout.geometry().stream().map(row::get).allMatch(UNIT.asMatchPredicate());
  }

  private boolean isOutlier(List<String> row) {
    for (int column : layout.visible()) {
      if (column < row.size() && FALSE.contains(row.get(column).toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  private boolean lacksId(List<String> row) {
    for (int column : layout.id()) {
      if (row.get(column).isEmpty() || row.get(column).equals("NA")) {
        return true;
      }
    }
    return false;
  }

  /** A position: two columns, with a hemisphere each if the table has those; or a point in WKT. */
  private double coordinate(List<String> row, int axis) {
    if (layout.geometry().size() == 1) {
      String wkt = row.get(layout.geometry().get(0));
      Matcher point = POINT.matcher(wkt);
      if (!point.matches() && !Numbers.isMissing(wkt) && !wkt.endsWith("EMPTY")) {
        throw reading.fault(
            rows.line(),
            layout.column(layout.geometry().get(0)),
            wkt,
            "is not a point, as the rows above are");
      }
      return point.matches()
          ? Numbers.plainOrMissing(
              point.group(axis + 1), layout.column(layout.geometry().get(0)), reading, rows.line())
          : Double.NaN;
    }
    int column = hemispheres.get(axis);
    boolean negative = column >= 0 && column < row.size() && row.get(column).matches("[WSws]");
    return negative ? -Math.abs(number(row, axis)) : number(row, axis);
  }

  private static String join(List<String> row, List<Integer> columns, String joint) {
    return columns.size() == 1
        ? row.get(columns.get(0))
        : columns.stream().map(row::get).collect(Collectors.joining(joint));
  }

  private double number(List<String> row, int part) {
    int column = layout.geometry().get(part);
    try {
      return numbers.parse(row.get(column));
    } catch (NumberFormatException e) {
      throw reading.fault(
          rows.line(), layout.column(column), row.get(column), String.valueOf(e.getMessage()));
    }
  }
}
