package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.io.table.Header;
import lowdensity.io.table.Position;
import lowdensity.io.table.PositionColumns;
import lowdensity.io.table.Row;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;

/** A network of "Transportation Networks for Research": a file of links and a file of nodes. */
public final class TntpReader implements FormatReader {
  private static final Pattern METADATA =
      Pattern.compile("(~[^\\r\\n]*+\\s*+)*+<(NUMBER OF [A-Z]++|FIRST THRU NODE)>");

  /** Trip tables and solutions lie beside a network, and have no geometry. */
  private static final Pattern DEMAND = Pattern.compile("(?s).*(trips?|flows?)[^a-z]*\\.tntp");

  private static final String LINKS = "<NUMBER OF LINKS>";

  @Override
  public Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    return GraphFiles.TNTP.pairs(sources, options.format() == Format.TNTP);
  }

  @Override
  public boolean reads(Format stated) {
    return stated == Format.TNTP;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return input.source().fileName().endsWith(".tntp") || startsWithMetadata(input);
  }

  static boolean startsWithMetadata(Input input) throws IOException {
    return METADATA.matcher(input.head()).lookingAt();
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (!input.companions().isEmpty()) {
      VertexList nodes = new VertexList(reading.ofCompanion(input.companions().get(0)));
      Coordinates coordinates = nodes.readWith(TntpReader::readNodes);
      GraphBuilder graph = new GraphBuilder(reading, nodes);
      graph.indexVertices();
      readLinks(new Words(input.text(), reading), graph, reading);
      graph.finish(coordinates, "tntp", "links and nodes");
    } else if (DEMAND.matcher(input.source().fileName()).matches()
        || input.head().contains("<TOTAL OD FLOW>")) {
      reading.drops().add(Drop.DOCUMENT, 1);
    } else {
      throw reading.fault(
          "this is one half of a road graph. Give both files, as in --format tntp NODES LINKS");
    }
  }

  private static Coordinates readNodes(Input input, VertexList nodes, Reading reading)
      throws IOException {
    Words words = new Words(input.text(), reading);
    ReadOptions.Columns asked = reading.options().columns();
    Header header = new Header(List.of());
    Row row = words.next();
    for (; row != null && !Numbers.looksNumeric(row.text(0)); row = words.next()) {
      List<String> names = row.fields().stream().filter(name -> !name.equals("~")).toList();
      if (PositionColumns.find(new Header(names), asked).isPresent()) {
        header = new Header(names);
      }
    }
    Optional<Position> named = PositionColumns.find(header, asked);
    if (named.isEmpty() && asked.x() != null) {
      throw reading.fault("it has no columns " + asked.x() + " and " + asked.y());
    }
    Position.Pair at =
        named.orElse(null) instanceof Position.Pair pair ? pair : new Position.Pair(1, 2);
    for (; row != null; row = words.next()) {
      if (!isComment(row)) {
        words.addVertex(nodes, 0, at.x(), at.y());
      }
    }
    boolean degrees =
        PositionColumns.isGeographic(header, at) || Degrees.areEvident(nodes.extent());
    return Degrees.orPlane(degrees, reading);
  }

  private static void readLinks(Words words, GraphBuilder graph, Reading reading)
      throws IOException {
    double declared = 0;
    long count = 0;
    for (Row row = words.next(); row != null; row = words.next()) {
      if (row.chars()[row.from(0)] == '<') {
        String item = String.join(" ", row.fields());
        if (item.startsWith(LINKS)) {
          declared = Numbers.roughly(item.substring(LINKS.length()).strip());
        }
      } else if (!isComment(row)) {
        graph.addEdge(row, 0, 1, "");
        count++;
      }
    }
    if (count < declared) {
      throw reading.fault(
          "it declares %s links, but has %s; is the file cut short?"
              .formatted((long) declared, count));
    }
  }

  private static boolean isComment(Row row) {
    return row.chars()[row.from(0)] == '~';
  }
}
