package lowdensity.io;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import lowdensity.io.reading.Thresholds;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import lowdensity.track.Track;

/** Where the points of some tracks lie and how far they step, leaving aside those at 0, 0. */
final class Extent {
  private final Coordinates coordinates;
  private final DoubleSummaryStatistics x = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics y = new DoubleSummaryStatistics();
  private final DoubleStream.Builder steps = DoubleStream.builder();
  private double medianStep = Double.NaN;
  private double nearest = Double.POSITIVE_INFINITY;
  private long fine;

  private boolean zeros;

  /** The steps that lead to 0, 0. */
  private final DoubleSummaryStatistics returns = new DoubleSummaryStatistics();

  private Extent(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  static Extent of(List<Track> tracks) {
    Extent extent = new Extent(tracks.isEmpty() ? Coordinates.PLANE : tracks.get(0).coordinates());
    long size = 0;
    for (Track track : tracks) {
      Points points = track.points();
      size += points.size();
      for (int i = 0; i < points.size(); i++) {
        extent.zeros |= isZero(points, i);
        if (i > 0 && isZero(points, i) && !points.startsLine(i) && !isZero(points, i - 1)) {
          extent.returns.accept(Math.hypot(points.x(i - 1), points.y(i - 1)));
        }
      }
    }
    if (extent.zeros || extent.coordinates == Coordinates.PLANE) {
      // An odd stride also meets the second ends in a list of segments.
      int stride = (int) (size / Thresholds.SURVEYED) | 1;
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
        double scaled = points.x(i) * Math.pow(10, Thresholds.DECIMALS_OF_METRES);
        fine += Math.abs(scaled - Math.rint(scaled)) > 1e-6 ? 1 : 0;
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
        || x.getCount() < Thresholds.A_HABIT
        || 2 * fine < x.getCount()
        || Math.min(mostX, mostY) > 90
        || Math.max(mostX, mostY) > 360) {
      return false;
    }
    double diagonal = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return nearest > Thresholds.DIAGONALS_FROM_ORIGIN * diagonal
        || (nearest > Thresholds.REGION_DEGREES && medianStep < Thresholds.STEP_DEGREES);
  }

  /**
   * Whether some points are at 0, 0, and no other is anywhere near, or a track in the plane keeps
   * jumping there.
   */
  boolean hasStrayZeros() {
    double far =
        coordinates.isGeographic()
            ? Math.max(coordinates.perDegree(), Thresholds.STEPS_TO_A_STRAY * medianStep)
            : Thresholds.STEPS_TO_A_LONE_STRAY * medianStep;
    boolean jumpsThere =
        !coordinates.isGeographic()
            && returns.getCount() > 1
            && returns.getAverage() > Thresholds.STEPS_TO_A_STRAY * medianStep;
    return zeros && (nearest > far || jumpsThere);
  }
}
