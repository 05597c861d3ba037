package lowdensity.catalogue;

import java.util.Locale;

/**
 * How a row's data relates to the paper's. In order of preference when several files are present.
 */
public enum Origin {
  /** The paper's whole set. */
  ORIGINAL("", "the original set"),
  /** A set that is not in the paper, as its descriptor knows it. */
  KNOWN("°", "not one of the original sets"),
  /** Files that the user brought, and that no descriptor knows. */
  UNRECOGNISED("?", "files that are not known to be the original set"),
  /** Some of the paper's set. */
  PART("†", "only a part of the original set"),
  /** A file that was pinned as the paper's set, but does not have the sizes of its Table 1. */
  RELATED("¶", "related to the original set, but of another size"),
  /** Real data of the same kind, from another study. */
  SUBSTITUTE("‡", "real data of the same kind from another study"),
  /** Generated, since there is no data. */
  SYNTHETIC("*", "not real: synthetic data");

  /** The sign after a set's name, and what it says. The words must also suit the paper itself. */
  public final String mark;

  public final String meaning;

  Origin(String mark, String meaning) {
    this.mark = mark;
    this.meaning = meaning;
  }

  public boolean beats(Origin other) {
    return compareTo(other) < 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
