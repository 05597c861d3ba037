package lowdensity.io.source;

/**
 * Bounds on the input, far above real use, so that a damaged file is refused before it fills
 * memory.
 *
 * @param field characters in one field, row or token
 * @param nesting depth of JSON, XML, WKT and archives inside archives
 * @param points points in one curve
 * @param unpacked bytes in one compressed file once unpacked
 */
public record Limits(int field, int nesting, int points, long unpacked) {
  public static final Limits DEFAULT = new Limits(4_000_000, 64, 50_000_000, 32L << 30);

  public String fieldExceeded() {
    return "a field or row is longer than the limit of "
        + field
        + " characters (an unclosed quote?); raise it with --max-field";
  }

  public String nestingExceeded() {
    return "nested deeper than the limit of " + nesting + " levels; raise it with --max-nesting";
  }

  public String pointsExceeded() {
    return "a curve has more than the limit of " + points + " points; raise it with --max-points";
  }

  public String unpackedExceeded() {
    return "unpacks to more than the limit of " + unpacked + " bytes; raise it with --max-unpacked";
  }
}
