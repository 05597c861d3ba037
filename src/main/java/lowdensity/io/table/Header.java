package lowdensity.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;

/**
 * Finds columns by name, ignoring case and punctuation. Each list of names is in order of choice.
 */
public final class Header {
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
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*+[)\\]]\\s*$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private static final Pattern AXIS =
      Pattern.compile("(?s).*([-_. ][xyXY]|[a-z][XY])\\W*(\\W\\w+\\W)?");

  private final List<String> written;
  private final List<String> exact;
  private final List<String> withoutUnit;

  public Header(List<String> names) {
    written = names;
    exact = names.stream().map(Header::normalise).toList();
    withoutUnit =
        names.stream().map(name -> normalise(UNIT.matcher(name).replaceFirst(""))).toList();
  }

  public static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static String normalise(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The column with the earliest of these names, or -1. */
  public int find(List<String> names) {
    return names.stream().mapToInt(withoutUnit::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** The column that the user means by a name or by a number from 1, or -1. */
  public int named(String name) {
    int index = exact.indexOf(normalise(name));
    index = index >= 0 ? index : withoutUnit.indexOf(normalise(name));
    return index < 0 && name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : index;
  }

  /** The columns of the geometry as {@link Layout} has them, or none. */
  public List<Integer> geometry(ReadOptions.Columns asked) {
    if (asked.x() != null && asked.y() != null) {
      return complete(named(asked.x()), named(asked.y()));
    }
    return Stream.of(
            complete(find(LONGITUDE), find(LATITUDE)),
            complete(find(X), find(Y)),
            complete(named("x1"), named("y1"), named("x2"), named("y2")),
            complete(named("lon1"), named("lat1"), named("lon2"), named("lat2")),
            pair("longitude", "latitude"),
            pair("lon", "lat"),
            pair("lng", "lat"),
            complete(find(WKT)),
            axes())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether the name of the first column of the geometry says longitude. */
  public boolean isGeographic(List<Integer> geometry) {
    String name = geometry.get(0) < exact.size() ? withoutUnit.get(geometry.get(0)) : "";
    return LONGITUDE.contains(name)
        || LATITUDE.contains(name)
        || name.matches("lon1|.*(longitude|lon|lng)");
  }

  /**
   * The one pair of columns that differ only in these endings, such as shape_pt_lon and
   * shape_pt_lat.
   */
  private List<Integer> pair(String first, String second) {
    List<List<Integer>> pairs =
        columns()
            .filter(i -> name(i).endsWith(first))
            .map(
                i ->
                    complete(
                        i,
                        withoutUnit.indexOf(
                            name(i).substring(0, name(i).length() - first.length()) + second)))
            .filter(pair -> !pair.isEmpty())
            .toList();
    return pairs.size() == 1 ? pairs.get(0) : List.of();
  }

  /** Such a pair in x and y, where the letter stands apart as in POSITION_X. */
  private List<Integer> axes() {
    List<Integer> pair = pair("x", "y");
    return pair.stream().map(written::get).allMatch(AXIS.asMatchPredicate()) ? pair : List.of();
  }

  public Stream<Integer> columns() {
    return IntStream.range(0, exact.size()).boxed();
  }

  /** A column's name in lower case, without punctuation and unit. */
  public String name(int column) {
    return withoutUnit.get(column);
  }

  /** R renames a second column of that name to visible.1. */
  public List<Integer> visible() {
    return IntStream.range(0, exact.size())
        .filter(i -> exact.get(i).matches("visible\\d*"))
        .boxed()
        .toList();
  }

  private static List<Integer> complete(Integer... columns) {
    return Stream.of(columns).anyMatch(i -> i < 0) ? List.of() : List.of(columns);
  }
}
