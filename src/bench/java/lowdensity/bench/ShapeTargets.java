package lowdensity.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import lowdensity.geometry.Segments;
import lowdensity.storage.Decimals;
import lowdensity.testing.RegularShapes;
import lowdensity.testing.Shapes;

/** The targets on {@link RegularShapes}, as whole commands on one thread. */
final class ShapeTargets {
  private static final int BLOCKS = 400;

  /** Of ten million edges. */
  private static final int MANY_BLOCKS = 2_236;

  private ShapeTargets() {}

  static void addTo(Targets targets) {
    packedness(targets, "Hilbert curve of 262,143 segments", () -> RegularShapes.hilbert(9), 2);
    packedness(targets, "spiral of 1,000 turns", () -> RegularShapes.spiral(1000), 1.5);
    packedness(targets, "orbit of 1,000 turns", () -> RegularShapes.orbit(1000), 1.5);
    packedness(targets, "strip of 6,000 passes", () -> RegularShapes.passes(6000), 3);
    // Near the equator blocks are almost square, and at 60° almost half as wide as high.
    for (int latitude : new int[] {0, 48, 60}) {
      targets.trial(
          "Synthetic street grid of 400 × 400 blocks at "
              + latitude
              + "° north: density ÷ that of a noisy track",
          () -> grid(latitude));
    }
    targets.trial(
        "Synthetic street grid of 10,000,000 edges: density with default options",
        ShapeTargets::largeGrid);
  }

  private static void packedness(
      Targets targets, String what, Supplier<Segments> shape, double atMost) {
    targets.trial(
        "Synthetic " + what + ": packedness ÷ density",
        () -> {
          Path file = HeapTrials.csv("shape.csv", "x,y", shape.get(), true);
          double[] best =
              Commands.best(3, onOneThread("packedness", file), onOneThread("density", file));
          return Row.atMost(best[0], best[1], "s", atMost);
        });
  }

  private static Row grid(int latitude) throws IOException, InterruptedException {
    Segments grid = RegularShapes.streets(BLOCKS, latitude);
    Segments track = Shapes.moved(Shapes.walk(1, grid.size(), 1), 0, 1e-4, 8, latitude);
    double[] best =
        Commands.best(
            3,
            onOneThread("density", writeStreets(grid)),
            onOneThread("density", HeapTrials.csv("shape.csv", "lon,lat", track, true)));
    return Row.atMost(best[0], best[1], "s", 3);
  }

  private static Row largeGrid() throws IOException, InterruptedException {
    Path file = writeStreets(RegularShapes.streets(MANY_BLOCKS, 0));
    Commands.Run run =
        Commands.run(Commands.ours("density", "--output-format", "json", file.toString()));
    JsonNode curve = new ObjectMapper().readTree(run.output()).path("results").path(0);
    boolean exact = curve.required("lambda").equals(curve.required("upper_bound"));
    return new Row(
        exact ? "exact" : "bounds", "exact", exact, Decimals.significant(run.seconds(), 2) + " s");
  }

  private static List<String> onOneThread(String command, Path file) {
    return Commands.ours(command, "--threads", "1", file.toString());
  }

  private static Path writeStreets(Segments grid) throws IOException {
    return HeapTrials.csv("streets.csv", "lon1,lat1,lon2,lat2", grid, false);
  }
}
