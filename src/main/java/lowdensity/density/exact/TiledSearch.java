package lowdensity.density.exact;

import java.util.List;
import lowdensity.geometry.SegmentTable;
import lowdensity.geometry.Segments;
import lowdensity.search.BestBall;
import lowdensity.search.Settings;
import lowdensity.search.Workers;

/**
 * Computes λ of a very large set by an {@link ExactSearch} of each of its {@link Tiles} in turn.
 */
public final class TiledSearch {
  /** A smaller set is searched whole. */
  public static final int HUGE = 1 << 21;

  public static final int TILE = 1 << 18;

  private TiledSearch() {}

  public static BestBall compute(
      Segments segments, double lengthRatio, Settings settings, int largestTile) {
    try (Workers workers = new Workers(settings.threads())) {
      double[] limits = LengthOrder.limits(segments, lengthRatio, workers);
      List<Tiles.Tile> tiles = new Tiles(segments, limits, largestTile, workers).cut();
      double total = (double) tiles.stream().mapToLong(tile -> tile.members().length).sum();
      BestBall known = BestBall.NONE;
      long work = settings.workLimit();
      double done = 0;
      for (Tiles.Tile tile : tiles) {
        double before = done;
        int size = tile.members().length;
        SegmentTable table =
            LengthOrder.tableOf(tile.members(), segments, limits, lengthRatio, workers);
        ExactSearch search = new ExactSearch(table, tile.square(), workers, known, work);
        known = search.run(share -> settings.progress().accept((before + share * size) / total));
        work = search.workLeft();
        done += size;
      }
      return ExactSearch.recounted(known, segments, lengthRatio);
    }
  }
}
