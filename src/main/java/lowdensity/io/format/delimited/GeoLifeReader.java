package lowdensity.io.format.delimited;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;

/**
 * Reads OziExplorer's track files, the format of GeoLife: six header lines, then {@code
 * latitude,longitude,break,feet,days,date,time}. A break of 1 starts a new line.
 */
public final class GeoLifeReader implements FormatReader {
  private static final String OZI = "OziExplorer Track Point File";
  private static final int HEADER_LINES = 6;

  private static final Pattern DATA = Pattern.compile("[^,]*+(,[^,]*+){5}, *\\d\\d:.*");

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GEOLIFE;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    String head = input.head();
    return head.startsWith("Geolife trajectory")
        || head.startsWith(OZI)
        || (input.source().fileName().endsWith(".plt")
            && (head.contains("WGS 84") || head.lines().anyMatch(DATA.asMatchPredicate())));
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    List<String> header = input.text().head().lines().limit(HEADER_LINES).toList();
    if (header.size() < HEADER_LINES || header.stream().anyMatch(DATA.asMatchPredicate())) {
      throw reading.fault("a GeoLife file starts with six header lines, and this one does not");
    }
    boolean ozi = header.get(0).startsWith(OZI);
    reading.describe(ozi ? "geolife (OziExplorer)" : "geolife");
    new PltRows(ozi, reading).read(input.text(), HEADER_LINES);
  }
}
