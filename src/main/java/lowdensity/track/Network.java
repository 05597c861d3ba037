package lowdensity.track;

/**
 * Collects lines into one set in which a segment counts once, in whichever direction it is listed.
 */
public final class Network {
  private static final int RECENT = 1 << 12;

  private final Points points = new Points();

  /** Each segment by the index of its second point. */
  private final HashedIndices segments = new HashedIndices();

  /** Segments wait here, to be looked up a batch at a time. */
  private final double[] waitingEnds = new double[4 * HashedIndices.BATCH];

  private final int[] hashes = new int[HashedIndices.BATCH];
  private int waiting;
  private long merged;
  private long zeroLength;

  /** Adds every segment of the lines. */
  public void add(Points lines) {
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.startsLine(i)) {
        add(lines.x(i - 1), lines.y(i - 1), lines.x(i), lines.y(i));
      }
    }
  }

  public void add(double x1, double y1, double x2, double y2) {
    if (x1 == x2 && y1 == y2) {
      zeroLength++;
      return;
    }
    waitingEnds[4 * waiting] = x1;
    waitingEnds[4 * waiting + 1] = y1;
    waitingEnds[4 * waiting + 2] = x2;
    waitingEnds[4 * waiting + 3] = y2;
    hashes[waiting] = hash(x1, y1) + hash(x2, y2);
    if (++waiting == HashedIndices.BATCH) {
      settle();
    }
  }

  /** The number of distinct segments. */
  public int size() {
    settle();
    return segments.size();
  }

  /** Whether there are more distinct segments than this. It is cheap to ask after every one. */
  public boolean exceeds(int limit) {
    return segments.size() + waiting > limit && size() > limit;
  }

  /** How many segments were listed again. */
  public long merged() {
    settle();
    return merged;
  }

  /** The set as a track, whose points are the distinct vertices. What was merged is counted. */
  public Track toTrack(String source, String id, Coordinates coordinates, Drops drops) {
    drops.add(Drop.MERGED_EDGE, merged());
    drops.add(Drop.REPEATED_POSITION, zeroLength);
    return new Track(source, id, coordinates, points, vertices(), true);
  }

  private void settle() {
    segments.prefetch(hashes, waiting);
    for (int k = 0; k < waiting; k++) {
      int at = 4 * k;
      keep(
          hashes[k],
          waitingEnds[at],
          waitingEnds[at + 1],
          waitingEnds[at + 2],
          waitingEnds[at + 3]);
    }
    waiting = 0;
  }

  private void keep(int hash, double x1, double y1, double x2, double y2) {
    boolean continues = points.size() > 0 && isAt(points.size() - 1, x1, y1);
    if (!segments.add(
        hash,
        points.size() + (continues ? 0 : 1),
        end ->
            (isAt(end - 1, x1, y1) && isAt(end, x2, y2))
                || (isAt(end - 1, x2, y2) && isAt(end, x1, y1)))) {
      merged++;
      return;
    }
    if (!continues) {
      points.breakLine();
      points.add(x1, y1);
    }
    points.add(x2, y2);
  }

  /** Most repeats of a vertex follow soon, and a small cache keeps those from the large table. */
  private int vertices() {
    HashedIndices seen = new HashedIndices();
    int[] recent = new int[Math.min(RECENT, Integer.highestOneBit(points.size() + 1))];
    int[] batch = new int[HashedIndices.BATCH];
    for (int next = 0; next < points.size(); ) {
      int count = 0;
      for (; next < points.size() && count < batch.length; next++) {
        int hash = hash(points.x(next), points.y(next));
        int earlier = recent[hash & (recent.length - 1)];
        recent[hash & (recent.length - 1)] = next;
        if (next == 0 || next - earlier > RECENT || !coincide(earlier, next)) {
          hashes[count] = hash;
          batch[count++] = next;
        }
      }
      seen.prefetch(hashes, count);
      for (int k = 0; k < count; k++) {
        int i = batch[k];
        seen.add(hashes[k], i, other -> coincide(other, i));
      }
    }
    return seen.size();
  }

  private boolean coincide(int i, int j) {
    return isAt(i, points.x(j), points.y(j));
  }

  private boolean isAt(int i, double x, double y) {
    return points.x(i) == x && points.y(i) == y;
  }

  /** Adding zero makes −0 hash as 0, which it equals. */
  public static int hash(double x, double y) {
    return (int)
        mix(mix(Double.doubleToRawLongBits(x + 0.0)) + Double.doubleToRawLongBits(y + 0.0));
  }

  private static long mix(long bits) {
    long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    product = (product ^ (product >>> 29)) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }
}
