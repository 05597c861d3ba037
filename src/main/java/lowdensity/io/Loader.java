package lowdensity.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lowdensity.io.format.Input;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Warning;
import lowdensity.io.source.Source;
import lowdensity.io.source.Sources;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.TimeOrder;
import lowdensity.track.Track;

/**
 * Reads any inputs into tracks: finds the sources, has each read by its format's reader, and audits
 * what comes out. A source with a fault gives no track at all, and the others are still read. The
 * result does not depend on the number of threads.
 */
public final class Loader {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** Takes what is read, in the order of the sources and on the calling thread. */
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

    /** Tells how far the reading is, now and then while a large source is read. */
    default void reading(long bytes, long total) {}
  }

  /** Takes a live stream. */
  public interface FixListener {
    /** Tells how the stream is read, before its first fix. */
    void start(String description, Coordinates coordinates);

    void fix(String id, double x, double y, String time);

    /** Takes a warning as soon as it arises, since the stream may never end. */
    void doubt(String warning);
  }

  /** The tracks of one reading, before and after they are split. */
  private record Loaded(Reading reading, List<Track> unsplit, List<Track> tracks) {}

  private final ReadOptions options;
  private final InputStream standardInput;
  private final IntendedUse use;
  private final int threads;
  private final Drops drops = new Drops();
  private final Warnings warnings = new Warnings();
  private final Set<String> descriptions = new LinkedHashSet<>();

  public Loader(ReadOptions options, InputStream standardInput, IntendedUse use, int threads) {
    this.options = options;
    this.standardInput = standardInput;
    this.use = use;
    this.threads = threads;
  }

  /** Reads on the calling thread, and so cannot tell how far it is within a source. */
  public Loader(ReadOptions options, InputStream standardInput, IntendedUse use) {
    this(options, standardInput, use, 0);
  }

  public Loader(ReadOptions options, InputStream standardInput) {
    this(options, standardInput, IntendedUse.EACH_CURVE);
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

  /** Warnings about the sources read so far, each once. */
  public List<String> warnings() {
    return warnings(Warning.Wording.OPTIONS);
  }

  public List<String> warnings(Warning.Wording wording) {
    return warnings.lines(wording);
  }

  /** Reads files, folders and archives. */
  public void read(List<Path> inputs, Listener listener) {
    withSources(
        inputs,
        sources -> readAll(FileGroup.of(Readers.jobs(sources, options), options), listener));
  }

  private void readAll(List<FileGroup> groups, Listener listener) {
    listener.sources(groups.size());
    NetworkUnion lines = new NetworkUnion();
    List<Loaded> points = new ArrayList<>();
    OneSystem system = new OneSystem();
    IdsAcrossFiles ids = new IdsAcrossFiles();
    boolean network = options.has(Rule.NETWORK);
    boolean failed = false;
    try (ReadAhead<Loaded> ahead = new ReadAhead<>(groups, threads, this::load)) {
      for (int i = 0; i < groups.size(); i++) {
        List<Track> tracks = List.of();
        try {
          Loaded loaded = ahead.next(listener);
          if (network || use.oneSet()) {
            system.check(loaded.reading);
          }
          if ((groups.size() > 1 || groups.get(i).parts().size() > 1)
              && loaded.reading.hasIdColumn()
              && !options.has(Rule.NO_JOIN_FILES)) {
            ids.add(loaded.reading.description(), loaded.unsplit);
          }
          if (network && loaded.reading.isOfPoints()) {
            points.add(loaded);
          } else {
            tracks = record(loaded);
          }
        } catch (BadInputException fault) {
          listener.fault(fault);
          failed = true;
        }
        tracks.forEach(network ? lines::add : listener::track);
        listener.sourceDone();
      }
    }
    ids.warn(this::warn);
    addUnlessBesideLines(points, lines);
    Optional<Track> union = lines.finish(drops);
    if (union.isPresent() && failed) {
      throw new BadInputException("a part of the network could not be read, so it is not measured");
    }
    union.ifPresent(listener::track);
  }

  /**
   * Beside lines, points are a network's vertices or places, and joining them would invent roads.
   */
  private void addUnlessBesideLines(List<Loaded> points, NetworkUnion lines) {
    if (lines.isEmpty()) {
      points.forEach(loaded -> record(loaded).forEach(lines::add));
    } else {
      Stream<Track> unused = points.stream().flatMap(loaded -> loaded.unsplit.stream());
      drops.add(Drop.NOT_A_LINE, unused.mapToLong(Track::pointCount).sum());
    }
    points.clear();
  }

  /** Runs on any thread, and so changes nothing in the loader. */
  private Loaded load(FileGroup group) {
    Reading reading = new Reading(group.whole(), options, Math.max(1, threads));

    for (Readers.Job part : group.parts()) {
      reading.moveTo(part.source(), group.keysOf(part.source(), options));
      load(part, reading);
    }
    boolean joined = reading.openTable() != null;
    if (joined) {
      new OneSystem().check(reading);
    }
    List<Track> tracks = audited(reading, false);
    if (joined) {
      reading.describe(
          reading.description() + ", with " + group.parts().size() + " files as one table");
    }
    return new Loaded(reading, tracks, options.splitting().apply(tracks, reading.drops()));
  }

  private static void load(Readers.Job job, Reading reading) {
    try (Input input = new Input(reading, job.companions(), false)) {
      if (input.isBlank()) {
        reading.drops().add(Drop.EMPTY_FILE, 1);
      } else {
        (job.reader() == null ? Readers.of(input, reading) : job.reader()).read(input, reading);
        if (input.hasGuessedEncoding()) {
          reading.describe(reading.description() + ", in Windows-1252 (see --encoding)");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(job.source().name(), e);
    }
  }

  private List<Track> audited(Reading reading, boolean live) {
    List<Track> tracks = reading.finish();
    if (options.has(Rule.SORT_TIME)) {
      tracks = tracks.stream().map(TimeOrder::sorted).toList();
    }
    if (!reading.wasMeasured()) {
      List<Warning> found =
          new Audit(options, use, live).ofSource(tracks, reading.hasDeclaredCoordinates());
      // The audit's warning about the id offers all that the table's own does, and more.
      if (found.stream().anyMatch(warning -> warning.kind() == Warning.Kind.ID)) {
        reading.warnings().removeIf(warning -> warning.kind() == Warning.Kind.ID);
      }
      found.forEach(reading::warn);
    }

    return tracks;
  }

  private List<Track> record(Loaded loaded) {
    Reading reading = loaded.reading;
    reading.warnings().forEach(warning -> warn(reading.source().name(), warning));
    drops.addAll(reading.drops());
    if (!reading.description().isEmpty() && !loaded.tracks.isEmpty()) {
      descriptions.add(reading.description());
    }
    return loaded.tracks;
  }

  /** Audits a set that was made of the tracks read. */
  public void auditSet(Track set) {
    new Audit(options, use, false).ofSet(set).ifPresent(warning -> warn(set.source(), warning));
  }

  private void warn(String source, Warning warning) {
    refuseIfStrict(source, warning);
    warnings.add(source, warning);
  }

  private void refuseIfStrict(String source, Warning warning) {
    if (options.has(Rule.STRICT)) {
      throw new BadInputException(
          source + ": --strict allows no warning: " + warning.in(Warning.Wording.OPTIONS));
    }
  }

  /** Reads a table of points, and hands on each fix as soon as it arrives, in that order. */
  public void follow(Path input, FixListener listener) {
    withSources(List.of(input), sources -> sources.forEach(source -> follow(source, listener)));
  }

  private void follow(Source source, FixListener listener) {
    Reading reading = new Reading(source, options);
    new LiveSource(reading, listener, this::auditLive).follow();
    drops.addAll(reading.drops());
  }

  private void auditLive(Reading reading) {
    audited(reading, true);
    reading.warnings().forEach(warning -> refuseIfStrict(reading.source().name(), warning));
  }

  private void withSources(List<Path> inputs, Consumer<List<Source>> action) {
    boolean oneFile = inputs.size() == 1 && Files.isRegularFile(inputs.get(0));
    try (Sources sources = new Sources(options.limits(), drops, oneFile)) {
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
}
