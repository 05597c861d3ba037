package lowdensity.bench;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import lowdensity.density.BallFamily;
import lowdensity.density.Density;
import lowdensity.density.Index;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.geometry.Segments;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessBounds;
import lowdensity.packedness.PackednessMethod;
import lowdensity.synthetic.Workloads;
import lowdensity.testing.HardInput;
import lowdensity.testing.HardPacking;
import lowdensity.testing.Shapes;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import lowdensity.upper.UpperBound;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark of the algorithms: a method on an input, both chosen by name. */
@State(Scope.Benchmark)
public class Workload {
  /** The baseline needs minutes for all of Seabird, so every method gets every eighth bird. */
  private static final int SEABIRD_STRIDE = 8;

  @Param("")
  public String data = "";

  /**
   * A data set, {@code longest} for GeoLife's longest curve, {@code densest} for the Seabird of
   * greatest λ, a size, or a {@link HardInput} or {@link HardPacking}.
   */
  @Param("truck")
  public String input = "";

  /**
   * A method, perhaps with {@code /INDEX} or {@code /THREADS}; {@code squares/K} for the first 1/K
   * of its vertices; or one of the special names below.
   */
  @Param("exact")
  public String method = "";

  /** Kept so that the warm-up cannot be optimised away. */
  public int warmUpSum;

  private Supplier<Long> work = () -> 0L;

  static String title(Enum<?> input) {
    return input.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  @Setup
  public void prepare() throws IOException {
    if (method.equals("prove")) {
      work = () -> (long) fiftyBalls().factor().orElseThrow();
    } else if (method.equals("upper")) {
      List<Segments> curves = curves();
      int[] values = curves.stream().mapToInt(set -> LowDensity.exact(set).value()).toArray();
      // A parallel stream stays in the pool that it is started in.
      ForkJoinPool oneThread = new ForkJoinPool(1);
      work = () -> CompletableFuture.supplyAsync(() -> proved(curves, values), oneThread).join();
    } else if (method.startsWith("pipeline/")) {
      List<Track> tracks = new BenchData(data, input).tracks();
      work =
          () -> throughPipeline(tracks, Integer.parseInt(method.substring("pipeline/".length())));
    } else {
      List<Segments> curves = curves();
      ToIntFunction<Segments> measure = measure();
      // Some passes take too long to spend one on warming up.
      warmUpSum =
          IntStream.range(0, 40).map(seed -> measure.applyAsInt(Shapes.walk(seed, 500, 2))).sum();
      work = () -> curves.stream().mapToLong(measure::applyAsInt).sum();
    }
  }

  @Benchmark
  public long run() {
    return work.get();
  }

  private List<Segments> curves() throws IOException {
    if (input.matches("\\d+")) {
      return List.of(Workloads.repeated(Integer.parseInt(input)));
    } else if (input.matches("[A-Z_]+")) {
      return List.of(
          method.equals("discs")
              ? HardPacking.valueOf(input).segments()
              : HardInput.valueOf(input).segments());
    } else if (input.equals("densest")) {
      return List.of(
          Collections.max(
              new BenchData(data, "seabird").curves(),
              Comparator.comparingInt(bird -> LowDensity.exact(bird).value())));
    } else if (input.equals("longest")) {
      return List.of(
          Collections.max(
              new BenchData(data, "geolife").curves(), Comparator.comparingInt(Segments::size)));
    }
    List<Segments> all = new BenchData(data, input).curves();
    return IntStream.range(0, all.size())
        .filter(i -> !input.equals("seabird") || i % SEABIRD_STRIDE == 0)
        .mapToObj(all::get)
        .toList();
  }

  private ToIntFunction<Segments> measure() {
    String[] parts = (method.toUpperCase(Locale.ROOT) + "/1").split("/", -1);
    return switch (parts[0]) {
      case "BASELINE" -> JtsBaseline::approx4;
      case "DISCS" -> this::discs;
      case "SQUARES" -> set -> squares(set, Integer.parseInt(parts[1]));
      default -> density(parts);
    };
  }

  private static long proved(List<Segments> curves, int[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> UpperBound.check(curves.get(i), values[i], 1, UpperBound.WORK_LIMIT))
        .filter(UpperBound.Proved.class::isInstance)
        .count();
  }

  private int discs(Segments set) {
    PackednessBounds bounds = Packedness.discs(set);
    if (!bounds.converged()) {
      throw new IllegalStateException("the search of discs gave up on " + input);
    }
    return (int) bounds.value();
  }

  private static int squares(Segments set, int divisor) {
    long limit = divisor == 1 ? Long.MAX_VALUE : 1 + (long) set.size() * set.size() / divisor;
    return (int)
        Packedness.using(PackednessMethod.SQUARES).withWorkLimit(limit).compute(set).value();
  }

  /** Lattices are symmetric, and 55 balls is the size next above 50. */
  private static BallFamily fiftyBalls() {
    return BallFamily.triangularLattice(0.55, 2);
  }

  private ToIntFunction<Segments> density(String[] parts) {
    LowDensity plain =
        parts[0].equals("LATTICE")
            ? fiftyBalls().calculator()
            : LowDensity.using(Method.valueOf(parts[0]));
    LowDensity calculator =
        parts[1].matches("\\d+")
            ? plain.withThreads(Integer.parseInt(parts[1]))
            : plain.withIndex(Index.valueOf(parts[1]));
    return set -> {
      Density density = calculator.compute(set);
      if (method.startsWith("exact") && !density.isExact()) {
        throw new IllegalStateException("the exact search gave up on " + input);
      }
      return density.value();
    };
  }

  private static long throughPipeline(List<Track> tracks, int threads) {
    AtomicLong sum = new AtomicLong();
    try (Pipeline<Density> pipeline =
        new Pipeline<>(
            "",
            threads,
            (track, progress) -> LowDensity.exact(new Curve(track, Projection.NONE).segments()),
            density -> sum.addAndGet(density.value()),
            fault -> {
              throw fault;
            },
            Progress.SILENT)) {
      tracks.forEach(pipeline::track);
      pipeline.finish();
    }
    return sum.get();
  }
}
