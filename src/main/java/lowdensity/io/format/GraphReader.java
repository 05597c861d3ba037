package lowdensity.io.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.track.BadInputException;

/** A road graph in a vertex file and an edge file. */
public final class GraphReader implements FormatReader {
  /** Whole numbers only, which would otherwise pass for a list of segments or points. */
  private static final Pattern BARE_EDGE = Pattern.compile("\\d++([,; \\t]\\d++){1,3}[\\r\\n]");

  @Override
  public Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    Map<Source, List<Source>> bundles = new HashMap<>();
    GraphFiles.among(sources, options.format() == Format.GRAPH)
        .values()
        .forEach(graph -> bundles.put(graph.edges(), List.of(graph.vertices())));
    return bundles;
  }

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GRAPH;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return GraphBuilder.DIMACS.matcher(input.head()).lookingAt()
        || (GraphFiles.isNamedAsHalf(input.source())
            && BARE_EDGE.matcher(input.head()).lookingAt());
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (input.companions().isEmpty()) {
      throw reading.fault(
          "this is one half of a road graph. Give both files, as in --format graph VERTICES EDGES;"
              + " or name another format with --format");
    }
    GraphBuilder graph = new GraphBuilder();
    Reading vertices = reading.ofCompanion(input.companions().get(0));
    try (Input file = new Input(vertices, List.of(), false)) {
      graph.readVertices(file, vertices);
    } catch (IOException e) {
      throw BadInputException.of(vertices.source().name(), e);
    }
    vertices.finish();
    graph.readEdges(input.text(), reading);
  }
}
