package lowdensity.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.io.reading.DeclaredSystem;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;

/** Checks that the inputs of one set, or of one table, are in one reference system. */
final class OneSystem {
  private final List<DeclaredSystem> seen = new ArrayList<>();

  /**
   * Takes what a reading declared, and warns through it if that cannot be compared.
   *
   * @throws BadInputException if it differs from an earlier declaration
   */
  void check(Reading reading) {
    for (DeclaredSystem system : reading.systems()) {
      Coordinates kind = system.geographic() ? Coordinates.DEGREES : Coordinates.PLANE;
      Setting agree = Setting.of("coordinates", kind);
      boolean known = false;
      for (DeclaredSystem earlier : seen) {
        Optional<Boolean> same = earlier.isSameAs(system);
        known |= same.orElse(false);
        // The many names of longitude and latitude mostly mean the same, to within metres.
        boolean matters =
            !(earlier.geographic() && system.geographic())
                || !(earlier.code().isEmpty() || system.code().isEmpty());
        String both = earlier + " and " + system;
        if (matters && same.equals(Optional.of(false))) {
          throw new BadInputException(
              both
                  + ", so they cannot be one set. Bring one into the other's system, as with"
                  + " ogr2ogr -t_srs; or, if you know them to agree, give "
                  + agree.asOption());
        } else if (matters && same.isEmpty()) {
          String assumed = both + ", which were taken to be the same system";
          reading.warn(Warning.of(Warning.Kind.COORDINATES, assumed).when("if they are", agree));
        }
      }
      if (!known) {
        seen.add(system);
      }
    }
  }
}
