package lowdensity.io.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Source;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.Network;
import lowdensity.track.Points;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one source, or of several that are one table: applies the rules that all formats
 * share, and collects the tracks.
 */
public final class Reading {
  private static final int SHOWN = 60;

  /** A table to which later files may add rows. */
  public interface OpenTable {
    /** Adds its tracks to the reading. */
    void finish();
  }

  private final Source whole;
  private Source source;
  private Map<String, String> keys = new LinkedHashMap<>();
  private @Nullable OpenTable open;

  private boolean ofPoints;
  private boolean hasIdColumn;
  private final Set<DeclaredSystem> systems = new LinkedHashSet<>();
  private final ReadOptions options;
  private final int threads;
  private final Drops drops;
  private final List<Track> tracks = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Set<Warning> warnings;
  private String description = "";
  private boolean declared;
  private boolean measured;
  private boolean choseRows;
  private final ImpossiblePositions impossible = new ImpossiblePositions();
  private final boolean swapsAxes;
  private final boolean dropsZeros;

  public Reading(Source source, ReadOptions options) {
    this(source, options, 1);
  }

  public Reading(Source source, ReadOptions options, int threads) {
    this(source, options, threads, new Drops(), new LinkedHashSet<>());
  }

  private Reading(
      Source source, ReadOptions options, int threads, Drops drops, Set<Warning> warnings) {
    this.whole = source;
    this.source = source;
    this.options = options;
    this.threads = threads;
    this.drops = drops;
    this.warnings = warnings;
    swapsAxes = options.has(Rule.SWAP_AXES);
    dropsZeros = options.has(Rule.DROP_ZEROS);
  }

  /**
   * For another file of the same bundle: faults name that file, while drops and warnings count
   * here.
   */
  public Reading ofCompanion(Source companion) {
    return new Reading(companion, options, threads, drops, warnings);
  }

  /** Goes on with one of the files of the whole, whose folders give these columns. */
  public void moveTo(Source part, Map<String, String> columns) {
    source = part;
    keys = new LinkedHashMap<>(columns);
    ids.clear();
  }

  /**
   * The columns that the folders of the present file give each of its rows. A reader removes those
   * that the file has itself.
   */
  public Map<String, String> keys() {
    return keys;
  }

  /** Whether the present file is one of several. */
  public boolean isInAPart() {
    return source != whole;
  }

  public @Nullable OpenTable openTable() {
    return open;
  }

  public void keepOpen(OpenTable table) {
    open = table;
  }

  /** Notes that the tracks join rows or features that are single points. */
  public void declarePoints(boolean namedByAColumn) {
    ofPoints = true;
    hasIdColumn = namedByAColumn;
  }

  public boolean isOfPoints() {
    return ofPoints;
  }

  public boolean hasIdColumn() {
    return hasIdColumn;
  }

  public void declare(DeclaredSystem system) {
    systems.add(system);
  }

  /** The reference systems that were declared, each once. */
  public Set<DeclaredSystem> systems() {
    return systems;
  }

  public Source source() {
    return source;
  }

  public ReadOptions options() {
    return options;
  }

  /** How many may work on this source. */
  public int threads() {
    return threads;
  }

  public Limits limits() {
    return options.limits();
  }

  public Drops drops() {
    return drops;
  }

  /** Says how the source was understood, so that the user can check it. */
  public void describe(String how) {
    description = how;
  }

  public String description() {
    return description;
  }

  /** Notes a warning that is too weak to stop for. */
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public Set<Warning> warnings() {
    return warnings;
  }

  public BadInputException fault(String why) {
    return new BadInputException(source.name() + ": " + why);
  }

  public BadInputException fault(long line, String why) {
    return new BadInputException(source.name() + ", line " + line + ": " + why);
  }

  public BadInputException fault(long line, IOException e) {
    return BadInputException.of(source.name() + ", line " + line, e);
  }

  public BadInputException fault(long line, String column, String value, String why) {
    return new BadInputException(
        source.name() + ", line " + line + ", column " + column + ": " + quote(value) + " " + why);
  }

