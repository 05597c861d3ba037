package lowdensity.io;

/**
 * What will be done with the tracks, which decides whether some warnings matter.
 *
 * @param oneSet whether all tracks will be measured as one set
 * @param projected whether degrees will be projected
 * @param live whether each fix is measured as it arrives, so that nothing can be sorted
 */
public record IntendedUse(boolean oneSet, boolean projected, boolean live) {
  public IntendedUse(boolean oneSet, boolean projected) {
    this(oneSet, projected, false);
  }

  public static final IntendedUse EACH_CURVE = new IntendedUse(false, true);
}
