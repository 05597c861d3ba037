package lowdensity.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Geometries;
import lowdensity.io.reading.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that hold positions. Each list of names is in order of choice. */
public record PositionColumns(Header header, Sample sample) {
  private static final List<String> LONGITUDE =
      Header.words(
          "locationlong longitude lon long lng locationlongitude locationlon decimallongitude"
              + " gpslongitude gpslon longitudedeg londeg longitudedd londd longdd positionlong"
              + " longitudeew");
  private static final List<String> LATITUDE =
      Header.words(
          "locationlat latitude lat locationlatitude decimallatitude gpslatitude gpslat latitudedeg"
              + " latdeg latitudedd latdd positionlat latitudens");
  private static final List<String> X =
      Header.words("x easting utmeasting utmx xcoord xcoordinate coordx posx pointx");
  private static final List<String> Y =
      Header.words("y northing utmnorthing utmy ycoord ycoordinate coordy posy pointy");
  private static final List<String> SHAPE =
      Header.words("wkt geometry geom thegeom wktgeom polyline");
  private static final Pattern AXIS =
      Pattern.compile("(?s).*([-_. ][xyXY]|[a-z][XY])\\W*(\\W\\w+\\W)?");

  /** The columns that the user named, or else the first whose names say that they are positions. */
  public static Optional<Position> find(Header header, ReadOptions.Columns asked) {
    return find(header, new Sample(List.of()), asked);
  }

  /** The same, passing over a column that only numbers the rows of the sample. */
  static Optional<Position> find(Header header, Sample sample, ReadOptions.Columns asked) {
    if (asked.x() != null && asked.y() != null) {
      return pair(header.named(asked.x()), header.named(asked.y()));
    }
    return new PositionColumns(header, sample).candidates().findFirst();
  }

  /** The same by all that the user said. */
  public static Optional<Position> find(Header header, Sample sample, ReadOptions options) {
    String geometry = options.selection().geometry();
    return geometry == null
        ? find(header, sample, options.columns())
        : shape(header, sample, geometry).map(found -> found);
  }

  /** Whether the name of the first column says longitude or latitude. */
  public static boolean isGeographic(Header header, Position position) {
    String name = header.name(position.columns().get(0));
    return LONGITUDE.contains(name)
        || LATITUDE.contains(name)
        || name.matches("lon1|.*(longitude|lon|lng)");
  }

  /** Whether a column's name is that of some coordinate. */
  static boolean namesAnAxis(Header header, int column) {
    String name = header.name(column).replaceFirst("\\d++$", "");
    return Stream.of(LONGITUDE, LATITUDE, X, Y).anyMatch(names -> names.contains(name))
        || (!name.isEmpty() && AXIS.matcher(header.written.get(column)).matches());
  }

  private Stream<Position> candidates() {
    return Stream.of(
            named(LONGITUDE, LATITUDE),
            named(X, Y),
            ends("x", "y"),
            ends("lon", "lat"),
            twins("longitude", "latitude"),
            twins("lon", "lat"),
            twins("lng", "lat"),
            shape(header, sample, null).<Position>map(found -> found),
            twins("x", "y").filter(this::lettersStandApart))
        .flatMap(Optional::stream);
  }

  /** R calls its row numbers X, and so a table may have both X and x. */
  private Optional<Position> named(List<String> xNames, List<String> yNames) {
    Comparator<Integer> countersLast = Comparator.comparing(sample::numbersRows);
    int y = header.findAll(yNames).min(countersLast).orElse(-1);
    if (y < 0) {
      return Optional.empty();
    }
    Comparator<Integer> spelledAlike =
        Comparator.comparing(
            x -> header.written.get(x).equals("X") && !header.written.get(y).equals("Y"));
    return pair(header.findAll(xNames).min(countersLast.thenComparing(spelledAlike)).orElse(-1), y);
  }

  /** The column that the user named, or that has a geometry's name, or the first that holds one. */
  public static Optional<Position.Shape> shape(
      Header header, Sample sample, @Nullable String asked) {
    if (asked != null) {
      return Optional.of(header.named(asked)).filter(i -> i >= 0).map(Position.Shape::new);
    }
    Stream<Integer> named =
        header.findAll(SHAPE).filter(i -> !sample.holds(i, value -> !Geometries.looksLike(value)));
    Stream<Integer> byValue = header.columns().filter(i -> sample.holds(i, Geometries::looksLike));
    return Stream.concat(Stream.concat(named, byValue), header.findAll(SHAPE))
        .findFirst()
        .map(Position.Shape::new);
  }

  private static Optional<Position> pair(int x, int y) {
    return x < 0 || y < 0 ? Optional.empty() : Optional.of(new Position.Pair(x, y));
  }

  private Optional<Position> ends(String x, String y) {
    Position ends =
        new Position.Ends(
            header.named(x + 1), header.named(y + 1), header.named(x + 2), header.named(y + 2));
    return Optional.of(ends).filter(found -> !found.columns().contains(-1));
  }

  /** The one pair of columns that differ only in these endings, as pt_lon and pt_lat do. */
  private Optional<Position> twins(String first, String second) {
    IntUnaryOperator twin = i -> header.find(header.name(i).replaceFirst(first + "$", second));
    Stream<Integer> firsts = header.columns().filter(i -> header.name(i).endsWith(first));
    List<Position> pairs = firsts.flatMap(i -> pair(i, twin.applyAsInt(i)).stream()).toList();
    return pairs.size() == 1 ? Optional.of(pairs.get(0)) : Optional.empty();
  }

  /** As in POSITION_X, and not as in max. */
  private boolean lettersStandApart(Position pair) {
    return pair.columns().stream().map(header.written::get).allMatch(AXIS.asMatchPredicate());
  }
}
