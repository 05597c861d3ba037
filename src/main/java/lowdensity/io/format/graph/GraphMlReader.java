package lowdensity.io.format.graph;

import java.io.IOException;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Spool;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** A graph in GraphML whose nodes have positions, as OSMnx saves it. */
public final class GraphMlReader implements FormatReader {
  @Override
  public boolean reads(Format stated) {
    return stated == Format.GRAPHML;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return Xml.root(input).equals("graphml");
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    try (Spool edges = new Spool()) {
      new GraphMlParser(new Xml(input, reading), edges, reading).read();
    }
  }
}
