package lowdensity.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lowdensity.density.Density;
import lowdensity.density.DynamicDensity;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.LocalProjection;
import lowdensity.track.Points;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
  private boolean started;

  @Spec private CommandSpec spec;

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

  /** One curve, as far as it has arrived. */
  private final class Growing {
    private final String name;
    private final Drops drops;
    private final @Nullable LocalProjection plane;
    private final DynamicDensity set = new DynamicDensity();
    private final Deque<Long> handles = new ArrayDeque<>();
    private double @Nullable [] previous;
    private long points;
    private int printed = -1;

    Growing(String name, Points centre, Coordinates coordinates, Drops drops) {
      this.name = name;
      this.drops = drops;
      this.plane =
          projection == Projection.LOCAL && coordinates.isGeographic()
              ? new LocalProjection(centre, coordinates)
              : null;
      if (!started) {
        terminal.say("Projection: " + (plane == null ? Projection.NONE : Projection.LOCAL));
        terminal.print("curve,point,time,segments,lambda,upper_bound");
        started = true;
      }
    }

    void add(double x, double y, String time, boolean startsLine) {
      double[] point = plane == null ? new double[] {x, y} : plane.project(x, y);
      points++;
      if (previous != null && !startsLine) {
        extend(previous, point);
      }
      previous = point;
      Density density = set.density();
      if (!changesOnly || density.value() != printed) {
        printed = density.value();
        terminal
            .out()
            .print(
                Csv.line(
                    List.of(
                        name, points, time, set.size(), density.value(), density.upperBound())));
        // This also flushes, so that a reader sees the row at once.
        if (terminal.out().checkError()) {
          throw new BadInputException("stopped at point " + points);
        }
      }
    }

    private void extend(double[] from, double[] to) {
      if (from[0] == to[0] && from[1] == to[1]) {
        drops.add(Drop.REPEATED_POSITION, 1);
        return;
      }
      try {
        handles.add(set.insert(from[0], from[1], to[0], to[1]));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "curve " + name + ", point " + points + ": " + e.getMessage(), e);
      }
      if (handles.size() > window) {
        set.delete(handles.remove());
      }
    }
  }

  @Override
  public Integer call() {
    ReadOptions options = reading.options(spec);
    Loader loader = new Loader(options, terminal.in());
    if (Files.isRegularFile(input) || Files.isDirectory(input)) {
      loader.read(List.of(input), track -> replay(track, loader.drops()));
    } else {
      ReadingFlags.require(
          spec,
          !options.splitting().needsTimes() && !options.rules().contains(ReadOptions.Rule.ID_RUNS),
          "a live stream cannot be split; use --window, or give a file");
      Map<String, Growing> curves = new HashMap<>();
      loader.follow(
          input,
          (id, x, y, coordinates, time) ->
              curves
                  .computeIfAbsent(
                      id,
                      name -> {
                        Points first = new Points();
                        first.add(x, y);
                        return new Growing(
                            name.isEmpty() ? "1" : name, first, coordinates, loader.drops());
                      })
                  .add(x, y, time, false));
    }
    terminal.warnAll(loader);
    if (!started) {
      throw new BadInputException("the input holds no point; dropped " + loader.drops());
    }
    loader.descriptions().forEach(how -> terminal.say("Read as: " + how));
    terminal.say("Left out: " + loader.drops());
    return 0;
  }

  private void replay(Track track, Drops drops) {
    Points points = track.points();
    Growing curve = new Growing(track.name(), points, track.coordinates(), drops);
    for (int i = 0; i < points.size(); i++) {
      double time = points.time(i);
      String when =
          !Double.isFinite(time)
              ? ""
              : time < EARLIEST_DATE
                  ? Decimals.exact(time)
                  : Instant.ofEpochMilli(Math.round(1000 * time)).toString();
      curve.add(points.x(i), points.y(i), when, points.startsLine(i));
    }
  }
}
