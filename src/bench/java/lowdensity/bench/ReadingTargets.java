package lowdensity.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lowdensity.io.IntendedUse;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.track.Points;
import lowdensity.track.Track;

/**
 * Reading against a peer and on two threads, at the size of the whole T-Drive. Each time is the
 * better of two runs in a Java process of its own. Where only a part of a set is at hand, its
 * curves are repeated up to that size.
 */
public final class ReadingTargets {
  private static final long TAXI_ROWS = 16_000_000;

  private static final int RUNS = 2;

  private ReadingTargets() {}

  static void addTo(Targets targets) throws IOException {
    String taxi = targets.label("taxi") + " as one CSV file: ";
    Supplier<Path> input = () -> written(targets.data());
    targets.trial(
        taxi + "reading ÷ DuckDB, one thread each", () -> againstDuckDb(input.get(), 1, 2));
    targets.trial(
        taxi + "reading ÷ DuckDB, two threads each", () -> againstDuckDb(input.get(), 2, 1.5));
    targets.trial(
        taxi + "the command on one thread ÷ on two",
        () -> {
          double[] best = Commands.best(RUNS, command(input.get(), 1), command(input.get(), 2));
          return Row.atLeast(best[0], best[1], "s", 1.7);
        });
    for (int files : new int[] {1, 10}) {
      targets.trial(
          "Synthetic, heap for 20,000,000 rows "
              + (files == 1 ? "in one table" : "in ten files, joined"),
          () -> HeapTrials.command("2000m", HeapTrials.fleet(files), "density", "--join-files"));
    }
  }

  /** Both time themselves, without the start of Java. */
  private static Row againstDuckDb(Path input, int threads, double atMost)
      throws IOException, InterruptedException {
    Function<String, List<String>> task =
        name ->
            Commands.java(
                "-Xmx4g",
                "-XX:ActiveProcessorCount=" + threads,
                ReadingTargets.class.getName(),
                name,
                input.toString());
    double[] best =
        Commands.best(
            RUNS,
            task.apply("read"),
            task.apply("duckdb"),
            run -> Double.parseDouble(run.output()));
    return Row.atMost(best[0], best[1], "s", atMost);
  }

  private static List<String> command(Path input, int threads) {
    return Commands.ours(
        "density", "--threads", "" + threads, "--output-format", "csv", input.toString());
  }

  /** Takes a task and an input, and prints its seconds. */
  public static void main(String[] arguments) throws SQLException {
    Path input = Path.of(arguments[1]);
    System.out.println(arguments[0].startsWith("duckdb") ? duckDb(input) : read(input));
  }

  /** Into a table in memory, with its types detected, as we read into tracks. */
  private static double duckDb(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute("SET threads = " + Runtime.getRuntime().availableProcessors());
      long start = System.nanoTime();
      statement.execute("CREATE TABLE fixes AS FROM read_csv('" + file + "')");
      return since(start);
    }
  }

  private static double read(Path file) {
    long start = System.nanoTime();
    new Loader(
            ReadOptions.DEFAULT,
            InputStream.nullInputStream(),
            IntendedUse.EACH_CURVE,
            Runtime.getRuntime().availableProcessors())
        .read(List.of(file), track -> {});
    return since(start);
  }

  private static double since(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** The table is written for the first row that needs it, and removed at the end. */
  private static Path written(String data) {
    try {
      Path file = HeapTrials.input("taxi-" + ProcessHandle.current().pid() + ".csv");
      if (!Files.exists(file)) {
        file.toFile().deleteOnExit();
        List<Track> tracks = new ArrayList<>();
        new Loader(ReadOptions.DEFAULT).read(new BenchData(data, "taxi").files(), tracks::add);
        writeTable(file, tracks);
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tracks, whole and as often as it takes to reach this many points. */
  private static List<Points> repeated(List<Track> tracks, long rows) {
    long once = tracks.stream().mapToLong(Track::pointCount).sum();
    return Collections.nCopies((int) Math.max(1, Math.round((double) rows / once)), tracks).stream()
        .flatMap(List::stream)
        .map(Track::points)
        .toList();
  }

  private static void writeTable(Path file, List<Track> tracks) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,time,longitude,latitude\n");
      int id = 0;
      for (Points points : repeated(tracks, TAXI_ROWS)) {
        id++;
        for (int i = 0; i < points.size(); i++) {
          out.write(
              id + "," + stamp(points.time(i)) + "," + points.x(i) + "," + points.y(i) + "\n");
        }
      }
    }
  }

  private static String stamp(double seconds) {
    return Instant.ofEpochSecond((long) seconds).toString().substring(0, 19).replace('T', ' ');
  }
}
