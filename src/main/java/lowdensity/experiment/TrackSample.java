package lowdensity.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lowdensity.catalogue.Checksums;
import lowdensity.track.Points;
import lowdensity.track.Track;

/**
 * A seeded sample of tracks: those whose names, hashed with the seed, come first. It needs one
 * pass, and does not depend on the order of the files.
 */
final class TrackSample {
  private record Entry(String rank, long position, Track track) {}

  private final int size;
  private final int seed;
  private final PriorityQueue<Entry> kept =
      new PriorityQueue<>(Comparator.comparing(Entry::rank).reversed());
  private long offered;

  TrackSample(int size, int seed) {
    this.size = size;
    this.seed = seed;
  }

  /** Ignores a track that never moves, since summaries would leave it out. */
  void offer(String name, Track track) {
    Points points = track.points();
    if (IntStream.range(1, points.size())
        .anyMatch(i -> points.x(i) != points.x(0) || points.y(i) != points.y(0))) {
      kept.add(new Entry(Checksums.sha256(seed + " " + name), offered++, track));
      if (kept.size() > size) {
        kept.remove();
      }
    }
  }

  boolean isPartial() {
    return offered > size;
  }

  /** In the order in which they were offered. */
  List<Track> tracks() {
    return kept.stream()
        .sorted(Comparator.comparingLong(Entry::position))
        .map(Entry::track)
        .toList();
  }
}
