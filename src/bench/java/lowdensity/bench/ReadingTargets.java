package lowdensity.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lowdensity.cli.Main;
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
    Map<String, Path> written = new HashMap<>();
    Function<String, Path> input =
        set -> written.computeIfAbsent(set, name -> write(targets.data(), name));
    targets.trial(
        taxi + "reading ÷ DuckDB, one thread each",
        () -> ratio("read/1", "duckdb/1", input.apply("taxi"), 2));
    targets.trial(
        taxi + "reading ÷ DuckDB, two threads each",
        () -> ratio("read/2", "duckdb/2", input.apply("taxi"), 1.5));
    targets.trial(
        taxi + "the command on one thread ÷ on two",
        () -> {
          double[] best = best("command/1", "command/2", input.apply("taxi"));
          return Row.atLeast(best[0], best[1], "s", 1.7);
        });

    for (int files : new int[] {1, 10}) {
      targets.trial(
          "Synthetic, heap for 20,000,000 rows "
              + (files == 1 ? "in one table" : "in ten files, joined"),
          () -> HeapTrials.command("2000m", HeapTrials.fleet(files), "density", "--join-files"));
    }
  }

  private static Row ratio(String above, String below, Path input, double atMost)
      throws IOException, InterruptedException {
    double[] best = best(above, below, input);
    return Row.atMost(best[0], best[1], "s", atMost);
  }

  /** Each task is its name, a slash and its number of threads. */
  private static double[] best(String above, String below, Path input)
      throws IOException, InterruptedException {
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int run = 0; run < 2 * RUNS; run++) {
      best[run % 2] = Math.min(best[run % 2], seconds(run % 2 == 0 ? above : below, input));
    }
    return best;
  }

  /** The command is timed from outside, with the start of Java; all else times itself. */
  private static double seconds(String task, Path input) throws IOException, InterruptedException {
    boolean command = task.startsWith("command");
    String threads = task.substring(task.indexOf('/') + 1);
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path")));
    line.addAll(
        command
            ? List.of(
                Main.class.getName(), "density", "--threads", threads, "--output-format", "csv")
            : List.of("-XX:ActiveProcessorCount=" + threads, ReadingTargets.class.getName(), task));
    line.add(input.toString());
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(line).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("failed: " + task + " " + input);
    }
    return command ? since(start) : Double.parseDouble(out.strip());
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

  private static Path write(String data, String set) {
    try {
      List<Track> tracks = new ArrayList<>();
      new Loader(ReadOptions.DEFAULT).read(new BenchData(data, set).files(), tracks::add);
      return writeTable(tracks);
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

  private static Path writeTable(List<Track> tracks) throws IOException {
    Path file = HeapTrials.input("taxi.csv");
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
    return file;
  }

  private static String stamp(double seconds) {
    return Instant.ofEpochSecond((long) seconds).toString().substring(0, 19).replace('T', ' ');
  }
}
