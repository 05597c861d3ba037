package lowdensity.io.format.markup;

import java.io.IOException;
import java.util.regex.Pattern;
import lowdensity.io.format.ForeignFormats;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.track.BadInputException;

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
    try {
      GeoJsonParser.read(input.text(), reading);
    } catch (BadInputException e) {
      if (!input.head().contains("\"FeatureCollection\"")) {
        ForeignFormats.refuseJson(input, reading);
      }
      throw e;
    }
  }
}
