package lowdensity.catalogue;

import java.util.Locale;

/**
 * How a row's data relates to the paper's. In order of preference when several files are present.
 */
public enum Origin {
  /** The paper's whole set. */
  ORIGINAL,
  /** Files that the user brought, and that no descriptor knows by checksum. */
  UNRECOGNISED,
  /** Some of the paper's set. */
  PART,
  /** Real data of the same kind, from another study. */
  SUBSTITUTE,
  /** Generated, since there is no data. */
  SYNTHETIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
