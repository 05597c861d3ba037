package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lowdensity.io.format.Input;
import lowdensity.io.reading.ReadOptions.Columns;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.source.Source;
import lowdensity.io.table.Header;
import lowdensity.io.table.PositionColumns;

/** Tells a file of vertices or edges that has come alone, and would pass for a curve. */
final class VertexOrEdgeFile {
  /** To search a larger folder for each of its files would take too long. */
  private static final int LARGEST_FOLDER = 200;

  private final Source source;
  private final GraphTable table;
  private final Header header;

  private VertexOrEdgeFile(Source source, GraphTable table) {
    this.source = source;
    this.table = table;
    header = new Header(table.header());
  }

  static boolean is(Input input) throws IOException {
    Source source = input.source();
    if (source.fileName().matches("(?s).*\\.(cnode|cedge)(\\.txt)?")) {
      return true;
    }
    boolean named = GraphFiles.TABLES.saysVertices(source) || GraphFiles.TABLES.saysEdges(source);
    if (input.isLive()
        || !GraphFiles.TABLES.isEligible(source)
        || !startsAsTable(input.head(), named)) {
      return false;
    }
    VertexOrEdgeFile half =
        new VertexOrEdgeFile(
            source,
            GraphTable.of(
                input, names -> hasPositions(names) || EdgeEnds.areNamedIn(names, List.of())));
    return half.table.sample().size() > 0 && (half.isEdges() || half.isVertices());
  }

  /** A quick look, since every file of a folder of tracks comes by here. */
  private static boolean startsAsTable(String head, boolean named) {
    String first =
        head.lines().filter(line -> !line.matches("\\s*+([#%].*)?")).findFirst().orElse("");
    return first.length() < 1000
        && !first.matches("[<{\\[].*")
        && (named
            || first.matches("\\d++[,; \\t]++\\d++([,; \\t]++[\\d.]++){1,2}\\s*+")
            || first.matches("(?i).*(node|vertex|osmid|source|from|\\bu\\b).*"));
  }

  private static boolean hasPositions(List<String> names) {
    return PositionColumns.find(new Header(names), Columns.DETECT).isPresent();
  }

  private boolean isEdges() {
    if (hasPositions(table.header()) || table.geometryColumn() >= 0) {
      return false;
    } else if (!table.header().isEmpty()) {
      // A wide table of trips has a start and an end too.
      return EdgeEnds.areNamedIn(table.header(), List.of())
          && (table.width() <= 4 || GraphFiles.TABLES.saysEdges(source));
    } else if (GraphFiles.TABLES.saysEdges(source)) {
      // Four fractions would be whole segments.
      return table.isWhole(1) && (table.isWhole(0) || table.isWhole(2));
    }
    return table.sample().size() >= Thresholds.ROWS_FOR_A_GRAPH
        && ((table.isUnique(0) && joinsVertices(1))
            || (table.width() == 3 && joinsVertices(0) && !table.sample().rises(2)));
  }

  /**
   * Whether two columns hold pairs of the same whole numbers, with no pair twice and no loop. The x
   * and y of a track in pixels can do that too, but they are far apart for the track's steps.
   */
  private boolean joinsVertices(int first) {
    if (!table.isWhole(first) || !table.isWhole(first + 1)) {
      return false;
    }
    double[] from = table.sample().numbers(first);
    double[] to = table.sample().numbers(first + 1);
    Set<String> shared = new HashSet<>(table.sample().values(first));
    int distinct = shared.size();
    shared.retainAll(new HashSet<>(table.sample().values(first + 1)));
    long pairs =
        IntStream.range(0, from.length)
            .filter(i -> from[i] != to[i] && from[i] >= 0 && to[i] >= 0)
            .mapToObj(i -> List.of(from[i], to[i]))
            .distinct()
            .count();
    long near =
        IntStream.range(1, from.length)
            .filter(
                i ->
                    Math.abs(from[i] - to[i])
                        <= Thresholds.NEIGHBOURING_NUMBERS
                            * (Math.abs(from[i] - from[i - 1]) + Math.abs(to[i] - to[i - 1])))
            .count();
    return pairs >= Thresholds.PROPER_EDGES * from.length
        && Thresholds.EDGES_AT_A_VERTEX * distinct >= from.length
        && Thresholds.EDGES_AT_A_VERTEX * shared.size() >= distinct
        && 2 * near >= from.length;
  }

  /** The track of one node of a simulation is node_7, and has times. */
  private boolean isVertices() throws IOException {
    boolean named =
        GraphFiles.TABLES.saysVertices(source)
            && !source.fileName().matches("(?s).*node\\W?_?\\d.*");
    if (header
        .columns()
        .map(header::name)
        .anyMatch(name -> name.matches("t|.*(time|date|frame|seq|order|step).*"))) {
      return false;
    } else if (named && hasEdgesBeside()) {
      return true;
    } else if (table.header().isEmpty()) {
      return named && table.width() >= 3 && table.isWhole(0) && table.isUnique(0);
    }
    int key = header.find(VertexTable.KEYS);
    return key >= 0
        && table.isUnique(key)
        && hasPositions(table.header())
        && table.sample().holds(key, value -> named || !header.name(key).equals("id"))
        && (table.geometryColumn() < 0
            || table.sample().holds(table.geometryColumn(), value -> value.contains("POINT")));
  }

  private boolean hasEdgesBeside() throws IOException {
    List<Source> folder = new ArrayList<>(source.siblings());
    folder.add(source);
    return folder.size() <= LARGEST_FOLDER
        && GraphFiles.TABLES.pairs(folder, false).containsValue(List.of(source));
  }
}
