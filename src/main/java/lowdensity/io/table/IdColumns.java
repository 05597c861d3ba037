package lowdensity.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Thresholds;

/** Finds the columns of a table that name its curves. Each list of names is in order of choice. */
final class IdColumns {
  private static final List<String> INDIVIDUAL =
      Header.words("individuallocalidentifier individualid localidentifier");
  private static final List<String> TRIP =
      Header.words("trackid trajectoryid trajid tripid curveid shapeid tripno");
  private static final List<String> MOVER =
      Header.words("mmsi animalid vehicleid deviceid userid deviceinfoserial icao24 imei ptt");
  private static final List<String> OTHER =
      Header.words(
          "id taglocalidentifier tagid deploymentid track trajectory trip curve individual animal"
              + " vehicle vessel device tag particle");

  /** Names that are ids in some files and labels of single rows in others. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?!event|sensor|study|type|valid|grid|humid).*(id|identifier)|(bird|cat|ship|vessel|animal|taxi|truck|bus|user|subject|track)?(name)?|callsign|plate|ring|burst|deployment");

  /** How many values a column has, and how many of them differ. */
  record Spread(int filled, int distinct) {
    static Spread of(List<String> present) {
      return new Spread(present.size(), Set.copyOf(present).size());
    }

    /** A row that was saved twice does not make an id of a row counter. */
    boolean repeats() {
      return distinct < filled && distinct <= Thresholds.ROW_NUMBERS * filled;
    }

    /** Whether most curves would be a single point. */
    boolean isThin() {
      return filled >= Thresholds.ROWS_FOR_A_REPEAT && 2 * distinct > filled;
    }
  }

  private IdColumns() {}

  /** The columns whose names say best that they are the id, among those whose values allow it. */
  static List<Integer> find(Header header, IntFunction<Spread> spread) {
    List<Integer> sure = sure(header);
    // A column called just "id" often numbers the rows. Any other sure name is taken at its word.
    Stream<Integer> usable =
        sure.stream()
            .filter(
                i ->
                    spread.apply(i).filled > 0
                        && (isCertain(header, i) || spread.apply(i).repeats()));
    Stream<Integer> likely =
        header
            .columns()
            .filter(i -> isLikely(header, i) && spread.apply(i).repeats())
            .sorted(Comparator.comparing(i -> spread.apply(i).distinct == 1));
    Optional<Integer> best =
        Stream.concat(usable, likely)
            .min(
                Comparator.comparing(
                    i -> !(sure.contains(i) && isCertain(header, i)) && spread.apply(i).isThin()))
            .or(
                () ->
                    sure.stream()
                        .filter(i -> spread.apply(i).filled < Thresholds.ROWS_FOR_A_REPEAT)
                        .findFirst());
    int mover = header.find(MOVER);
    // Trips are often numbered from 1 for each user or vehicle.
    boolean perMover =
        best.filter(i -> TRIP.contains(header.name(i))).isPresent()
            && mover >= 0
            && spread.apply(mover).filled > 0;
    return best.map(i -> perMover ? List.of(mover, i) : List.of(i)).orElse(List.of());
  }

  /** The columns with a name that is listed, first choice first. */
  static List<Integer> sure(Header header) {
    return Stream.of(INDIVIDUAL, TRIP, MOVER, OTHER)
        .flatMap(List::stream)
        .map(name -> header.find(List.of(name)))
        .filter(i -> i >= 0)
        .toList();
  }

  /** Whether a listed name cannot be that of a row counter. */
  static boolean isCertain(Header header, int column) {
    return !header.name(column).equals("id");
  }

  /** Unlike track, which may be a heading, or tag, which may be a flag. */
  static boolean isUnmistakable(Header header, int column) {
    return namesOneCurve(header, column)
        || (column < header.size() && MOVER.contains(header.name(column)));
  }

  /** Whether the name has the form of an id's. */
  static boolean isLikely(Header header, int column) {
    return column < header.size()
        && !header.name(column).isEmpty()
        && LIKELY.matcher(header.name(column)).matches();
  }

  /**
   * Whether the name says that a value is one curve, and not a vehicle that may make many trips.
   */
  static boolean namesOneCurve(Header header, int column) {
    return column < header.size()
        && (INDIVIDUAL.contains(header.name(column)) || TRIP.contains(header.name(column)));
  }

  /** Whether the column names the device on an animal, which is replaced now and then. */
  static boolean namesTag(Header header, int column) {
    return column < header.size() && header.name(column).matches("(tag|deployment).*");
  }
}
