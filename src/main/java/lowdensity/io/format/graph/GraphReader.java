package lowdensity.io.format.graph;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedReader;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.track.Coordinates;

/** A road graph as vertices and edges: in two tables, in one text, or in the DIMACS format. */
public final class GraphReader implements FormatReader {
  @Override
  public Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    return GraphFiles.TABLES.pairs(sources, options.format() == Format.GRAPH);
  }

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GRAPH;
  }

  /** A half is claimed only to refuse it: a file that comes here has no other half. */
  @Override
  public boolean claims(Input input) throws IOException {
    return Dimacs.starts(input) || VertexOrEdgeFile.is(input) || OneFileGraph.is(input);
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (input.companions().isEmpty()) {
      readAlone(input, reading);
    } else if (TntpReader.startsWithMetadata(input)) {
      new TntpReader().read(input, reading);
    } else {
      readPair(input, reading);
    }
  }

  private static void readAlone(Input input, Reading reading) throws IOException {
    ReadOptions options = reading.options();
    boolean columnsNamed =
        !options.columns().equals(ReadOptions.Columns.DETECT)
            || options.selection().geometry() != null;
    Optional<OneFileGraph> whole = OneFileGraph.of(input);
    if (whole.isPresent() && (options.format() == Format.GRAPH || !VertexOrEdgeFile.is(input))) {
      whole.get().read(input, reading);
    } else if (options.format() == Format.AUTO && columnsNamed && !Dimacs.starts(input)) {
      // The user knows what the columns hold, and that outranks how the file looks.
      new DelimitedReader().read(input, reading);
    } else {
      throw reading.fault(
          "this is one half of a road graph. Give both files, as in --format graph VERTICES EDGES;"
              + " or, if it is none, name its format, such as --format csv or --format xy");
    }
  }

  private static void readPair(Input input, Reading reading) throws IOException {
    List<String> ends = reading.options().selection().ends();
    GraphTable top = GraphTable.of(input, names -> EdgeEnds.areNamedIn(names, ends));
    Optional<EdgeTable> table =
        Dimacs.starts(input) ? Optional.empty() : Optional.of(new EdgeTable(top, reading));
    boolean projected = table.isPresent() && table.get().hasProjectedGeometry();
    VertexList vertices = new VertexList(reading.ofCompanion(input.companions().get(0)));
    Coordinates coordinates =
        vertices.readWith(
            (file, list, ofFile) ->
                Dimacs.starts(file)
                    ? Dimacs.readVertices(file, list, ofFile)
                    : VertexTable.read(file, list, projected, ofFile));
    GraphBuilder graph = new GraphBuilder(reading, vertices);
    graph.indexVertices();
    if (table.isPresent()) {
      table.get().read(top.rows(input, reading), graph, coordinates);
    } else {
      Dimacs.readEdges(input, graph, reading);
      graph.finish(coordinates, "graph", "DIMACS");
    }
  }
}
