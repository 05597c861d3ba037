package lowdensity.catalogue;

import java.util.HexFormat;
import lowdensity.track.Points;
import lowdensity.track.Track;

/**
 * A hash of some curves that depends on their segments alone: not on names, order or packaging. It
 * is a sum over the curves, so those of a set's files add up to the set's. It guards against
 * accidents, not against forgery. Descriptors store it, so the arithmetic must never change.
 */
public record Fingerprint(long high, long low) {
  public static final Fingerprint EMPTY = new Fingerprint(0, 0);

  /** SplitMix64's increment. */
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  /** A track of one point adds nothing, since copies of a set differ in whether they keep those. */
  public static Fingerprint of(Track track) {
    Points points = track.points();
    long segments = 0;
    long previous = 0;
    for (int i = 0; i < points.size(); i++) {
      long point = mix(mix(bits(points.x(i)) + GAMMA) + bits(points.y(i)));
      if (i > 0 && !points.startsLine(i)) {
        segments += mix(previous + point);
      }
      previous = point;
    }
    return segments == 0 ? EMPTY : new Fingerprint(mix(segments), mix(segments + GAMMA));
  }

  /** From 32 hexadecimal digits. */
  static Fingerprint parse(String digits) {
    return new Fingerprint(
        HexFormat.fromHexDigitsToLong(digits, 0, 16),
        HexFormat.fromHexDigitsToLong(digits, 16, 32));
  }

  /** Adding zero makes −0 and 0 one number. */
  private static long bits(double coordinate) {
    return Double.doubleToLongBits(coordinate + 0.0);
  }

  /** SplitMix64's finaliser. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public Fingerprint plus(Fingerprint other) {
    return new Fingerprint(high + other.high, low + other.low);
  }

  Fingerprint minus(Fingerprint other) {
    return new Fingerprint(high - other.high, low - other.low);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}
