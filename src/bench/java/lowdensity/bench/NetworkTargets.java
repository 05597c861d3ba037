package lowdensity.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import lowdensity.cli.Main;
import lowdensity.density.LowDensity;

/** The targets for road networks, all on synthetic {@link Streets}. */
final class NetworkTargets {
  private static final int CONTINENT = 20_000_000;
  private static final String HEAP = "3g";
  private static final Duration SAMPLE = Duration.ofMillis(100);

  private NetworkTargets() {}

  static void addTo(Targets targets) {
    for (String format : List.of("tables", "pbf")) {
      targets.trial(
          "Synthetic network of 20,000,000 edges, "
              + (format.equals("pbf") ? "PBF" : "vertex and edge files")
              + ", in a 3 GB heap: the command ÷ its search",
          () -> wholeCommand(format));
    }
    new TreeMap<>(Map.of("pbf", "PBF", "osm", "OSM XML", "graphml", "GraphML", "tntp", "TNTP"))
        .forEach(
            (format, title) -> {
              Case large = new Case(NetworkReading.class, "500000", format, Case.Effort.REPEATED);
              Case small = new Case(NetworkReading.class, "50000", format, Case.Effort.REPEATED);
              String what = "Synthetic network, ten times the edges: ";
              targets.time(what + "time to read " + title, large, small, 12);
              targets.memory(what + "memory to read " + title, large, small, 12);
            });
  }

  private static Row wholeCommand(String format) throws IOException, InterruptedException {
    Path times = HeapTrials.input("times.txt");
    Row heap =
        HeapTrials.program(
            HEAP,
            NetworkTargets.class,
            List.of(times.toString(), StreetFiles.of(format, CONTINENT).toString()));
    if (!heap.met()) {
      return heap;
    }
    List<Double> seconds = Files.readAllLines(times).stream().map(Double::valueOf).toList();
    return Row.atMost(seconds.get(0), seconds.get(1), "s", 2);
  }

  /**
   * Runs {@code density} on one thread on the second argument. Into the first it writes the
   * process's processor time, and how much of that passed while a thread was in the search.
   */
  public static void main(String[] arguments) {
    Thread sampler = new Thread(() -> sample(Path.of(arguments[0])));
    sampler.start();
    // The command ends the process itself.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(sampler)));
    Main.main(new String[] {"density", "--threads", "1", arguments[1]});
  }

  private static void sample(Path times) {
    Duration search = Duration.ZERO;
    Duration total = Duration.ZERO;
    while (!Thread.interrupted()) {
      LockSupport.parkNanos(SAMPLE.toNanos());
      Duration before = total;
      total = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
      if (Thread.getAllStackTraces().values().stream()
          .flatMap(Arrays::stream)
          .anyMatch(frame -> frame.getClassName().equals(LowDensity.class.getName()))) {
        search = search.plus(total.minus(before));
      }
    }
    try {
      Files.writeString(times, total.toMillis() / 1e3 + "\n" + search.toMillis() / 1e3 + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void stop(Thread sampler) {
    sampler.interrupt();
    try {
      sampler.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
