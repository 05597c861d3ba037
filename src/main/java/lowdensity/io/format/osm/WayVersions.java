package lowdensity.io.format.osm;

import java.io.IOException;
import java.util.OptionalLong;
import lowdensity.io.format.SortedIds;
import lowdensity.io.format.Spool;

/**
 * Finds a way that is listed twice with different results for the network. A history file in XML
 * has no other mark, and neither has a merger of extracts of different days.
 */
final class WayVersions implements AutoCloseable {
  private static final int LEFT = 0;

  /** For each way, the difference of its id and a fingerprint of its nodes, or {@link #LEFT}. */
  private final Spool ways = new Spool();

  private long last;
  private boolean any;
  private boolean ascending = true;
  private int taken;

  void taken(long id, long[] nodes, int count) throws IOException {
    long hash = 0;
    for (int i = 0; i < count; i++) {
      hash = Long.rotateLeft(hash + nodes[i], 29) * 0x9E3779B97F4A7C15L;
    }
    add(id, Long.hashCode(hash) | 1);
    taken++;
  }

  void left(long id) throws IOException {
    add(id, LEFT);
  }

  private void add(long id, int fingerprint) throws IOException {
    ascending &= !any || id > last;
    any = true;
    ways.write(id - last);
    ways.write(fingerprint);
    last = id;
  }

  /** The id of such a way. */
  OptionalLong conflict() throws IOException {
    if (ascending) {
      return OptionalLong.empty();
    }
    long[] ids = new long[taken];
    int count = 0;
    long id = 0;
    for (ways.rewind(); ways.hasNext(); ) {
      id += ways.read();
      if (ways.read() != LEFT) {
        ids[count++] = id;
      }
    }
    SortedIds sorted = new SortedIds(ids);
    int[] fingerprints = new int[sorted.size()];
    id = 0;
    for (ways.rewind(); ways.hasNext(); ) {
      id += ways.read();
      int fingerprint = (int) ways.read();
      int way = sorted.rank(id);
      if (way >= 0) {
        if (fingerprint == LEFT || (fingerprints[way] != 0 && fingerprints[way] != fingerprint)) {
          return OptionalLong.of(id);
        }
        fingerprints[way] = fingerprint;
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public void close() throws IOException {
    ways.close();
  }
}
