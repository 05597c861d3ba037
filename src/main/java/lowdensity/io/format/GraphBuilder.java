package lowdensity.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;
import lowdensity.io.table.Layout;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Position;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.io.table.Table;
import lowdensity.io.table.TableReader;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/**
 * Reads a road graph into one set of segments, from tables or from the {@code .co} and {@code .gr}
 * files of the 9th DIMACS Implementation Challenge. An edge that is listed again, in either
 * direction, is one segment.
 */
final class GraphBuilder {
  static final Pattern DIMACS =
      Pattern.compile("\\s*+(?:c(?:[ \\t][^\\r\\n]*+)?[\\r\\n]\\s*+)*+p (?:aux )?sp ");

  private static final List<String> FROM =
      Header.words(
          "from source u start fromnode fromid fromnodeid startnode sourceid src node1 v1");
  private static final List<String> TO =
      Header.words("to target v end tonode toid tonodeid endnode targetid dst node2 v2");

  /** No plane grid in metres reaches this, and every road graph of the challenge does. */
  private static final double MILLIONTHS = 1e7;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Points vertices = new Points();
  private Coordinates coordinates = Coordinates.PLANE;
  private final Set<Long> edges = new HashSet<>();
  private String columns = "DIMACS";
  private final BitSet used = new BitSet();
  private final Points segments = new Points();

  void readVertices(Input input, Reading reading) throws IOException {
    Text text = input.text();
    if (DIMACS.matcher(text.head()).lookingAt()) {
      readDimacs(
          text,
          reading,
          "v",
          (row, line) ->
              addVertex(
                  row.get(1),
                  Numbers.plainOrMissing(row.get(2), "3", reading, line),
                  Numbers.plainOrMissing(row.get(3), "4", reading, line),
                  reading,
                  line));
      boolean inRange =
          IntStream.range(0, vertices.size())
              .allMatch(i -> Math.abs(vertices.x(i)) <= 180e6 && Math.abs(vertices.y(i)) <= 90e6);
      boolean large =
          IntStream.range(0, vertices.size())
              .anyMatch(
                  i -> Math.max(Math.abs(vertices.x(i)), Math.abs(vertices.y(i))) >= MILLIONTHS);
      coordinates =
          reading
              .options()
              .coordinatesOr(inRange && large ? Coordinates.MICRODEGREES : Coordinates.PLANE);
      return;
    }
    Table table = DelimitedText.open(input, Format.GRAPH, reading);
    LayoutFinder finder = new LayoutFinder(table, reading);
    Layout layout =
        table.header().isEmpty() ? finder.byValues(Format.GRAPH) : finder.byNames(Format.GRAPH);
    if (layout.id().isEmpty() || !(layout.position() instanceof Position.Pair)) {
      throw reading.fault(
          "a vertex file needs the columns id, x and y; name them with --id, --x and --y");
    }
    coordinates = layout.coordinates();
    new TableReader(table, layout, Dialect.PLAIN, reading)
        .readFixes((id, x, y, time, line) -> addVertex(id, x, y, reading, line));
  }

  /** Reads the edges, after the vertices, and adds the graph to the reading. */
  void readEdges(Text text, Reading reading) throws IOException {
    boolean dimacs = DIMACS.matcher(text.head()).lookingAt();
    if (dimacs) {
      readDimacs(text, reading, "a", (row, line) -> addEdge(row, 1, 2, reading, line));
    } else {
      readEdgeTable(text, reading);
    }
    reading.describe(
        "graph (" + columns + "; " + coordinates.name().toLowerCase(Locale.ROOT) + ")");
    reading.add("", coordinates, segments, used.cardinality());
  }

