package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedText;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.io.table.Table;
import lowdensity.track.Coordinates;

/**
 * A graph in one text: the numbers of vertices and of edges, the vertices, and then the edges.
 *
 * @param edges −1 if their number stands just before them, or nowhere
 * @param above the number of lines up to the counts' last
 * @param likeAPoint whether the two counts share a line, as coordinates would
 */
record OneFileGraph(long vertices, long edges, int above, boolean likeAPoint) {
  /** Comments, and then one or two counts. */
  private static final Pattern TOP =
      Pattern.compile(
          "(?:\\h*+(?:[#%].*+)?\\R)*+\\h*+(\\d{1,10})(?:([\\s,;]++)(\\d{1,10}))?[\\h,;]*+\\R");

  /** Empty unless the text starts with counts. */
  static Optional<OneFileGraph> of(Input input) throws IOException {
    Matcher top = TOP.matcher(input.text().head());
    if (input.isLive() || !top.lookingAt()) {
      return Optional.empty();
    }
    long edges = top.group(3) == null ? -1 : Long.parseLong(top.group(3));
    boolean oneLine = edges >= 0 && top.group(2).matches("\\V++");
    int above = (int) top.group().lines().count();
    return Optional.of(new OneFileGraph(Long.parseLong(top.group(1)), edges, above, oneLine));
  }

  /** A track may start with its number of points too, or with a point of whole numbers. */
  static boolean is(Input input) throws IOException {
    OneFileGraph graph = of(input).orElse(null);
    return graph != null && graph.vertices > 1 && graph.fits(input.text().lines());
  }

  private boolean fits(List<String> lines) {
    List<double[]> rows = GraphTable.rowLines(lines, above).map(OneFileGraph::numbers).toList();
    boolean counted = edges < 0 && rows.size() > vertices && rows.get((int) vertices).length == 1;
    List<double[]> after = rows.stream().skip(vertices + (counted ? 1 : 0)).toList();
    boolean edgesFollow =
        after.isEmpty()
            ? !rows.isEmpty() && rows.size() < vertices && 2 * edges >= vertices
            : after.stream().allMatch(row -> row.length > 1 && row[0] % 1 == 0 && row[1] % 1 == 0);
    if (!edgesFollow) {
      return false;
    } else if (edges < 0) {
      return counted || DoubleStream.of(rows.get(0)).anyMatch(value -> value % 1 != 0);
    }
    // What looks like a track's first point must lie far from the next, or add up as counts do.
    double next = rows.get(0)[0];
    return !(likeAPoint && rows.get(0).length == 2)
        || (next % 1 != 0
            && Math.abs(next - (double) vertices) > Thresholds.FAR_FROM_COUNT * (double) vertices)
        || (after.size() == edges
            && after.stream().allMatch(row -> Math.max(row[0], row[1]) <= (double) vertices));
  }

  private static double[] numbers(String line) {
    return Stream.of(line.strip().replaceFirst("[,;]++$", "").split("[\\s,;]++", -1))
        .mapToDouble(Numbers::roughly)
        .toArray();
  }

  void read(Input input, Reading reading) throws IOException {
    String firstRow = GraphTable.rowLines(input.text().lines(), above).findFirst().orElse("");
    char delimiter = DelimitedText.delimiterOf(firstRow.replace('\t', ' '));
    // FMI's comments give it away, and its columns are fixed.
    boolean fmi = input.head().matches("(?s)(#.*)?# Type ?:.*");
    Rows rows =
        new GraphTable(List.of(), delimiter, above, List.of(), new Sample(List.of()))
            .rows(input, reading);
    Table first = Table.of(List.of(), next(vertices, rows, reading), delimiter, false);
    GraphTable ofVertices =
        top(first, fmi ? Header.words("id osm lat lon") : List.of(), List.of("" + vertices));
    VertexList list = new VertexList(reading);
    Coordinates coordinates = new VertexTable(ofVertices, false, reading).read(first.rows(), list);
    GraphBuilder graph = new GraphBuilder(reading, list);
    graph.indexVertices();
    // The next row is the first edge, unless it is the number of edges.
    Row row = GraphRows.nextData(rows, List.of(), reading);
    List<String> declared = edges < 0 ? List.of() : List.of("" + edges);
    Deque<Row> firstEdge = new ArrayDeque<>();
    if (row != null && edges < 0 && row.size() == 1) {
      declared = row.fields();
    } else if (row != null) {
      firstEdge.add(row.copy());
    }
    Rows taken = firstEdge::poll;
    Table second = Table.of(List.of(), taken.before(rows), delimiter, false);
    new EdgeTable(top(second, fmi ? Header.words("source target") : List.of(), declared), reading)
        .read(second.rows(), graph, coordinates);
  }

  private GraphTable top(Table part, List<String> names, List<String> counts) {
    return new GraphTable(names, part.delimiter(), above, counts, part.sample());
  }

  /** So many further rows, without the comments. */
  private static Rows next(long count, Rows rows, Reading reading) {
    long[] left = {count};
    return () -> left[0]-- > 0 ? GraphRows.nextData(rows, List.of(), reading) : null;
  }
}
