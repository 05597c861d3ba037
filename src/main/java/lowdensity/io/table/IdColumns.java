package lowdensity.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.Thresholds;

/** What the names of columns say of them as ids. Each list of names is in order of choice. */
record IdColumns(Header header) {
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

  /** The parts of a date come in blocks, with a night between them; so do the laps of one track. */
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(year|month|week|day|date|doy|yday|julianday|hour|minute|second|time).*|.*(day|year|date)|lap");

  /** How many values a column has, and how many of them differ. */
  record Spread(int filled, int distinct) {
    /** A row that was saved twice does not make an id of a row counter. */
    boolean repeats() {
      return distinct < filled && distinct <= Thresholds.ROW_NUMBERS * filled;
    }

    /** Whether most curves would be a single point. */
    boolean isThin() {
      return filled >= Thresholds.ROWS_FOR_A_REPEAT && 2 * distinct > filled;
    }
  }

  /** The columns whose names say best that they are the id, among those whose values allow it. */
  List<Integer> find(IntFunction<Spread> values) {
    Predicate<Integer> repeats = i -> values.apply(i).repeats();
    Stream<Integer> usable =
        listed().filter(i -> values.apply(i).filled > 0 && (isCertain(i) || repeats.test(i)));
    Stream<Integer> likely = header.columns().filter(this::isLikely).filter(repeats);
    Comparator<Integer> constantLast = Comparator.comparing(i -> values.apply(i).distinct == 1);
    Stream<Integer> few =
        listed().filter(i -> values.apply(i).filled < Thresholds.ROWS_FOR_A_REPEAT);
    Optional<Integer> best =
        Stream.concat(usable, likely.sorted(constantLast))
            .min(Comparator.comparing(i -> !isCertain(i) && values.apply(i).isThin()))
            .or(few::findFirst);
    // Trips are often numbered from 1 for each user or vehicle.
    int mover = header.find(MOVER);
    boolean moves = mover >= 0 && values.apply(mover).filled > 0;
    return best.map(i -> moves && TRIP.contains(header.name(i)) ? List.of(mover, i) : List.of(i))
        .orElse(List.of());
  }

  /** First choice first. */
  private Stream<Integer> listed() {
    Stream<String> names = Stream.of(INDIVIDUAL, TRIP, MOVER, OTHER).flatMap(List::stream);
    return names.map(header::find).filter(i -> i >= 0);
  }

  boolean isListed(int column) {
    return listed().anyMatch(i -> i == column);
  }

  /**
   * A column called just "id" often numbers the rows. Any other listed name is taken at its word.
   */
  boolean isCertain(int column) {
    return isListed(column) && !header.name(column).equals("id");
  }

  /** Unlike track, which may be a heading, or tag, which may be a flag. */
  boolean isUnmistakable(int column) {
    return namesOneCurve(List.of(column)) || MOVER.contains(header.name(column));
  }

  boolean mayBeAFlag(int column) {
    return !isUnmistakable(column) && !header.name(column).equals("id");
  }

  /** Whether the name has the form of an id's. */
  boolean isLikely(int column) {
    return !header.name(column).isEmpty() && LIKELY.matcher(header.name(column)).matches();
  }

  /** Whether it may name the trips of a vehicle. A call sign only describes what an id names. */
  boolean subdivides(int column, List<Integer> id) {
    return isLikely(column) && header.name(column).endsWith("id") && !namesOneCurve(id);
  }

  /** Dates, and the tag on an animal, which is replaced now and then. */
  boolean isUnlikely(int column, List<Integer> id) {
    return CALENDAR.matcher(header.name(column)).matches()
        || (namesOneCurve(id) && header.name(column).matches("(tag|deployment).*"));
  }

  /** Whether a value is one curve, and not a vehicle that may make many trips. */
  private boolean namesOneCurve(List<Integer> id) {
    return id.stream().map(header::name).anyMatch(n -> INDIVIDUAL.contains(n) || TRIP.contains(n));
  }
}
