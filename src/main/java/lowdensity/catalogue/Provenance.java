package lowdensity.catalogue;

import lowdensity.storage.Toml;

/**
 * What some data is, and whose.
 *
 * @param pictures whether its licence allows a picture of a curve in a report
 * @param reservation how it differs from what its origin says, in a few words; or empty
 */
public record Provenance(
    String description, String credit, String licence, boolean pictures, String reservation) {
  /** Of files that nothing is known about. */
  public static final Provenance USER_SUPPLIED =
      new Provenance("Files supplied by the user", "Supplied by the user", "not known", false, "");

  static Provenance of(Toml toml, Provenance otherwise) {
    return new Provenance(
        toml.text("description", otherwise.description),
        toml.text("citation", otherwise.credit),
        toml.text("licence", otherwise.licence),
        toml.flag("pictures", otherwise.pictures),
        toml.text("reservation", otherwise.reservation));
  }

  /** For the caption of a picture. */
  public String acknowledgement() {
    return "Data: " + credit + ". Licence: " + licence + ".";
  }

  public boolean hasReservation() {
    return !reservation.isEmpty();
  }

  /** The text with the reservation in brackets, if there is one. */
  public String mark(String text) {
    return hasReservation() ? text + " (" + reservation + ")" : text;
  }

  /** An origin with the reservation, if there is one. */
  public String qualify(Origin origin) {
    return hasReservation() ? origin + ", " + reservation : origin.toString();
  }
}
