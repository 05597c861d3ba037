package lowdensity.io.format;

import java.io.IOException;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** GPX. It claims all XML that is left, so that none is taken for a table. */
public final class GpxReader implements FormatReader {
  private static final Pattern XML = Pattern.compile("<(\\?xml|!|(\\w++:)?(gpx|kml|html|osm)\\b)");

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GPX;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return XML.matcher(input.head()).lookingAt();
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    reading.describe("gpx");
    reading.declareCoordinates();
    new GpxParser(new Xml(input, reading), reading).read();
  }
}
