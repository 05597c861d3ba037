package lowdensity.density.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lowdensity.geometry.CountingRule;
import lowdensity.geometry.Segments;
import lowdensity.search.GridSquare;
import lowdensity.search.Workers;

/**
 * Cuts a very large set into squares of centres, each with the segments that its balls can count.
 * Only one square at a time then needs the tables of the search, which take three times the room of
 * the segments.
 */
@SuppressWarnings("ArrayRecordComponent")
record Tiles(Segments segments, double[] limits, int largest, Workers workers) {
  /** A square stays whole if its quarters would list this many times its segments. */
  private static final double MOST_GROWTH = 1.25;

  /** So does one this many levels down, which is a cluster. */
  private static final int DEEPEST = 20;

  record Tile(GridSquare square, int[] members) {}

  /** Tiles of at most {@code largest} segments, where that can be done. */
  List<Tile> cut() {
    int[] all = new int[segments.size()];
    Arrays.setAll(all, i -> i);
    List<Tile> tiles = new ArrayList<>();
    add(new Tile(GridSquare.around(segments), all), 0, tiles);
    return tiles;
  }

  private void add(Tile tile, int depth, List<Tile> tiles) {
    GridSquare square = tile.square;
    boolean divisible =
        depth < DEEPEST
            && square.half() > 16 * Math.ulp(Math.abs(square.x()) + Math.abs(square.y()));
    if (tile.members.length > largest && divisible) {
      List<Tile> parts = quarters(tile);
      if (parts.stream().mapToLong(part -> part.members.length).sum()
          <= MOST_GROWTH * tile.members.length) {
        while (!parts.isEmpty()) {
          add(parts.remove(0), depth + 1, tiles);
        }
        return;
      }
    }
    if (tile.members.length > 0) {
      tiles.add(tile);
    }
  }

  private List<Tile> quarters(Tile tile) {
    byte[] reached = new byte[tile.members.length];
    workers.forRanges(
        reached.length,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            reached[k] = (byte) quartersReached(tile.members[k], tile.square);
          }
        });
    return workers.map(List.of(0, 1, 2, 3), quarter -> part(tile, reached, quarter));
  }

  /** Bit k is for quarter k. */
  private int quartersReached(int i, GridSquare square) {
    double reach = CountingRule.widen(limits[i]) + 2 * CountingRule.absoluteTolerance(segments, i);
    int left = Math.min(segments.x1(i), segments.x2(i)) - square.x() <= reach ? 0b0101 : 0;
    int right = square.x() - Math.max(segments.x1(i), segments.x2(i)) <= reach ? 0b1010 : 0;
    int below = Math.min(segments.y1(i), segments.y2(i)) - square.y() <= reach ? 0b0011 : 0;
    int above = square.y() - Math.max(segments.y1(i), segments.y2(i)) <= reach ? 0b1100 : 0;
    return (left | right) & (below | above);
  }

  private static Tile part(Tile tile, byte[] reached, int quarter) {
    int count = 0;
    for (byte quarters : reached) {
      count += (quarters >> quarter) & 1;
    }
    int[] members = new int[count];
    for (int k = 0, end = 0; end < count; k++) {
      members[end] = tile.members[k];
      end += (reached[k] >> quarter) & 1;
    }
    return new Tile(tile.square.quarter(quarter), members);
  }
}
