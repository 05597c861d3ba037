package lowdensity.track;

/**
 * Collects lines into one set in which a segment counts once, in whichever direction it is listed.
 */
public final class Network {
  private final Points points = new Points();

  /** Open addressing: the index of each segment's second point, which is never 0. */
  private int[] slots = new int[64];

  private int segments;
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
    int slot = slotOf(x1, y1, x2, y2);
    if (slots[slot] != 0) {
      merged++;
      return;
    }
    if (points.size() == 0 || !isAt(points.size() - 1, x1, y1)) {
      points.breakLine();
      points.add(x1, y1);
    }
    slots[slot] = points.size();
    points.add(x2, y2);
    if (++segments > slots.length / 4 * 3) {
      grow();
    }
  }

  /** The number of distinct segments. */
  public int size() {
    return segments;
  }

  /** How many segments were listed again. */
  public long merged() {
    return merged;
  }

  /** The set as a track, whose points are the distinct vertices. What was merged is counted. */
  public Track toTrack(String source, String id, Coordinates coordinates, Drops drops) {
    drops.add(Drop.MERGED_EDGE, merged);
    drops.add(Drop.REPEATED_POSITION, zeroLength);
    return new Track(source, id, coordinates, points, vertices(), true);
  }

  private int vertices() {
    int[] seen = new int[Integer.highestOneBit(points.size() + points.size() / 4 + 1) * 2];
    int count = 0;
    for (int i = 0; i < points.size(); i++) {
      int slot = hash(points.x(i), points.y(i)) & (seen.length - 1);
      while (seen[slot] != 0 && !isAt(seen[slot] - 1, points.x(i), points.y(i))) {
        slot = (slot + 1) & (seen.length - 1);
      }
      count += seen[slot] == 0 ? 1 : 0;
      seen[slot] = i + 1;
    }
    return count;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int i = 1; i < points.size(); i++) {
      if (!points.startsLine(i)) {
        slots[slotOf(points.x(i - 1), points.y(i - 1), points.x(i), points.y(i))] = i;
      }
    }
  }

  /** The slot of this segment, or the free one where it belongs. */
  private int slotOf(double x1, double y1, double x2, double y2) {
    int slot = (hash(x1, y1) + hash(x2, y2)) & (slots.length - 1);
    for (int end = slots[slot]; end != 0; end = slots[slot]) {
      if ((isAt(end - 1, x1, y1) && isAt(end, x2, y2))
          || (isAt(end - 1, x2, y2) && isAt(end, x1, y1))) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int i, double x, double y) {
    return points.x(i) == x && points.y(i) == y;
  }

  /** Adding zero makes −0 hash as 0, which it equals. */
  private static int hash(double x, double y) {
    return (int)
        mix(mix(Double.doubleToRawLongBits(x + 0.0)) + Double.doubleToRawLongBits(y + 0.0));
  }

  private static long mix(long bits) {
    long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    product = (product ^ (product >>> 29)) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }
}
