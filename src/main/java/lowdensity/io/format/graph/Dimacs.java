package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Row;
import lowdensity.track.Coordinates;
import org.locationtech.jts.geom.Envelope;

/** The {@code .co} and {@code .gr} files of the 9th DIMACS Implementation Challenge. */
final class Dimacs {
  private static final Pattern START =
      Pattern.compile("\\s*+(?:c(?:[ \\t][^\\r\\n]*+)?[\\r\\n]\\s*+)*+p (?:aux )?sp ");

  private static final Envelope WORLD = new Envelope(-180e6, 180e6, -90e6, 90e6);

  /** No plane grid in metres leaves this, and every road graph of the challenge does. */
  private static final Envelope METRES = new Envelope(-9_999_999, 9_999_999, -9_999_999, 9_999_999);

  private Dimacs() {}

  static boolean starts(Input input) throws IOException {
    return START.matcher(input.head()).lookingAt();
  }

  /** Reads the vertices, and returns what their numbers mean. */
  static Coordinates readVertices(Input input, VertexList vertices, Reading reading)
      throws IOException {
    Words words = new Words(input.text(), reading);
    read(words, "v", reading, row -> words.addVertex(vertices, 1, 2, 3));
    boolean millionths = WORLD.covers(vertices.extent()) && !METRES.covers(vertices.extent());
    return reading
        .options()
        .coordinatesOr(millionths ? Coordinates.MICRODEGREES : Coordinates.PLANE);
  }

  static void readEdges(Input input, GraphBuilder graph, Reading reading) throws IOException {
    read(new Words(input.text(), reading), "a", reading, row -> graph.addEdge(row, 1, 2, ""));
  }

  /** Reads the lines of one kind, and holds their number against the problem line. */
  private static void read(Words words, String kind, Reading reading, Consumer<Row> each)
      throws IOException {
    String declared = "";
    long count = 0;
    for (Row row = words.next(); row != null; row = words.next()) {
      if (row.is(0, kind) && row.size() == 4) {
        each.accept(row);
        count++;
      } else if (row.is(0, "p")) {
        declared = row.text(row.size() - 1);
      } else if (!row.is(0, "c")) {
        throw reading.fault(
            row.line(),
            "1",
            String.join(" ", row.fields()),
            "is not a line \"" + kind + "\" with three values");
      }
    }
    if (!declared.equals(String.valueOf(count))) {
      throw reading.fault(
          "the problem line declares %s lines \"%s\", but there are %s; is the file cut short?"
              .formatted(Reading.quote(declared), kind, count));
    }
  }
}