  private void readEdgeTable(Text text, Reading reading) throws IOException {
    String first =
        text.lines().stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    char delimiter = DelimitedText.delimiterOf(first);
    List<String> top = DelimitedRows.split(first, delimiter);
    Header header = new Header(top);
    boolean headed = header.find(FROM) >= 0 && header.find(TO) >= 0;
    int from =
        headed
            ? header.find(FROM)
            : firstEnd(
                DelimitedRows.first(
                    200,
                    text.lines().stream().filter(line -> !line.startsWith("#")).toList(),
                    delimiter),
                reading);
    int to = headed ? header.find(TO) : from + 1;
    columns = "edges in columns " + (from + 1) + " and " + (to + 1);
    Rows rows = new DelimitedRows(text, reading, delimiter, 0);
    for (Row next = rows.next(); next != null; next = rows.next()) {
      List<String> row = next.fields();
      if (row.get(0).startsWith("#")) {
        reading.drop(Drop.NOT_DATA, next.line());
      } else if (row.size() <= Math.max(from, to)) {
        throw reading.fault(
            next.line(),
            String.valueOf(row.size()),
            row.get(row.size() - 1),
            "ends the row too early; is the file cut short?");
      } else if (!(headed && row.equals(top))) {
        addEdge(row, from, to, reading, next.line());
      }
    }
  }

  /** Tells {@code id,from,to} from {@code from,to,weight} by which columns hold vertices. */
  private int firstEnd(List<List<String>> sample, Reading reading) {
    if (sample.isEmpty() || sample.get(0).size() < 3) {
      return 0;
    }
    List<String> first = new Sample(sample).values(0);
    if (!first.stream().allMatch(numbers::containsKey)) {
      return 1;
    }
    // One unknown vertex is a fault in the file, and no sign of the other layout.
    boolean weights = new Sample(sample).values(2).stream().noneMatch(numbers::containsKey);
    if (weights || Set.copyOf(first).size() < first.size()) {
      return 0;
    }
    reading.warn(
        "its edges were read as id,from,to; if they start with from,to, add a header that says so");
    return 1;
  }

  /** Reads the lines of one kind, and holds their number against the problem line. */
  private static void readDimacs(
      Text text,
      Reading reading,
      String kind,
      java.util.function.ObjLongConsumer<List<String>> each)
      throws IOException {
    BufferedReader in = new BufferedReader(text);
    Pattern spaces = Pattern.compile("\\s++");
    String declared = "";
    long count = 0;
    long line = 0;
    for (String content = in.readLine(); content != null; content = in.readLine()) {
      line++;
      text.progress();
      List<String> row = List.of(spaces.split(content.strip(), -1));
      if (row.get(0).equals("p")) {
        declared = row.get(row.size() - 1);
      } else if (row.get(0).equals(kind) && row.size() == 4) {
        each.accept(row, line);
        count++;
      } else if (!row.get(0).equals("c") && !row.get(0).isEmpty()) {
        throw reading.fault(line, "1", content, "is not a line \"" + kind + "\" with three values");
      }
    }
    if (!declared.equals(String.valueOf(count))) {
      throw reading.fault(
          "the problem line declares "
              + Reading.quote(declared)
              + " lines \""
              + kind
              + "\", but there are "
              + count
              + "; is the file cut short?");
    }
  }

  private void addVertex(String id, double x, double y, Reading reading, long line) {
    reading.checkRoom(vertices, line);
    Integer earlier = numbers.putIfAbsent(id, vertices.size());
    if (earlier == null) {
      vertices.add(x, y);
    } else if (vertices.x(earlier) != x || vertices.y(earlier) != y) {
      throw reading.fault(
          line, "the vertex " + Reading.quote(id) + " is listed again at another position");
    }
  }

  private void addEdge(List<String> row, int from, int to, Reading reading, long line) {
    int a = vertex(row, from, reading, line);
    int b = vertex(row, to, reading, line);
    // The odd factor keeps pairs apart, and spreads the hash codes of neighbouring vertices.
    if (!edges.add((((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9E3779B97F4A7C15L)) {
      reading.drop(Drop.MERGED_EDGE, line);
      return;
    }
    if (edges.size() > reading.limits().points()) {
      throw reading.fault(line, reading.limits().pointsExceeded());
    }
    segments.breakLine();
    for (int end : new int[] {a, b}) {
      segments.add(vertices.x(end), vertices.y(end));
      used.set(end);
    }
  }

  private int vertex(List<String> row, int column, Reading reading, long line) {
    Integer number = numbers.get(row.get(column));
    if (number == null) {
      throw reading.fault(
          line,
          String.valueOf(column + 1),
          row.get(column),
          "is no usable vertex of the vertex file; edges are from,to or id,from,to, or have a"
              + " header with from and to");
    }
    return number;
  }
}
