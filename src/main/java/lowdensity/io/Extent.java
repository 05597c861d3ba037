package lowdensity.io;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import lowdensity.track.Track;

/** Where the points of some tracks lie and how far they step, leaving aside those at 0, 0. */
final class Extent {
  /** Enough points to know where they lie and how far they step. */
  private static final int SAMPLE = 10_000;

  private final Coordinates coordinates;
  private final DoubleSummaryStatistics x = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics y = new DoubleSummaryStatistics();
  private final DoubleStream.Builder steps = DoubleStream.builder();
  private double medianStep = Double.NaN;
  private double nearest = Double.POSITIVE_INFINITY;
  private long fine;
  private boolean zeros;

  private Extent(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  static Extent of(List<Track> tracks) {
    Extent extent = new Extent(tracks.isEmpty() ? Coordinates.PLANE : tracks.get(0).coordinates());
    for (Track track : tracks) {
      Points points = track.points();
      for (int i = 0; i < points.size(); i++) {
        extent.zeros |= isZero(points, i);
      }
    }
    if (extent.zeros || extent.coordinates == Coordinates.PLANE) {
      // An odd stride also meets the second ends in a list of segments.
      int stride =
          (int) (tracks.stream().mapToLong(track -> track.points().size()).sum() / SAMPLE) | 1;
      int first = 0;
      for (Track track : tracks) {
        first = extent.sample(track.points(), first, stride);
      }
      double[] sorted = extent.steps.build().filter(step -> step > 0).sorted().toArray();
      extent.medianStep = sorted.length < 2 ? Double.NaN : sorted[sorted.length / 2];
    }
    return extent;
  }

  private static boolean isZero(Points points, int i) {
    return points.x(i) == 0 && points.y(i) == 0;
  }

  /** Returns where the stride leads in the next track. */
  private int sample(Points points, int first, int stride) {
    int i = first;
    for (; i < points.size(); i += stride) {
      if (!isZero(points, i)) {
        x.accept(points.x(i));
        y.accept(points.y(i));
        nearest = Math.min(nearest, Math.hypot(points.x(i), points.y(i)));
        fine += Math.abs(100 * points.x(i) - Math.rint(100 * points.x(i))) > 1e-6 ? 1 : 0;
        if (i > 0 && !points.startsLine(i) && !isZero(points, i - 1)) {
          steps.add(Math.hypot(points.x(i) - points.x(i - 1), points.y(i) - points.y(i - 1)));
        }
      }
    }
    return i - points.size();
  }

  /**
   * Whether plane coordinates are within the range of degrees and have their many decimals, and
   * either keep far from the origin or step as little as travellers do. Local coordinates do
   * neither.
   */
  boolean looksLikeDegrees() {
    double mostX = Math.max(-x.getMin(), x.getMax());
    double mostY = Math.max(-y.getMin(), y.getMax());
    if (coordinates != Coordinates.PLANE
        || x.getCount() < 3
        || 2 * fine < x.getCount()
        || Math.min(mostX, mostY) > 90
        || Math.max(mostX, mostY) > 360) {
      return false;
    }
    double diagonal = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return nearest > 3 * diagonal || (nearest > 5 && medianStep < 0.1);
  }

  /** Whether some points are at 0, 0, and no other is anywhere near. */
  boolean hasStrayZeros() {
    double far =
        coordinates.isGeographic()
            ? Math.max(coordinates.perDegree(), 5 * medianStep)
            : 100 * medianStep;
    return zeros && nearest > far;
  }
}
