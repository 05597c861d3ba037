package lowdensity.io.format.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import lowdensity.io.format.Vertices;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Row;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Network;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Makes a network of a graph's edges, in whichever format they come. An edge follows its geometry
 * where it has one, and is otherwise straight.
 */
final class GraphBuilder {
  private final Reading reading;
  private final VertexList list;
  private final Network network = new Network();
  private final Envelope ofGeometries = new Envelope();
  private Vertices vertices = new Vertices(new long[0]);
  private boolean anyStraight;

  /** Edges between rows wait until all show where those are counted from: two ends and a line. */
  private final LongArrayList waiting = new LongArrayList();

  /** Faults name the file of this reading, which holds the edges. */
  GraphBuilder(Reading reading, VertexList list) {
    this.reading = reading;
    this.list = list;
  }

  /** To be called when all vertices are listed, and before the first straight edge. */
  void indexVertices() {
    vertices = list.index();
  }

  boolean hasVertex(String id) {
    return vertices.find(list.keys().find(id)) >= 0;
  }

  /** The distance between two vertices; NaN if one is unknown. */
  double distance(String from, String to) {
    if (list.rowsWithoutIds == 0) {
      return distance(list.keys().find(from), list.keys().find(to));
    }
    // It is not known yet whether the rows count from 0 or from 1.
    double a = Numbers.roughly(from);
    double b = Numbers.roughly(to);
    return IntStream.range(0, a % 1 == 0 && b % 1 == 0 ? 2 : 0)
        .mapToDouble(first -> distance((long) a - first, (long) b - first))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private double distance(long from, long to) {
    int a = vertices.find(from);
    int b = vertices.find(to);
    return a < 0 || b < 0
        ? Double.NaN
        : Math.hypot(vertices.x(a) - vertices.x(b), vertices.y(a) - vertices.y(b));
  }

  /** Adds the straight edge between the vertices in two columns; the hint ends a fault. */
  void addEdge(Row row, int from, int to, String hint) {
    if (list.rowsWithoutIds > 0) {
      waiting.addAll(LongList.of(rowNumber(row, from, hint), rowNumber(row, to, hint), row.line()));
    } else {
      addStraight(vertex(row, from, hint), vertex(row, to, hint), row.line());
    }
  }

  private long rowNumber(Row row, int column, String hint) {
    // NumPy writes 7 as 7.000e+00.
    double number = Numbers.roughly(row.text(column));
    if (number % 1 != 0 || number < 0 || number > (double) list.rowsWithoutIds) {
      throw unknown(row, column, hint);
    }
    return (long) number;
  }

  private void addWaiting() {
    if (waiting.isEmpty()) {
      return;
    }
    LongSummaryStatistics ends =
        IntStream.range(0, waiting.size())
            .filter(i -> i % 3 < 2)
            .mapToLong(waiting::getLong)
            .summaryStatistics();
    long first = Math.min(1, ends.getMin());
    boolean reachLast = ends.getMax() - first + 1 >= list.rowsWithoutIds;
    if (!reachLast && first == 1) {
      throw reading.fault(
          "the edges do not show whether the vertices' rows count from 0 or from 1; give the"
              + " vertices a first column of ids");
    } else if (!reachLast && reading.options().columns().id() == null) {
      String seen = "no edge reaches the last vertex, so some rows may be no vertices";
      reading.warn(
          Warning.of(Warning.Kind.CONTENT, seen).when("if all are", Setting.of("id", "none")));
    }
    for (int i = 0; i < waiting.size(); i += 3) {
      addEdge(waiting.getLong(i) - first, waiting.getLong(i + 1) - first, waiting.getLong(i + 2));
    }
  }

  /** Adds the straight edge between the vertices with these keys. */
  void addEdge(long from, long to, long line) {
    addStraight(vertex(from, line), vertex(to, line), line);
  }

  private int vertex(Row row, int column, String hint) {
    int vertex = vertices.find(list.keys().find(row, column));
    if (vertex < 0) {
      throw unknown(
          row, column, hint.isEmpty() ? "" : hint + "; if they name rows, give --id none");
    }
    return vertex;
  }

  private BadInputException unknown(Row row, int column, String hint) {
    return GraphRows.fault(reading, row, column, "is no usable vertex of the vertex file" + hint);
  }

  private int vertex(long key, long line) {
    int vertex = vertices.find(key);
    if (vertex < 0) {
      String id = Reading.quote(list.keys().id(key));
      throw reading.fault(line, "an edge ends at " + id + ", which is no node with a position");
    }
    return vertex;
  }

  private void addStraight(int a, int b, long line) {
    anyStraight = true;
    addSegment(vertices.x(a), vertices.y(a), vertices.x(b), vertices.y(b), line);
  }

  /** Adds an edge along its geometry, and returns whether that has a line to follow. */
  boolean addAlong(Geometry geometry, long line) {
    boolean any = false;
    for (Object part : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] points = ((Geometry) part).getCoordinates();
      for (int i = 0; i < points.length; i++) {
        if (!points[i].isValid()) {
          throw reading.fault(line, "an edge's geometry has a point without coordinates");
        } else if (i > 0) {
          addSegment(points[i - 1].x, points[i - 1].y, points[i].x, points[i].y, line);
        }
        ofGeometries.expandToInclude(points[i]);
        any = true;
      }
    }
    return any;
  }

  private void addSegment(double x1, double y1, double x2, double y2, long line) {
    network.add(x1, y1, x2, y2);
    if (network.exceeds(reading.limits().points())) {
      throw reading.fault(line, reading.limits().pointsExceeded());
    }
  }

  /** Adds the network to the reading, which is described as this format with these details. */
  void finish(Coordinates coordinates, String format, String details) {
    addWaiting();
    if (anyStraight && !ofGeometries.isNull() && !ofGeometries.intersects(list.extent())) {
      throw reading.fault(
          "the edges' geometries lie elsewhere than the vertices, so their coordinates differ in"
              + " kind or order; name the vertices' columns with --x and --y, or --lon and --lat");
    }
    Envelope used = new Envelope(ofGeometries);
    if (anyStraight) {
      used.expandToInclude(list.extent());
    }
    if (coordinates.isGeographic() && !used.isNull()) {
      requireOnEarth(used, coordinates.perDegree());
    }
    reading.describe(
        format + " (" + details + "; " + coordinates.name().toLowerCase(Locale.ROOT) + ")");
    reading.add(network, coordinates);
  }

  private void requireOnEarth(Envelope used, double unit) {
    double mostX = Math.max(-used.getMinX(), used.getMaxX()) / unit;
    double mostY = Math.max(-used.getMinY(), used.getMaxY()) / unit;
    boolean swapped = reading.options().has(Rule.SWAP_AXES);
    if (Math.max(mostX, mostY) > 360 || Math.min(mostX, mostY) > 90) {
      throw reading.fault(
          "the graph reaches beyond any longitude and latitude; give --coordinates plane if these"
              + " are not degrees");
    } else if ((swapped ? mostX : mostY) > 90) {
      throw reading.fault(
          "the graph has impossible latitudes; "
              + (swapped ? "leave out" : "give")
              + " --swap-axes if those are the longitudes");
    }
  }
}
