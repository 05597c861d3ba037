package lowdensity.io;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds columns by name, ignoring case and punctuation. Each list of names is in order of choice.
 */
final class Header {
  private static final List<String> LONGITUDE =
      words(
          "locationlong longitude lon long lng locationlongitude locationlon decimallongitude"
              + " gpslongitude gpslon longitudedeg londeg longitudedd londd longdd positionlong");
  private static final List<String> LATITUDE =
      words(
          "locationlat latitude lat locationlatitude decimallatitude gpslatitude gpslat latitudedeg"
              + " latdeg latitudedd latdd positionlat");
  private static final List<String> X =
      words("x easting utmeasting utmx xcoord xcoordinate coordx posx pointx");
  private static final List<String> Y =
      words("y northing utmnorthing utmy ycoord ycoordinate coordy posy pointy");
  private static final List<String> WKT = words("wkt geometry geom thegeom wktgeom");
  private static final List<String> ID =
      words(
          "individuallocalidentifier individualid localidentifier trackid trajectoryid trajid"
              + " tripid curveid mmsi animalid vehicleid deviceid deviceinfoserial id"
              + " taglocalidentifier tagid deploymentid track trajectory trip curve individual"
              + " animal vehicle vessel device tag");

  /** Names that are ids in some files and labels of single rows in others. */
  private static final Pattern LIKELY_ID =
      Pattern.compile(
          "(?!(event|sensor|study|type|valid|grid|humid)).*(id|identifier)|name|bird|cat|ship|taxi|truck|bus|user|subject");

  private static final List<String> STAMP =
      words(
          "timestamp datetime basedatetime timestamputc datetimeutc utcdatetime timestampms"
              + " timestamps epoch epochms unixtime gpstime recordedat acquisitiontime");
  private static final List<String> DATE =
      words("date dategmt dateutc utcdate gmtdate gpsdate day");
  private static final List<String> TIME =
      words("time timegmt timeutc utctime gmttime t ts times timems seconds");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*+[)\\]]\\s*$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final List<String> exact;
  private final List<String> withoutUnit;

  Header(List<String> names) {
    exact = names.stream().map(Header::normalise).toList();
    withoutUnit =
        names.stream().map(name -> normalise(UNIT.matcher(name).replaceFirst(""))).toList();
  }

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static String normalise(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The column with the earliest of these names, or -1. */
  int find(List<String> names) {
    return names.stream().mapToInt(withoutUnit::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** The column that the user means by a name or by a number from 1, or -1. */
  int named(String name) {
    int index = exact.indexOf(normalise(name));
    index = index >= 0 ? index : withoutUnit.indexOf(normalise(name));
    return index < 0 && name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : index;
  }

  /** The columns of the geometry as {@link Layout} has them, or none. */
  List<Integer> geometry(ReadOptions.Columns asked) {
    if (asked.x() != null && asked.y() != null) {
      return complete(named(asked.x()), named(asked.y()));
    }
    return Stream.of(
            complete(find(LONGITUDE), find(LATITUDE)),
            complete(find(X), find(Y)),
            complete(named("x1"), named("y1"), named("x2"), named("y2")),
            complete(named("lon1"), named("lat1"), named("lon2"), named("lat2")),
            complete(find(WKT)))
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether the name of the first column of the geometry says longitude. */
  boolean isGeographic(List<Integer> geometry) {
    String name = geometry.get(0) < exact.size() ? withoutUnit.get(geometry.get(0)) : "";
    return LONGITUDE.contains(name) || LATITUDE.contains(name) || name.equals("lon1");
  }

  /** The first candidate that names curves: one whose values repeat, if there is such a one. */
  List<Integer> id(List<List<String>> sample) {
    List<Integer> sure = ID.stream().map(withoutUnit::indexOf).filter(i -> i >= 0).toList();
    Stream<Integer> likely =
        IntStream.range(0, exact.size())
            .boxed()
            .filter(i -> LIKELY_ID.matcher(exact.get(i)).matches());
    List<Integer> filled =
        sure.stream()
            .filter(i -> !Layout.values(sample, List.of(i)).stream().allMatch(Numbers::isMissing))
            .toList();
    // A column called just "id" often numbers the rows. Any other sure name is taken at its word.
    return Stream.concat(
            filled.stream().filter(i -> !withoutUnit.get(i).equals("id") || repeats(sample, i)),
            likely.filter(i -> repeats(sample, i)))
        .findFirst()
        .or(() -> sure.stream().findFirst())
        .map(List::of)
        .orElse(List.of());
  }

  /**
   * The column that names each row: the first that is called like an id, or else the first spare
   * one.
   */
  List<Integer> key(List<Integer> geometry) {
    return IntStream.range(0, exact.size())
        .boxed()
        .filter(i -> !geometry.contains(i))
        .min(Comparator.comparing(i -> !exact.get(i).endsWith("id")))
        .map(List::of)
        .orElse(List.of());
  }

  private static boolean repeats(List<List<String>> sample, int column) {
    List<String> values =
        Layout.values(sample, List.of(column)).stream().filter(value -> !value.isEmpty()).toList();
    return new HashSet<>(values).size() < values.size();
  }

  /** A time stamp, or a date with a time of day, or whichever of the two there is. */
  List<Integer> time(List<List<String>> sample) {
    int date = find(DATE);
    int time = find(STAMP) >= 0 ? find(STAMP) : find(TIME);
    if (time < 0) {
      time =
          IntStream.range(0, exact.size())
              .filter(i -> date >= 0 && holds(sample, i, Times::isClock))
              .findFirst()
              .orElse(-1);
    }
    if (time < 0) {
      return complete(date);
    }
    boolean partOfDay =
        holds(sample, time, Times::isClock)
            || holds(sample, time, value -> value.matches("\\d{1,6}"));
    return date >= 0
            && partOfDay
            && holds(sample, date, value -> Times.isDate(value) || value.matches("\\d{8}"))
        ? List.of(date, time)
        : List.of(time);
  }

  private static boolean holds(List<List<String>> sample, int column, Predicate<String> form) {
    return Layout.values(sample, List.of(column)).stream()
        .filter(value -> !Numbers.isMissing(value))
        .limit(1)
        .anyMatch(form);
  }

  /** R renames a second column of that name to visible.1. */
  List<Integer> visible() {
    return IntStream.range(0, exact.size())
        .filter(i -> exact.get(i).matches("visible\\d*"))
        .boxed()
        .toList();
  }

  private static List<Integer> complete(Integer... columns) {
    return Stream.of(columns).anyMatch(i -> i < 0) ? List.of() : List.of(columns);
  }
}
