package lowdensity.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lowdensity.io.format.DelimitedReader;
import lowdensity.io.format.Input;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.io.source.Sources;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.TimeOrder;
import lowdensity.track.Track;

/**
 * Reads any inputs into tracks, one source at a time, so that only the largest file has to fit in
 * memory. A source with a fault gives no track at all, and the others are still read.
 */
public final class Loader {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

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
    void parse(Input input, Reading reading) throws IOException;
  }

  private final ReadOptions options;
  private final InputStream standardInput;
  private final Audit audit;
  private final Drops drops = new Drops();

  /** The sources that each doubt was raised about. */
  private final Map<String, List<String>> warnings = new LinkedHashMap<>();

  private final Set<String> descriptions = new LinkedHashSet<>();

  public Loader(ReadOptions options, InputStream standardInput) {
    this(options, standardInput, Purpose.EACH_CURVE);
  }

  public Loader(ReadOptions options, InputStream standardInput, Purpose purpose) {
    this.options = options;
    audit = new Audit(options, purpose);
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
          List<Readers.Job> jobs = Readers.jobs(sources, options);
          listener.sources(jobs.size());
          NetworkUnion union = new NetworkUnion();
          boolean failed = false;
          for (Readers.Job job : jobs) {
            List<Track> tracks = List.of();
            try {
              tracks =
                  read(
                      job.source(),
                      job.companions(),
                      false,
                      (input, reading) ->
                          (job.reader() == null ? Readers.of(input, reading) : job.reader())
                              .read(input, reading));
            } catch (BadInputException fault) {
              listener.fault(fault);
              failed = true;
            }
            tracks.forEach(options.has(Rule.NETWORK) ? union::add : listener::track);
            listener.sourceDone();
          }
          Optional<Track> network = union.finish(drops);
          if (network.isPresent() && failed) {
            throw new BadInputException(
                "a part of the network could not be read, so it is not measured");
          }
          network.ifPresent(listener::track);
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
                List.of(),
                true,
                (opened, reading) -> {
                  if (!(Readers.of(opened, reading) instanceof DelimitedReader tables)) {
                    throw DelimitedReader.notLive(reading);
                  }
                  tables.follow(
                      opened,
                      reading,
                      coordinates ->
                          (id, x, y, time, line) -> listener.fix(id, x, y, coordinates, time));
                });
          }
        });
  }

  /** Audits a set that was made of the tracks read. */
  public void auditSet(Track set) {
    audit
        .ofSet(set)
        .ifPresent(
            doubt -> {
              refuseIfStrict(set.source(), doubt);
              warnings.put(doubt, new ArrayList<>(List.of(set.source())));
            });
  }

  private void refuseIfStrict(String source, String doubt) {
    if (options.has(Rule.STRICT)) {
      throw new BadInputException(source + ": --strict allows no doubt: " + doubt);
    }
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

  private List<Track> read(Source source, List<Source> companions, boolean live, Parser parser) {
    Reading reading = new Reading(source, options);
    try (Input input = new Input(reading, companions, live)) {
      if (input.isBlank()) {
        reading.drops().add(Drop.EMPTY_FILE, 1);
      } else {
        parser.parse(input, reading);
        if (input.hasGuessedEncoding()) {
          reading.describe(reading.description() + ", in Windows-1252 (see --encoding)");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(source.name(), e);
    }
    List<Track> whole = reading.finish();
    if (options.has(Rule.SORT_TIME)) {
      whole =
          whole.stream()
              .map(
                  track ->
                      track.points().hasTimes()
                          ? track.with(TimeOrder.sorted(track.points()))
                          : track)
              .toList();
    }
    audit.ofSource(whole, reading.hasDeclaredCoordinates()).forEach(reading::warn);
    reading.warnings().forEach(doubt -> refuseIfStrict(source.name(), doubt));
    List<Track> tracks = options.splitting().apply(whole, reading.drops());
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
}
