package lowdensity.io.format.markup;

import java.io.IOException;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** GPX. It claims all XML that is left, so that none is taken for a table. */
public final class GpxReader implements FormatReader {
  @Override
  public boolean reads(Format stated) {
    return stated == Format.GPX;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return input.head().startsWith("<?xml") || input.head().startsWith("<!") || isXml(input);
  }

  /** A table's header may be {@code <x> <y>}, but then no tag is closed. */
  private static boolean isXml(Input input) throws IOException {
    String root = Xml.root(input);
    return root.equals("gpx") || (!root.isEmpty() && input.head().contains("</"));
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    reading.describe("gpx");
    reading.declareCoordinates();
    new GpxParser(new Xml(input, reading), reading).read();
  }
}
