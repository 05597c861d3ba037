package lowdensity.io.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.TableReader;

/** Tables in delimited text, with or without a header. It claims whatever no other reader does. */
public final class DelimitedReader implements FormatReader {
  private static final Set<Format> LAYOUTS =
      EnumSet.of(
          Format.CSV,
          Format.XY,
          Format.IDXY,
          Format.SEGMENTS,
          Format.TDRIVE,
          Format.ATHENS,
          Format.VESSEL_M,
          Format.VESSEL_Y);

  @Override
  public boolean reads(Format stated) {
    return LAYOUTS.contains(stated);
  }

  @Override
  public boolean claims(Input input) {
    return true;
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    Text text = input.text();
    new TableReader(
            text, reading, new LayoutFinder(text.lines(), reading).find(reading.options().format()))
        .read();
  }
}
