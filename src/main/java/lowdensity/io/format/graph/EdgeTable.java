package lowdensity.io.format.graph;

import java.util.List;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.track.Coordinates;

/** A table of edges: two vertices in each row, and perhaps a geometry. */
final class EdgeTable {
  private static final String HINT =
      "; if the edges' ends are in other columns, name them with --ends";

  private final Reading reading;
  private final GraphTable table;

  /** The column of geometries, or −1. */
  private final int geometry;

  EdgeTable(GraphTable table, Reading reading) {
    this.table = table;
    this.reading = reading;
    geometry = geometryColumn();
  }

  private int geometryColumn() {
    Header header = new Header(table.header());
    String asked = reading.options().selection().geometry();
    if (asked != null) {
      if (header.named(asked) < 0) {
        throw reading.fault("--geometry " + asked + " names no column of the edges");
      }
      return header.named(asked);
    }
    for (int column = 0; column < table.width(); column++) {
      if (table.sample().holds(column, this::isLine)) {
        return column;
      }
    }
    // Only bent edges need have one, and the first of those may be far down.
    int shape = header.find(List.of("shape"));
    return shape >= 0 && table.sample().present(shape).isEmpty()
        ? shape
        : header.find(Header.words("geometry geom wkt thegeom wktgeom"));
  }

  private boolean isLine(String value) {
    return Geometries.looksLike(value) && parse(value).geometry().getDimension() == 1;
  }

  private Geometries.Parsed parse(String first) {
    return Geometries.parse(first, reading, table.above() + 1L);
  }

  /** Whether the edges have geometries that cannot be in degrees. */
  boolean hasProjectedGeometry() {
    return geometry >= 0
        && table
            .sample()
            .holds(geometry, value -> !Degrees.fit(parse(value).geometry().getEnvelopeInternal()));
  }

  /** Reads the edges, and adds the graph to the reading. */
  void read(Rows all, GraphBuilder graph, Coordinates ofVertices) {
    EdgeEnds ends = EdgeEnds.find(table, graph, geometry >= 0, reading);
    Coordinates coordinates = ofVertices;
    if (!table.header().isEmpty()
        && table.header().stream()
            .allMatch(name -> graph.hasVertex(name) || Numbers.looksNumeric(name))) {
      // Between vertices that are named by words, the first edge passes for a header.
      graph.addEdge(Row.of(table.header(), table.above()), ends.from(), ends.to(), HINT);
    }
    Rows rows = new GraphRows(all, table, Math.max(ends.from(), ends.to()), reading);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (geometry >= 0 && !Numbers.isMissing(row.text(geometry))) {
        Geometries.Parsed parsed = Geometries.parse(row.text(geometry), reading, row.line());
        if (reading.hasDeclaredCoordinates()) {
          coordinates = parsed.coordinates();
        }
        if (graph.addAlong(parsed.geometry(), row.line())) {
          continue;
        }
      }
      graph.addEdge(row, ends.from(), ends.to(), HINT);
    }
    String columns = "edges in columns " + (ends.from() + 1) + " and " + (ends.to() + 1);
    String along = geometry < 0 ? "" : ", along the geometry in column " + (geometry + 1);
    graph.finish(coordinates, "graph", columns + along);
  }
}
