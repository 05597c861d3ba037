package lowdensity.io.format.osm;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import lowdensity.io.format.Spool;
import lowdensity.io.format.Vertices;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.source.Shell;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Network;

/**
 * Makes a network of OpenStreetMap nodes and ways, which may come in any order. Most nodes are on
 * no road, and only the ways tell which. So all are spooled, and the needed ones are picked out at
 * the end: the file is read once, and memory grows with the roads alone.
 */
final class OsmNetwork implements AutoCloseable {
  /** In place of both coordinates, for a node that is deleted or has no position. */
  static final long NOWHERE = Long.MIN_VALUE;

  private final Reading reading;
  private final LongToDoubleFunction degrees;

  /** Id, longitude and latitude of each node, as differences from the one before. */
  private final Spool nodes = new Spool();

  /** For each way that is taken, the number of its nodes and the differences of their ids. */
  private final Spool ways = new Spool();

  private final WayVersions versions = new WayVersions();
  private long lastId;
  private long lastX;
  private long lastY;
  private long[] way = new long[64];
  private int wayLength;
  private int references;
  private long taken;

  /** The function turns a coordinate, as the parser hands it in, into degrees. */
  OsmNetwork(Reading reading, LongToDoubleFunction degrees) {
    this.reading = reading;
    this.degrees = degrees;
  }

  void node(long id, long longitude, long latitude) throws IOException {
    nodes.write(id - lastId);
    nodes.write(longitude - lastX);
    nodes.write(latitude - lastY);
    lastId = id;
    lastX = longitude;
    lastY = latitude;
  }

  /** Appends a node to the current way. */
  void reference(long node) {
    if (wayLength == way.length) {
      // The database allows a way 2,000 nodes, but files that were made elsewhere have more.
      if (wayLength > reading.limits().field() / Long.BYTES) {
        throw reading.fault("a way has too many nodes: " + reading.limits().fieldExceeded());
      }
      way = Arrays.copyOf(way, 2 * wayLength);
    }
    way[wayLength++] = node;
  }

  /** Ends the current way as a part of the network. */
  void takeWay(long id) throws IOException {
    if (wayLength > reading.limits().points() - references) {
      throw reading.fault(reading.limits().pointsExceeded());
    }
    references += wayLength;
    taken++;
    ways.write(wayLength);
    for (int i = 0; i < wayLength; i++) {
      ways.write(way[i] - (i == 0 ? 0 : way[i - 1]));
    }
    versions.taken(id, way, wayLength);
    forgetWay();
  }

  /** Ends the current way as one that is deleted or has other tags. */
  void leaveWay(long id) throws IOException {
    versions.left(id);
    forgetWay();
  }

  /** Ends the current way as if it had not been listed. */
  void forgetWay() {
    wayLength = 0;
  }

  /** Adds the network to the reading. */
  void finish(String encoding, WayFilter filter) throws IOException {
    versions
        .conflict()
        .ifPresent(
            id -> {
              throw severalVersions("way", id);
            });
    Vertices vertices = neededNodes();
    Network network = new Network();
    long missing = 0;
    for (ways.rewind(); ways.hasNext(); ) {
      long id = 0;
      int previous = -1;
      for (long left = ways.read(); left > 0; left--) {
        id += ways.read();
        int next = vertices.find(id);
        if (next < 0) {
          missing++;
        } else if (previous >= 0) {
          network.add(
              vertices.x(previous), vertices.y(previous), vertices.x(next), vertices.y(next));
        }
        previous = next;
      }
    }
    if (taken == 0) {
      reading.warn(
          Warning.of(Warning.Kind.CONTENT, "it has no way with the tag " + filter)
              .when("to choose other ways", Setting.named("tag")));
    } else if (missing == references) {
      throw reading.fault(
          "it holds ways but not their nodes; in an Overpass query, end with: out geom;");
    }
    reading.drops().add(Drop.MISSING_NODE, missing);
    reading.describe("osm (" + encoding + "; ways with " + filter + ")");
    reading.declareCoordinates();
    reading.add(network, reading.options().coordinatesOr(Coordinates.DEGREES));
  }

  private Vertices neededNodes() throws IOException {
    long[] needed = new long[references];
    int count = 0;
    for (ways.rewind(); ways.hasNext(); ) {
      long id = 0;
      for (long left = ways.read(); left > 0; left--) {
        id += ways.read();
        needed[count++] = id;
      }
    }
    Vertices vertices = new Vertices(needed);
    long id = 0;
    long x = 0;
    long y = 0;
    for (nodes.rewind(); nodes.hasNext(); ) {
      id += nodes.read();
      x += nodes.read();
      y += nodes.read();
      int vertex = vertices.rank(id);
      if (vertex >= 0 && !vertices.place(vertex, coordinate(id, x, 180), coordinate(id, y, 90))) {
        throw severalVersions("node", id);
      }
    }
    return vertices;
  }

  private double coordinate(long node, long coded, int most) {
    double value = coded == NOWHERE ? Double.NaN : degrees.applyAsDouble(coded);
    if (Math.abs(value) > most) {
      throw reading.fault("node " + node + " has the impossible coordinate " + value);
    }
    return value;
  }

  private BadInputException severalVersions(String kind, long id) {
    return reading.fault(
        "it has different versions of %s %s, as a history file does; %s"
            .formatted(kind, id, historyAdvice(reading)));
  }

  static String historyAdvice(Reading reading) {
    return "take its latest state with: osmium time-filter "
        + Shell.quote(reading.source().name())
        + " -o latest.osm.pbf";
  }

  @Override
  public void close() throws IOException {
    try (nodes;
        ways) {
      versions.close();
    }
  }
}
