package lowdensity.io.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Layout;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Table;
import lowdensity.io.table.TableReader;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;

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
    Table table = DelimitedText.open(input, reading.options().format(), reading);
    Tables.reader(table, layout(table, reading), reading).read();
  }

  /** Reads a table of points, and hands on each fix as soon as it arrives. */
  public void follow(
      Input input, Reading reading, Function<Coordinates, TableReader.Fixes> listener)
      throws IOException {
    Table table = DelimitedText.open(input, reading.options().format(), reading);
    Layout layout = layout(table, reading);
    TableReader reader = Tables.reader(table, layout, reading);
    if (!reader.holdsPoints()) {
      throw notLive(reading);
    }
    reader.readFixes(listener.apply(layout.coordinates()));
  }

  public static BadInputException notLive(Reading reading) {
    return reading.fault(
        "only a table of points can be read as it arrives; give other formats as a file");
  }

  private static Layout layout(Table table, Reading reading) {
    LayoutFinder finder = new LayoutFinder(table, reading);
    if (!table.header().isEmpty()) {
      return finder.byNames(Format.CSV);
    }
    Optional<Layout> known =
        reading.options().columns().x() == null
            ? PaperLayouts.find(table.sample(), reading)
            : Optional.empty();
    return known
        .map(finder::withOptions)
        .orElseGet(() -> finder.byValues(reading.options().format()));
  }
}
