package lowdensity.io.format;

import java.io.IOException;
import java.util.regex.Pattern;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/** GeoJSON. */
public final class GeoJsonReader implements FormatReader {
  private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+[\\[{]");

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GEOJSON;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return JSON.matcher(input.head()).lookingAt();
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    GeoJsonParser.read(input.text(), reading);
  }
}
