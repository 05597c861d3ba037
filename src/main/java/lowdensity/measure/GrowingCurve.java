package lowdensity.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import lowdensity.density.Density;
import lowdensity.density.DynamicDensity;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.LocalProjection;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** A curve as far as it has arrived, with the dynamic estimate of λ for its latest segments. */
public final class GrowingCurve {
  private final String name;
  private final int window;
  private final Drops drops;
  private final @Nullable LocalProjection plane;
  private final DynamicDensity set = new DynamicDensity();
  private final Deque<Long> handles = new ArrayDeque<>();
  private double @Nullable [] previous;
  private long points;

  /**
   * The projection is centred on what is known of the track, which may be its first point alone.
   */
  public GrowingCurve(Track known, Projection projection, int window, Drops drops) {
    this.name = known.name();
    this.window = window;
    this.drops = drops;
    plane =
        projection == Projection.LOCAL && known.coordinates().isGeographic()
            ? new LocalProjection(known.points(), known.coordinates())
            : null;
  }

  /** Adds a point, and returns the new estimate. */
  public Density add(double x, double y, boolean startsLine) {
    double[] point = plane == null ? new double[] {x, y} : plane.project(x, y);
    points++;
    if (previous != null && !startsLine) {
      extend(previous, point);
    }
    previous = point;
    return set.density();
  }

  private void extend(double[] from, double[] to) {
    if (from[0] == to[0] && from[1] == to[1]) {
      drops.add(Drop.REPEATED_POSITION, 1);
      return;
    }
    try {
      handles.add(set.insert(from[0], from[1], to[0], to[1]));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("curve " + name + ", point " + points + ": " + e.getMessage(), e);
    }
    if (handles.size() > window) {
      set.delete(handles.remove());
    }
  }

  /** The projection that is in fact applied. */
  public Projection projection() {
    return plane == null ? Projection.NONE : Projection.LOCAL;
  }

  public long points() {
    return points;
  }

  public int segments() {
    return set.size();
  }
}
