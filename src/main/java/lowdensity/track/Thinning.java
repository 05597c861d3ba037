package lowdensity.track;

/** Removes the jitter at stops: drops each fix that is near the last one kept. */
public final class Thinning {
  private Thinning() {}

  /**
   * The track without the fixes within {@code step} (metres or plane units) of the last one kept.
   */
  public static Track apply(Track track, double step, Drops drops) {
    if (step <= 0) {
      return track;
    }
    Points points = track.points();
    Ruler ruler = new Ruler(track);
    Points kept = new Points();
    int last = 0;
    for (int i = 0; i < points.size(); i++) {
      if (track.network()) {
        // Edges are chained in any order, so each is judged alone and no new one is made.
        if (i > 0 && !points.startsLine(i) && !ruler.within(i, i - 1, step)) {
          if (kept.size() == 0 || last != i - 1) {
            kept.breakLine();
            kept.add(points, i - 1);
          }
          kept.add(points, i);
          last = i;
        }
      } else if (i == 0 || points.startsLine(i) || !ruler.within(i, last, step)) {
        kept.add(points, i);
        last = i;
      }
    }
    if (kept.size() == 0) {
      kept.add(points, 0);
    }
    drops.add(Drop.SHORT_STEP, points.size() - kept.size());
    return new Track(
        track.source(),
        track.id(),
        track.coordinates(),
        kept,
        Math.min(track.pointCount(), kept.size()),
        track.network());
  }
}
