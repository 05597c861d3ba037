package lowdensity.io;

/**
 * What will be done with the tracks, which decides whether some warnings matter.
 *
 * @param oneSet whether all tracks will be measured as one set
 * @param projected whether degrees will be projected
 */
public record IntendedUse(boolean oneSet, boolean projected) {
  public static final IntendedUse EACH_CURVE = new IntendedUse(false, true);
}
