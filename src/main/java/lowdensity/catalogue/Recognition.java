package lowdensity.catalogue;

import java.util.Locale;

/** How the origin of some files is known. */
public enum Recognition {
  /** By the bytes of each file. */
  CHECKSUM,
  /** By the checksum of a file whose content we have never had, so that its sizes must speak. */
  UNSEEN,
  /** By the {@link Fingerprint} of the curves in them. */
  CURVES,
  /** The user says so. */
  VOUCHED,
  /** They are unknown, or generated. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
