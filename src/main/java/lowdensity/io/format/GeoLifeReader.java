package lowdensity.io.format;

import java.io.IOException;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** The {@code .plt} files of GeoLife. */
public final class GeoLifeReader implements FormatReader {

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GEOLIFE;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return input.head().startsWith("Geolife trajectory")
        || input.source().fileName().endsWith(".plt");
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    GeoLifeParser.read(input.text(), reading);
  }
}
