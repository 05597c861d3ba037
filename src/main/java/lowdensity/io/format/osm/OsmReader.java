package lowdensity.io.format.osm;

import java.io.IOException;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** OpenStreetMap data, as PBF or as XML: the ways with some tags, as one network. */
public final class OsmReader implements FormatReader {
  /** How the first block names its type, after four bytes of length. */
  private static final String PBF_START = "\n\tOSMHeader";

  @Override
  public boolean reads(Format stated) {
    return stated == Format.OSM;
  }

  @Override
  public boolean claimsBytes(Input input) {
    return input.start().startsWith(PBF_START, Integer.BYTES)
        || (input.source().fileName().endsWith(".pbf") && input.start().startsWith("\0"));
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return Xml.root(input).matches("osm|osmChange|osmAugmentedDiff");
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    WayFilter filter = WayFilter.of(reading);
    if (claimsBytes(input)) {
      PbfParser.read(input.bytes(), filter, reading);
    } else {
      OsmXmlParser.read(new Xml(input, reading), filter, reading);
    }
  }
}
