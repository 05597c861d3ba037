package lowdensity.io.format.delimited;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Tables;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Table;
import lowdensity.track.Drop;

/** A GTFS feed, in a folder or an archive. Its shapes are curves, and its other files are not. */
public final class GtfsReader implements FormatReader {
  private static final String SHAPES = "shapes.txt";

  /** Any feed has one of these. Names such as trips.txt and routes.txt could be anybody's. */
  private static final List<String> TELLING = List.of("stop_times.txt", "agency.txt");

  private static final List<String> TABLES =
      List.of(SHAPES, "trips.txt", "routes.txt", "stops.txt");

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GTFS;
  }

  @Override
  public Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    Map<Source, List<Source>> bundles = new HashMap<>();
    for (List<Source> files :
        sources.stream()
            .filter(file -> file.fileName().matches("[a-z_]+\\.txt|locations\\.geojson"))
            .collect(Collectors.groupingBy(Source::folder))
            .values()) {
      if (options.format() == Format.GTFS || first(TELLING, files).isPresent()) {
        first(TABLES, files)
            .ifPresent(
                main -> bundles.put(main, files.stream().filter(f -> !f.equals(main)).toList()));
      }
    }
    return bundles;
  }

  private static Optional<Source> first(List<String> names, List<Source> files) {
    return names.stream()
        .flatMap(name -> files.stream().filter(file -> file.fileName().equals(name)))
        .findFirst();
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (!input.head().contains("shape_pt_sequence")) {
      throw reading.fault(
          "this GTFS feed has no shapes.txt with the column shape_pt_sequence, so it does not say"
              + " which way its vehicles go");
    }
    reading.drops().add(Drop.DOCUMENT, input.companions().size());
    Table table = DelimitedText.open(input, Format.CSV, reading);
    Tables.read(table, () -> new LayoutFinder(table, reading).byNames(Format.GTFS), reading);
  }
}
