package lowdensity.packedness;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.packedness.SquareSweep.Peak;
import lowdensity.search.Rounds;
import lowdensity.search.Settings;
import lowdensity.search.Workers;

/** The best square centred on a vertex: one {@link SquareSweep} for each distinct vertex. */
final class Squares {
  private static final int VERTICES_IN_A_PIECE = 64;

  /** Covers the sweep's steps, its rounding and the widening of the witness. */
  private static final double MARGIN = 1 + 1e-7;

  private record Vertex(double x, double y) {}

  private Squares() {}

  static PackednessBounds compute(Segments segments, Settings settings, Runnable atTheLimit) {
    List<Vertex> vertices = distinctVertices(segments);
    int tried =
        (int) Math.min(vertices.size(), Math.max(1, settings.workLimit() / segments.size()));
    List<List<Vertex>> pieces = new ArrayList<>();
    for (int from = 0; from < tried; from += VERTICES_IN_A_PIECE) {
      pieces.add(vertices.subList(from, Math.min(tried, from + VERTICES_IN_A_PIECE)));
    }
    List<Peak> peaks = new ArrayList<>();
    try (Workers workers = new Workers(settings.threads())) {
      Rounds.run(
          workers,
          pieces,
          List::size,
          piece -> sweep(segments, piece),
          peaks::add,
          settings.progress());
    }
    Peak best = peaks.stream().reduce(Peak.NONE, Peak::higher);
    Ball witness = best.square();
    double value = PackednessMethod.SQUARES.measure(segments, witness);
    boolean converged = tried == vertices.size();
    if (!converged) {
      atTheLimit.run();
    }
    // No chord of a square is longer than its diagonal.
    double upper = converged ? 2 * Math.max(value, best.ratio()) : Math.sqrt(8) * segments.size();
    return new PackednessBounds(value, MARGIN * upper, witness, converged);
  }

  private static Peak sweep(Segments segments, List<Vertex> centres) {
    SquareSweep sweep = new SquareSweep(segments);
    return centres.stream()
        .map(centre -> sweep.around(centre.x, centre.y))
        .reduce(Peak.NONE, Peak::higher);
  }

  private static List<Vertex> distinctVertices(Segments segments) {
    Set<Vertex> vertices = new LinkedHashSet<>();
    for (int i = 0; i < segments.size(); i++) {
      vertices.add(new Vertex(segments.x1(i), segments.y1(i)));
      vertices.add(new Vertex(segments.x2(i), segments.y2(i)));
    }
    return List.copyOf(vertices);
  }
}
