package lowdensity.io;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lowdensity.io.format.ForeignFormats;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedReader;
import lowdensity.io.format.delimited.GeoLifeReader;
import lowdensity.io.format.delimited.GtfsReader;
import lowdensity.io.format.gis.GeoPackageReader;
import lowdensity.io.format.gis.ShapefileReader;
import lowdensity.io.format.graph.GraphMlReader;
import lowdensity.io.format.graph.GraphReader;
import lowdensity.io.format.graph.TntpReader;
import lowdensity.io.format.markup.GeoJsonReader;
import lowdensity.io.format.markup.GpxReader;
import lowdensity.io.format.markup.WktReader;
import lowdensity.io.format.osm.OsmReader;
import lowdensity.io.format.parquet.ParquetReader;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import org.jspecify.annotations.Nullable;

/** The one ordered list of readers, and the choice among them. */
final class Readers {
  /** The first to claim a source reads it. */
  private static final List<FormatReader> ALL =
      List.of(
          new ShapefileReader(),
          new GeoPackageReader(),
          new ParquetReader(),
          new GtfsReader(),
          new OsmReader(),
          new GraphMlReader(),
          new TntpReader(),
          new GraphReader(),
          new GeoLifeReader(),
          new GpxReader(),
          new GeoJsonReader(),
          new WktReader(),
          new DelimitedReader());

  /** A source with the files that are read together with it, and their reader if that is known. */
  record Job(Source source, List<Source> companions, @Nullable FormatReader reader) {}

  private Readers() {}

  /** One job for each source that is no companion of another, in order. */
  static List<Job> jobs(List<Source> sources, ReadOptions options) {
    Map<Source, Job> bundled = new HashMap<>();
    Set<Source> companions = new HashSet<>();
    for (FormatReader reader : allowedBy(options)) {
      List<Source> free =
          sources.stream()
              .filter(source -> !bundled.containsKey(source) && !companions.contains(source))
              .toList();
      reader
          .bundles(free, options)
          .forEach(
              (source, others) -> {
                bundled.put(source, new Job(source, others, reader));
                companions.addAll(others);
              });
    }
    return sources.stream()
        .filter(source -> !companions.contains(source))
        .map(source -> bundled.getOrDefault(source, new Job(source, List.of(), null)))
        .toList();
  }

  /** The reader that the user named, or else the first to claim the input. */
  static FormatReader of(Input input, Reading reading) throws IOException {
    List<FormatReader> allowed = allowedBy(reading.options());
    for (FormatReader reader : allowed) {
      if (reader.claimsBytes(input)) {
        return reader;
      }
    }
    boolean stated = reading.options().format() != Format.AUTO;
    if (!stated) {
      ForeignFormats.refuseBinary(input, reading);
    }
    if (isBinary(input.head())) {
      throw reading.fault(
          !stated
              ? "this is no text file, and in no format that is known here; export it as CSV, GPX,"
                  + " GeoJSON or GeoPackage"
              : "this is no text file, nor " + reading.options().format() + "; leave out --format");
    }
    if (!stated) {
      ForeignFormats.refuseText(input, reading);
    }
    for (FormatReader reader : allowed.subList(0, allowed.size() - 1)) {
      if (reader.claims(input)) {
        return reader;
      }
    }
    return allowed.get(allowed.size() - 1);
  }

  /** Text may have a stray control character, but not one in every twenty. */
  private static boolean isBinary(String head) {
    int length = Math.min(head.length(), 1024);
    return 20 * head.chars().limit(length).filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count()
        > length;
  }

  private static List<FormatReader> allowedBy(ReadOptions options) {
    return ALL.stream()
        .filter(reader -> options.format() == Format.AUTO || reader.reads(options.format()))
        .toList();
  }
}
