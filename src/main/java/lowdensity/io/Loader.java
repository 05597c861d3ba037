package lowdensity.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.Track;

/**
 * Reads any inputs into tracks, one source at a time, so that only the largest file has to fit in
 * memory. A source with a fault gives no track at all, and the others are still read.
 */
public final class Loader {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final Pattern XML = Pattern.compile("<(\\?xml|!|(\\w++:)?(gpx|kml|html|osm)\\b)");
  private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+[\\[{]");

  /** Whole numbers only, which would otherwise pass for a list of segments or points. */
  private static final Pattern BARE_EDGE = Pattern.compile("\\d++([,; \\t]\\d++){1,3}[\\r\\n]");

  /** Takes what is read, in the order of the sources. */
  public interface Listener {
    void track(Track track);

    /** Takes the fault of one source. By default it ends the reading. */
    default void fault(BadInputException fault) {
      throw fault;
    }

    /** Tells how many sources there are, before the first is read. */
    default void sources(int count) {}

    /** Tells that one more source is done. */
    default void sourceDone() {}
  }

  /** Takes the fixes of a live stream. */
  public interface FixListener {
    void fix(String id, double x, double y, Coordinates coordinates, String time);
  }

  private interface Parser {
    void parse(Text text, Reading reading) throws IOException;
  }

  private final ReadOptions options;
  private final InputStream standardInput;
  private final Drops drops = new Drops();

  /** The sources that each doubt was raised about. */
  private final Map<String, List<String>> warnings = new LinkedHashMap<>();

  private final Set<String> descriptions = new LinkedHashSet<>();

  public Loader(ReadOptions options, InputStream standardInput) {
    this.options = options;
    this.standardInput = standardInput;
  }

  public Loader(ReadOptions options) {
    this(options, InputStream.nullInputStream());
  }

  /** What has been dropped so far. */
  public Drops drops() {
    return drops;
  }

  /** The formats and columns met so far. */
  public List<String> descriptions() {
    return List.copyOf(descriptions);
  }

  /** Doubts about the sources read so far, each once. */
  public List<String> warnings() {
    return warnings.entrySet().stream()
        .map(
            entry ->
                entry.getValue().get(0)
                    + (entry.getValue().size() > 1
                        ? " (and " + (entry.getValue().size() - 1) + " more)"
                        : "")
                    + ": "
                    + entry.getKey())
        .toList();
  }

  /** Reads files, folders and archives. */
  public void read(List<Path> inputs, Listener listener) {
    withSources(
        inputs,
        sources -> {
          Map<Source, GraphFiles> graphs =
              options.format() == Format.AUTO || options.format() == Format.GRAPH
                  ? GraphFiles.among(sources, options.format() == Format.GRAPH)
                  : Map.of();
          listener.sources(sources.size());
          for (Source source : sources) {
            GraphFiles graph = graphs.get(source);
            List<Track> tracks = List.of();
            try {
              if (graph == null) {
                tracks = read(source, false, this::parse);
              } else if (source.equals(graph.edges())) {
                GraphReader reader = new GraphReader();
                read(graph.vertices(), false, reader::readVertices);
                tracks = read(source, false, reader::readEdges);
              }
            } catch (BadInputException fault) {
              listener.fault(fault);
            }
            tracks.forEach(listener::track);
            listener.sourceDone();
          }
        });
  }

  /** Reads a table of points, and hands on each fix as soon as it arrives, in that order. */
  public void follow(Path input, FixListener listener) {
    withSources(
        List.of(input),
        sources -> {
          for (Source source : sources) {
            read(
                source,
                true,
                (text, reading) -> {
                  Format format = formatOf(text, reading);
                  Layout layout =
                      isTable(format) ? new LayoutFinder(text.lines(), reading).find(format) : null;
                  if (layout == null || layout.geometry().size() != 2) {
                    throw reading.fault(
                        "only a table of points can be read as it arrives; give other formats as a"
                            + " file");
                  }
                  new TableReader(text, reading, layout)
                      .readFixes(
                          (id, x, y, time, line) ->
                              listener.fix(id, x, y, layout.coordinates(), time));
                });
          }
        });
  }

  private void withSources(List<Path> inputs, Consumer<List<Source>> action) {
    try (Sources sources = new Sources(options.limits(), drops)) {
      for (Path input : new LinkedHashSet<>(inputs)) {
        if (input.toString().equals(STANDARD_INPUT)) {
          sources.addStream("stdin", standardInput);
        } else {
          sources.add(input);
        }
      }
      action.accept(sources.list());
    } catch (IOException e) {
      throw BadInputException.of("closing an archive", e);
    }
  }

  private List<Track> read(Source source, boolean live, Parser parser) {
    Reading reading = new Reading(source, options);
    try (InputStream bytes = source.opener().open()) {
      Text text = new Text(bytes, reading, live);
      if (text.isBlank()) {
        reading.drops().add(Drop.EMPTY_FILE, 1);
      } else {
        parser.parse(text, reading);
        if (text.hasGuessedEncoding()) {
          reading.describe(reading.description() + ", in Windows-1252 (see --encoding)");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(source.name(), e);
    }
    List<Track> tracks = reading.finish();
    drops.addAll(reading.drops());
    reading
        .warnings()
        .forEach(
            doubt -> warnings.computeIfAbsent(doubt, key -> new ArrayList<>()).add(source.name()));
    if (!reading.description().isEmpty() && (live || !tracks.isEmpty())) {
      descriptions.add(reading.description());
    }
    return tracks;
  }

  private void parse(Text text, Reading reading) throws IOException {
    Format format = formatOf(text, reading);
    switch (format) {
      case GEOLIFE -> GeoLifeReader.read(text, reading);
      case GPX -> GpxReader.read(text, reading);
      case GEOJSON -> GeoJsonReader.read(text, reading);
      case WKT -> WktReader.read(text, reading);
      case GRAPH ->
          throw reading.fault(
              "this is one half of a road graph. Give both files, as in --format graph VERTICES"
                  + " EDGES; or name another format with --format");
      default ->
          new TableReader(text, reading, new LayoutFinder(text.lines(), reading).find(format))
              .read();
    }
  }

  /** Text may have a stray control character, but not one in every twenty. */
  private static boolean isBinary(String head) {
    int length = Math.min(head.length(), 1024);
    return 20 * head.chars().limit(length).filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count()
        > length;
  }

  private static boolean isTable(Format format) {
    return !EnumSet.of(Format.GEOLIFE, Format.GPX, Format.GEOJSON, Format.WKT, Format.GRAPH)
        .contains(format);
  }

  /** The format, or {@link Format#AUTO} for a table whose layout is still to be found. */
  private Format formatOf(Text text, Reading reading) {
    String head = text.head().stripLeading();
    if (isBinary(head)) {
      throw reading.fault(
          "this is no text file, .zip or .gz; unpack it, or export it as CSV, GPX or GeoJSON");
    } else if (options.format() != Format.AUTO) {
      return options.format();
    } else if (head.startsWith("Geolife trajectory")
        || reading.source().fileName().endsWith(".plt")) {
      return Format.GEOLIFE;
    } else if (XML.matcher(head).lookingAt()) {
      return Format.GPX;
    } else if (JSON.matcher(head).lookingAt()) {
      return Format.GEOJSON;
    } else if (WktReader.START.matcher(head).lookingAt()) {
      return Format.WKT;
    } else if (GraphReader.DIMACS.matcher(head).lookingAt()
        || (GraphFiles.isNamedAsHalf(reading.source()) && BARE_EDGE.matcher(head).lookingAt())) {
      return Format.GRAPH;
    }
    return Format.AUTO;
  }
}
