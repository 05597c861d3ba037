package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lowdensity.density.Density;
import lowdensity.io.IntendedUse;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.measure.GrowingCurve;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drops;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stream",
    description = {
      "Print the 3-approximation of λ after each point, as the points arrive.",
      "Standard input and pipes must be tables of points, and are taken in the order of arrival. A"
          + " file may have any format, and is read as density reads it."
    },
    footer = {
      "  tail -n +1 -f fixes.csv | lowdensity stream --window 500",
      "  lowdensity stream --changes track.gpx"
    })
final class StreamCommand implements Callable<Integer> {
  /** A time below this is no date, but seconds from some start. */
  private static final double EARLIEST_DATE = 1e8;

  private final Terminal terminal;
  private final Set<String> said = new HashSet<>();
  private boolean started;

  @Parameters(arity = "0..1", paramLabel = "INPUT", description = "Default: standard input.")
  private Path input = Path.of(Loader.STANDARD_INPUT);

  @Option(
      names = "--window",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Only the last N segments of each curve count.")
  private int window = Integer.MAX_VALUE;

  @Option(names = "--changes", description = "Print a row only when λ changes.")
  private boolean changesOnly;

  @Option(
      names = "--projection",
      paramLabel = "NAME",
      description = "local or none. Default: local.")
  private Projection projection = Projection.LOCAL;

  @Mixin private ReadingFlags reading = new ReadingFlags();

  StreamCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ReadOptions options = reading.options();
    Loader loader =
        new Loader(options, terminal.in(), new IntendedUse(false, projection == Projection.LOCAL));
    if (Files.isRegularFile(input) || Files.isDirectory(input)) {
      loader.read(List.of(input), track -> replay(track, loader));
      announce(loader);
    } else {
      require(
          !options.splitting().needsTimes()
              && Stream.of(Rule.ID_RUNS, Rule.BREAKS, Rule.SORT_TIME, Rule.NETWORK)
                  .noneMatch(options::has),
          "a live stream cannot be split, sorted or made a network; use --window, or give a file");
      loader.follow(input, new Live(loader.drops()));
    }
    if (!started) {
      throw new BadInputException("the input holds no point; dropped " + loader.drops());
    }
    terminal.say("Left out: " + loader.drops());
    return 0;
  }

  private final class Live implements Loader.FixListener {
    private final Map<String, Printer> curves = new HashMap<>();
    private final Drops drops;
    private Coordinates coordinates = Coordinates.PLANE;

    Live(Drops drops) {
      this.drops = drops;
    }

    @Override
    public void start(String description, Coordinates kind) {
      coordinates = kind;
      terminal.say("Read as: " + description);
    }

    @Override
    public void fix(String id, double x, double y, String time) {
      curves
          .computeIfAbsent(
              id,
              name -> {
                Points first = new Points();
                first.add(x, y);
                return new Printer(
                    new Track("", name.isEmpty() ? "1" : name, coordinates, first), drops);
              })
          .add(x, y, time, false);
    }

    @Override
    public void doubt(String doubt) {
      terminal.warn(doubt);
    }
  }

  /** Prints the rows of one curve. */
  private final class Printer {
    private final String name;
    private final GrowingCurve curve;
    private int printed = -1;

    Printer(Track known, Drops drops) {
      name = known.name();
      curve = new GrowingCurve(known, projection, window, drops);
      if (!started) {
        terminal.say("Projection: " + curve.projection());
        terminal.print("curve,point,time,segments,lambda,upper_bound");
        started = true;
      }
    }

    void add(double x, double y, String time, boolean startsLine) {
      Density density = curve.add(x, y, startsLine);
      if (!changesOnly || density.value() != printed) {
        printed = density.value();
        List<?> row =
            List.of(name, curve.points(), time, curve.segments(), printed, density.upperBound());
        terminal.out().print(Csv.line(row));
        // This also flushes, so that a reader sees the row at once.
        if (terminal.out().checkError()) {
          throw new BadInputException("stopped at point " + curve.points());
        }
      }
    }
  }

  /** Says what is new about the reading, before the rows that it concerns. */
  private void announce(Loader loader) {
    loader.descriptions().stream()
        .filter(said::add)
        .forEach(how -> terminal.say("Read as: " + how));
    loader.warnings().stream()
        .filter(doubt -> said.add(doubt.replaceFirst(" \\(and \\d+ more\\):", ":")))
        .forEach(terminal::warn);
  }

  private void replay(Track track, Loader loader) {
    announce(loader);
    Points points = track.points();
    Printer printer = new Printer(track, loader.drops());
    for (int i = 0; i < points.size(); i++) {
      printer.add(points.x(i), points.y(i), when(points.time(i)), points.startsLine(i));
    }
  }

  private static String when(double time) {
    if (!Double.isFinite(time)) {
      return "";
    }
    return time < EARLIEST_DATE
        ? Decimals.exact(time)
        : Instant.ofEpochMilli(Math.round(1000 * time)).toString();
  }
}
