package lowdensity.io.format.markup;

import java.io.BufferedReader;
import java.io.IOException;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Wkt;
import lowdensity.io.source.Text;

/**
 * Reads well-known text through JTS. Each geometry is a curve, in plane coordinates unless
 * PostGIS's prefix, such as {@code SRID=4326;}, names a geographic system.
 */
public final class WktReader implements FormatReader {
  @Override
  public boolean reads(Format stated) {
    return stated == Format.WKT;
  }

  @Override
  public boolean claims(Input input) throws IOException {
    return Wkt.startsWithGeometry(input.head());
  }

  /** Cuts the text where a geometry's brackets close, so that one may span lines or share one. */
  @Override
  public void read(Input input, Reading reading) throws IOException {
    Text text = input.text();
    reading.describe("wkt");
    BufferedReader in = new BufferedReader(text);
    StringBuilder geometry = new StringBuilder();
    long line = 1;
    long firstLine = 1;
    int depth = 0;
    int commas = 0;
    int count = 0;
    for (int c = in.read(), previous = 0; c >= 0; previous = c, c = in.read()) {
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      if (geometry.length() == 0) {
        firstLine = line;
        if (Character.isWhitespace(c) || c == ';') {
          continue;
        }
      }
      geometry.append((char) c);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth > reading.limits().nesting()
          || (c == ',' && ++commas >= reading.limits().points())) {
        throw reading.fault(
            line,
            c == ',' ? reading.limits().pointsExceeded() : reading.limits().nestingExceeded());
      }
      boolean ended = depth <= 0 && (c == ')' || endsInEmpty(geometry));
      if (c == ',' || ended) {
        text.progress();
      }
      if (ended) {
        Geometries.add(geometry.toString(), String.valueOf(++count), reading, firstLine);
        geometry.setLength(0);
        depth = 0;
        commas = 0;
      }
    }
    if (geometry.length() > 0) {
      throw reading.fault(
          firstLine, "1", geometry.toString(), "is not a whole geometry; is the file cut short?");
    }
  }

  private static boolean endsInEmpty(StringBuilder text) {
    return text.length() > 5 && text.substring(text.length() - 5).equalsIgnoreCase("EMPTY");
  }
}
