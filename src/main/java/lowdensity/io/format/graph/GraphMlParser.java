package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lowdensity.io.format.Spool;
import lowdensity.io.format.Xml;
import lowdensity.io.format.graph.GraphMlKeys.Attribute;
import lowdensity.io.format.graph.GraphMlKeys.Axes;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.io.reading.Warning;
import lowdensity.track.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Reads the one graph of a GraphML file, with any graphs that are nested in it. */
final class GraphMlParser {
  private static final String GEOMETRY = "geometry geom wkt";

  private final Xml xml;
  private final Reading reading;
  private final GraphMlKeys keys = new GraphMlKeys();
  private final VertexList vertices;
  private final GraphBuilder graph;

  /** The two keys and the line of each straight edge, since its nodes may come after it. */
  private final Spool straightEdges;

  private @Nullable Axes axes;
  private @Nullable Attribute nodeGeometry;
  private @Nullable Attribute edgeGeometry;
  private String system = "";

  GraphMlParser(Xml xml, Spool straightEdges, Reading reading) {
    this.xml = xml;
    this.reading = reading;
    this.straightEdges = straightEdges;
    vertices = new VertexList(reading);
    graph = new GraphBuilder(reading, vertices);
  }

  void read() throws IOException {
    if (!xml.next() || !xml.name().equals("graphml")) {
      throw reading.fault("this is not GraphML, whose root is <graphml>");
    }
    boolean seen = false;
    while (xml.next()) {
      boolean top = xml.depth() == 2 && xml.isStart();
      if (top && xml.name().equals("key")) {
        keys.declare(xml);
      } else if (top && xml.name().equals("graph")) {
        if (seen) {
          throw reading.fault(xml.line(), "a second graph starts; save each in a file of its own");
        }
        seen = true;
        topGraph();
      }
    }
    graph.indexVertices();
    for (straightEdges.rewind(); straightEdges.hasNext(); ) {
      graph.addEdge(straightEdges.read(), straightEdges.read(), straightEdges.read());
    }
    Coordinates coordinates = coordinates();
    doubtADrawing(coordinates);
    graph.finish(
        coordinates,
        "graphml",
        (axes == null ? "geometries" : "nodes at " + axes.x().name() + ", " + axes.y().name())
            + (axes != null && edgeGeometry != null ? ", edges along their geometry" : ""));
  }

  /**
   * Without a reference system, x and y beside longitude and latitude may only lay out a drawing.
   */
  private void doubtADrawing(Coordinates coordinates) {
    Axes degrees = keys.degrees();
    if (axes != null
        && degrees != null
        && !coordinates.isGeographic()
        && system.isEmpty()
        && reading.options().columns().x() == null) {
      reading.warn(
          Warning.of(
                  Warning.Kind.POSITION,
                  "the nodes were placed by %s and %s, which may only lay out a drawing"
                      .formatted(axes.x().name(), axes.y().name()))
              .when("for their places on the ground", degrees.settings("lon", "lat"))
              .when("if they are projected", axes.settings("x", "y")));
    }
  }

  private void topGraph() throws IOException {
    axes = keys.axes(reading.options().columns());
    nodeGeometry = keys.find("node", GEOMETRY);
    edgeGeometry = keys.find("edge", GEOMETRY);
    if (axes == null
        && (reading.options().columns().x() != null
            || (nodeGeometry == null && edgeGeometry == null))) {
      throw reading.fault(
          "the nodes have no coordinates among their attributes "
              + keys.names("node").stream().limit(80).map(Reading::quote).toList()
              + ". Name them with --lon and --lat, or --x and --y");
    }
    system = value(keys.find("graph", "crs srs"), children());
  }

  /** Reads to the end of the current element, and returns its data by key. */
  private Map<String, String> children() throws IOException {
    Map<String, String> data = new HashMap<>();
    int depth = xml.depth();
    while (xml.next() && xml.depth() > depth) {
      if (xml.isStart() && xml.depth() == depth + 1) {
        switch (xml.name()) {
          case "data" -> data.put(attribute("key"), content());
          case "node" -> node(attribute("id"), xml.line(), children());
          case "edge" -> edge(attribute("source"), attribute("target"), xml.line(), children());
          case "graph" -> children();
          case "hyperedge", "locator" ->
              throw reading.fault(xml.line(), "a <" + xml.name() + "> is not read; only edges are");
          default -> {}
        }
      }
    }
    return data;
  }

  private String content() {
    int depth = xml.depth();
    boolean inside = true;
    while (inside) {
      inside = xml.next() && xml.depth() > depth;
    }
    return xml.text();
  }

  private void node(String id, long line, Map<String, String> data) {
    if (axes != null) {
      vertices.add(
          vertices.keys().enter(id),
          number(axes.x(), data, line),
          number(axes.y(), data, line),
          line);
    } else if (!Numbers.isMissing(value(nodeGeometry, data))
        && Geometries.parse(value(nodeGeometry, data), reading, line).geometry()
            instanceof Point point
        && !point.isEmpty()) {
      vertices.add(vertices.keys().enter(id), point.getX(), point.getY(), line);
    }
  }

  private void edge(String source, String target, long line, Map<String, String> data)
      throws IOException {
    String geometry = value(edgeGeometry, data);
    if (Numbers.isMissing(geometry)
        || !graph.addAlong(Geometries.parse(geometry, reading, line).geometry(), line)) {
      straightEdges.write(vertices.keys().enter(source));
      straightEdges.write(vertices.keys().enter(target));
      straightEdges.write(line);
    }
  }

  private Coordinates coordinates() {
    boolean named = axes != null && axes.geographic();
    if (named || system.isEmpty()) {
      return Degrees.orPlane(named || Degrees.areEvident(vertices.extent()), reading);
    }
    ReferenceSystem declared = ReferenceSystems.resolve(system, reading);
    if (declared.scale() != 1) {
      throw reading.fault("its angles are not degrees; save the graph in EPSG:4326");
    }
    return declared.coordinates();
  }

  private double number(Attribute key, Map<String, String> data, long line) {
    return Numbers.plainOrMissing(key.valueIn(data), key.name(), reading, line);
  }

  private static String value(@Nullable Attribute key, Map<String, String> data) {
    return key == null ? "" : key.valueIn(data);
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.attribute(name), "");
  }
}
