package lowdensity.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

  private IdColumns() {}

  static List<Integer> find(Header header, Sample sample) {
    List<Integer> sure =
        Stream.of(INDIVIDUAL, TRIP, MOVER, OTHER)
            .flatMap(List::stream)
            .map(name -> header.find(List.of(name)))
            .filter(i -> i >= 0)
            .toList();
    // A column called just "id" often numbers the rows. Any other sure name is taken at its word.
    Stream<Integer> usable =
        sure.stream()
            .filter(
                i ->
                    !sample.present(i).isEmpty()
                        && (!header.name(i).equals("id") || repeats(sample, i)));
    Stream<Integer> likely =
        header
            .columns()
            .filter(
                i ->
                    !header.name(i).isEmpty()
                        && LIKELY.matcher(header.name(i)).matches()
                        && repeats(sample, i))
            .sorted(Comparator.comparing(i -> Set.copyOf(sample.present(i)).size() == 1));
    Optional<Integer> best =
        Stream.concat(usable, likely).findFirst().or(() -> sure.stream().findFirst());
    int mover = header.find(MOVER);
    // Trips are often numbered from 1 for each user or vehicle.
    boolean perMover =
        best.filter(i -> TRIP.contains(header.name(i))).isPresent()
            && mover >= 0
            && !sample.present(mover).isEmpty();
    return best.map(i -> perMover ? List.of(mover, i) : List.of(i)).orElse(List.of());
  }

  /**
   * The column that names each row: the first that is called like an id, or else the first spare
   * one.
   */
  static List<Integer> key(Header header, List<Integer> geometry) {
    return header
        .columns()
        .filter(i -> !geometry.contains(i))
        .min(Comparator.comparing(i -> !header.name(i).endsWith("id")))
        .map(List::of)
        .orElse(List.of());
  }

  private static boolean repeats(Sample sample, int column) {
    return Set.copyOf(sample.present(column)).size() < sample.present(column).size();
  }
}