  /** A value from a file, made short and safe for a terminal. */
  public static String quote(String value) {
    String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Counts one thing dropped, or refuses to drop it. */
  public void drop(Drop reason, long line) {
    drop(reason, line, 1);
  }

  /** The same for any number of them, the first of which is on this line. */
  public void drop(Drop reason, long line, long count) {
    if (count > 0 && reason.isLostRow() && options.has(ReadOptions.Rule.STRICT)) {
      throw fault(line, "--strict allows no " + reason.phrase());
    }
    drops.add(reason, count);
  }

  /** Whether a position, as the file has it, can be used; if not it is dropped. */
  public boolean accepts(double x, double y, Coordinates coordinates, long line) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      drop(Drop.NO_COORDINATES, line);
    } else if (dropsZeros && x == 0 && y == 0) {
      drop(Drop.AT_ZERO, line);
    } else if (coordinates.isGeographic()
        && impossible.includes(swapsAxes ? y : x, swapsAxes ? x : y, coordinates)) {
      drop(Drop.IMPOSSIBLE_POSITION, line);
    } else {
      return true;
    }
    return false;
  }

  /** Refuses one more point if the curve is at the limit. */
  public void checkRoom(Points points, long line) {
    if (points.size() >= limits().points()) {
      throw fault(line, limits().pointsExceeded());
    }
  }

  /** Adds a track unless it has no point. A name that is taken gets a number: {@code name (2)}. */
  public void add(String id, Coordinates coordinates, Points points, int pointCount) {
    if (points.size() == 0) {
      return;
    }
    String unique = id;
    while (!ids.add(unique)) {
      unique = id + " (" + (repeats.merge(id, 1, Integer::sum) + 1) + ")";
    }
    tracks.add(new Track(source.name(), unique, coordinates, points, pointCount));
  }

  public void add(String id, Coordinates coordinates, Points points) {
    add(id, coordinates, points, points.size());
  }

  /** Adds a network, as the source's one nameless track, unless it has no segment. */
  public void add(Network network, Coordinates coordinates) {
    Track track = network.toTrack(source.name(), "", coordinates, drops);
    if (network.size() > 0) {
      tracks.add(track);
    }
  }

  /** Notes that the source states what its coordinates mean, so that the audit takes its word. */
  public void declareCoordinates() {
    declared = true;
  }

  public boolean hasDeclaredCoordinates() {
    return declared;
  }

  /** Notes that the source lists segments just as they were measured, so that it needs no audit. */
  public void declareMeasured() {
    measured = true;
  }

  public boolean wasMeasured() {
    return measured;
  }

  /** Notes that the reader honours {@code --where}. Any other reader's tracks are then refused. */
  public void declareRowsChosen() {
    choseRows = true;
  }

  /** The tracks, once the whole source has been read without a fault. */
  public List<Track> finish() {
    if (open != null) {
      moveTo(whole, Map.of());
      int lines = tracks.size();
      open.finish();
      open = null;
      if (ofPoints && lines > 0 && options.has(Rule.NETWORK)) {
        List<Track> points = tracks.subList(lines, tracks.size());
        drops.add(Drop.NOT_A_LINE, points.stream().mapToLong(Track::pointCount).sum());
        points.clear();
        ofPoints = false;
      }
    }
    Optional<String> complaint = impossible.complaint(swapsAxes);
    if (complaint.isPresent()) {
      throw fault(complaint.get());
    }
    if (!tracks.isEmpty() && !choseRows && !options.selection().where().isEmpty()) {
      throw fault("its format has no columns to choose rows by; leave out --where");
    }
    if (tracks.isEmpty() && drops.count(Drop.NOT_A_LINE) > 0) {
      warn(
          Warning.of(
              Warning.Kind.CONTENT,
              "it holds points but no line; export the points as CSV, with an id and a time"));
    }
    return swapsAxes ? tracks.stream().map(Track::withAxesSwapped).toList() : tracks;
  }
}
