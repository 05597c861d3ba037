package lowdensity.io.format.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import lowdensity.io.format.Input;
import lowdensity.io.format.Vertices;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import org.locationtech.jts.geom.Envelope;

/** The vertices of a graph while they are being read. */
final class VertexList {
  /** Reads a file of vertices into a list, and returns what their numbers mean. */
  interface Parser {
    Coordinates parse(Input input, VertexList list, Reading reading) throws IOException;
  }

  private final Reading reading;
  private final VertexKeys keys = new VertexKeys();
  private final Envelope extent = new Envelope();
  private Points positions = new Points();
  private LongArrayList ids = new LongArrayList();

  /** If there are any, each vertex has the number of its row as its key, from 0. */
  long rowsWithoutIds;

  /** Faults name the file of this reading. */
  VertexList(Reading reading) {
    this.reading = reading;
  }

  /** Opens the reading's file, and fills the list from it. */
  Coordinates readWith(Parser parser) {
    try (Input input = new Input(reading, List.of(), false)) {
      Coordinates coordinates = parser.parse(input, this, reading);
      reading.finish();
      return coordinates;
    } catch (IOException e) {
      throw BadInputException.of(reading.source().name(), e);
    }
  }

  VertexKeys keys() {
    return keys;
  }

  Envelope extent() {
    return extent;
  }

  /** A vertex at NaN has no position, and is left out. */
  void add(long key, double x, double y, long line) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return;
    }
    reading.checkRoom(positions, line);
    ids.add(key);
    positions.add(x, y);
    extent.expandToInclude(x, y);
  }

  /** Makes the vertices ready to be looked up, and empties this list. */
  Vertices index() {
    Vertices vertices = new Vertices(ids.toLongArray());
    for (int i = 0; i < positions.size(); i++) {
      if (!vertices.place(vertices.rank(ids.getLong(i)), positions.x(i), positions.y(i))) {
        String id = Reading.quote(keys.id(ids.getLong(i)));
        throw reading.fault("the vertex " + id + " is listed again at another position");
      }
    }
    positions = new Points();
    ids = new LongArrayList();
    return vertices;
  }
}
