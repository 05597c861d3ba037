package lowdensity.catalogue;

import java.util.Locale;

/**
 * How a row's data relates to the paper's. In order of preference when several files are present.
 */
public enum Origin {
  /** The paper's whole set. */
  ORIGINAL,
  /** A set that is not in the paper, as its descriptor knows it. */
  KNOWN,
  /** Files that the user brought, and that no descriptor knows. */
  UNRECOGNISED,
  /** Some of the paper's set. */
  PART,
  /** A file that was pinned as the paper's set, but does not have the sizes of its Table 1. */
  RELATED,
  /** Real data of the same kind, from another study. */
  SUBSTITUTE,
  /** Generated, since there is no data. */
  SYNTHETIC;

  public boolean beats(Origin other) {
    return compareTo(other) < 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
