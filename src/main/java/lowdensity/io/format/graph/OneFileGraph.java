package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedText;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.io.table.Table;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;

/**
 * A graph in one text: the numbers of vertices and of edges, the vertices, and then the edges.
 *
 * @param edges −1 if their number stands just before them
 * @param above the number of lines before the first vertex
 */
record OneFileGraph(long vertices, long edges, int above) {
  private static final String COUNTS = "\\s*+\\d{1,10}+([\\s,;]++\\d{1,10}+)?[\\s,;]*+";

  /** Empty unless the text starts with counts. */
  static Optional<OneFileGraph> of(Input input) throws IOException {
    List<String> lines = input.text().lines();
    int[] top =
        IntStream.range(0, lines.size()).filter(at -> isRow(lines.get(at))).limit(3).toArray();
    if (top.length < 3 || !lines.get(top[0]).matches(COUNTS)) {
      return Optional.empty();
    }
    boolean twoLines =
        words(lines.get(top[0])).size() == 1
            && lines.get(top[1]).matches("\\s*+\\d{1,10}+[\\s,;]*+");
    List<String> counts =
        words(lines.get(top[0]).strip() + " " + (twoLines ? lines.get(top[1]) : "-1"));
    return Optional.of(
        new OneFileGraph(
            Long.parseLong(counts.get(0)), Long.parseLong(counts.get(1)), top[twoLines ? 2 : 1]));
  }

  /** A track may start with its number of points too, or with a point of whole numbers. */
  static boolean is(Input input) throws IOException {
    // A quick look, since every file of a folder of tracks comes by here.
    boolean counted =
        input
            .head()
            .lines()
            .filter(OneFileGraph::isRow)
            .limit(1)
            .anyMatch(line -> line.matches(COUNTS));
    OneFileGraph graph = counted && !input.isLive() ? of(input).orElse(null) : null;
    return graph != null && graph.vertices > 1 && graph.fits(input.text().lines());
  }

  private boolean fits(List<String> lines) {
    List<List<String>> rows =
        lines.stream().skip(above).filter(OneFileGraph::isRow).map(OneFileGraph::words).toList();
    List<List<String>> after = rows.stream().skip(vertices + (edges < 0 ? 1 : 0)).toList();
    boolean edgesFollow =
        after.isEmpty()
            ? rows.size() < vertices && 2 * edges >= vertices
            : after.stream()
                .allMatch(
                    row -> row.size() > 1 && String.join(" ", row.subList(0, 2)).matches(COUNTS));
    if (edges < 0) {
      return edgesFollow && rows.get((int) vertices).size() == 1;
    } else if (rows.get(0).size() != 2
        || lines.stream().limit(above).filter(OneFileGraph::isRow).count() == 2) {
      return edgesFollow;
    }
    // The counts look like the first point of a track, unless they add up or lie far from it.
    boolean far =
        rows.get(0).get(0).contains(".")
            && Math.abs(Numbers.roughly(rows.get(0).get(0)) / (double) vertices - 1) > 0.1;
    return edgesFollow
        && (far
            || (rows.size() == vertices + edges
                && after.stream()
                    .flatMap(List::stream)
                    .allMatch(
                        end ->
                            Numbers.roughly(end) <= (double) vertices || after.get(0).size() > 2)));
  }

  private static boolean isRow(String line) {
    return !line.isBlank() && !GraphTable.isComment(line);
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("[\\s,;]++"));
  }

  void read(Input input, Reading reading) throws IOException {
    char delimiter = DelimitedText.delimiterOf(input.text().lines().get(above).replace('\t', ' '));
    // FMI's comments give it away, and its columns are fixed.
    boolean fmi = input.head().matches("(?s)#.*# Type ?:.*");
    Rows rows =
        new GraphTable(List.of(), delimiter, above, List.of(), new Sample(List.of()))
            .rows(input, reading);
    Table first = Table.of(List.of(), next(vertices, rows, reading), delimiter, false);
    VertexList list = new VertexList(reading);
    Coordinates coordinates =
        new VertexTable(
                top(first, fmi ? Header.words("id osm lat lon") : List.of(), vertices),
                false,
                reading)
            .read(first.rows(), list);
    GraphBuilder graph = new GraphBuilder(reading, list);
    graph.indexVertices();
    Row count = edges < 0 ? next(1, rows, reading).next() : null;
    long declared = count == null ? edges : (long) Numbers.roughly(count.text(0));
    Table second = Table.of(List.of(), rows, delimiter, false);
    new EdgeTable(top(second, fmi ? Header.words("source target") : List.of(), declared), reading)
        .read(second.rows(), graph, coordinates);
  }

  private GraphTable top(Table part, List<String> names, long count) {
    return new GraphTable(names, part.delimiter(), above, List.of("" + count), part.sample());
  }

  /** So many further rows, without the comments. */
  private static Rows next(long count, Rows rows, Reading reading) {
    long[] left = {count};
    return () -> {
      Row row = left[0]-- > 0 ? rows.next() : null;
      for (; row != null && GraphRows.isComment(row); row = rows.next()) {
        reading.drop(Drop.NOT_DATA, row.line());
      }
      return row;
    };
  }
}
