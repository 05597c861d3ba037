package lowdensity.io.reading;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import lowdensity.track.Splitting;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the input. Whatever is null is detected.
 *
 * @param coordinates what the numbers mean, where the format's own answer is wrong
 */
public record ReadOptions(
    Format format,
    Columns columns,
    @Nullable Coordinates coordinates,
    Spelling spelling,
    Set<Rule> rules,
    Splitting splitting,
    Limits limits,
    Selection selection) {
  /** Options that select nothing in particular. */
  public ReadOptions(
      Format format,
      Columns columns,
      @Nullable Coordinates coordinates,
      Spelling spelling,
      Set<Rule> rules,
      Splitting splitting,
      Limits limits) {
    this(format, columns, coordinates, spelling, rules, splitting, limits, Selection.USUAL);
  }

  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Format.AUTO,
          Columns.DETECT,
          null,
          Spelling.DETECT,
          Set.of(),
          Splitting.NONE,
          Limits.DEFAULT);

  /**
   * Columns by name, or by number from 1. The id and the time may be {@code none}, or several
   * columns joined by {@code +}.
   */
  public record Columns(
      @Nullable String x, @Nullable String y, @Nullable String id, @Nullable String time) {
    public static final Columns DETECT = new Columns(null, null, null, null);
  }

  /** How the file writes dates, numbers and text. */
  public record Spelling(
      @Nullable DateOrder dates, @Nullable DecimalMark decimal, @Nullable Charset encoding) {
    public static final Spelling DETECT = new Spelling(null, null, null);
  }

  /**
   * Which part of a file to read.
   *
   * @param layer of a file that has several
   * @param tags of the OpenStreetMap ways to take, each {@code KEY} or {@code KEY=VALUE,VALUE};
   *     none means {@code highway}
   * @param ends the two columns of an edge file that hold its vertices; none to detect them
   * @param geometry the column of a table that holds whole geometries
   * @param where the rows to take, each {@code COLUMN=VALUE}; none for all
   */
  public record Selection(
      @Nullable String layer,
      List<String> tags,
      List<String> ends,
      @Nullable String geometry,
      List<String> where) {
    /** A selection that leaves the columns to be detected. */
    public Selection(@Nullable String layer, List<String> tags) {
      this(layer, tags, List.of(), null, List.of());
    }

    public static final Selection USUAL = new Selection(null, List.of());
  }

  /** The meaning of 01/02/2024. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** The meaning of 1,234. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Departures from the default reading rules. */
  public enum Rule {
    /** A dropped row or a warning is an error. */
    STRICT,
    /** Rows marked visible=false stay. */
    KEEP_OUTLIERS,
    /** Rows stay in file order. */
    KEEP_ORDER,
    /** Fixes are sorted by time in every format. */
    SORT_TIME,
    /** The first coordinate is the latitude, or y. */
    SWAP_AXES,
    /** Fixes at exactly 0, 0 are dropped. */
    DROP_ZEROS,
    /** Fixes at 0, 0 are meant. */
    KEEP_ZEROS,
    /** AIS rows of base stations and buoys are dropped. */
    DROP_STATIONS,
    /** Such rows are meant. */
    KEEP_STATIONS,
    /** A new curve starts whenever the id changes, as in the paper's import scripts. */
    ID_RUNS,
    /** All lines are one set, in which a repeated segment counts once. */
    NETWORK,
    /** The lines are no network, whatever they look like. */
    NO_NETWORK,
    /** The rows of all tables are one table. */
    JOIN_FILES,
    /** Each file is read by itself, also in a partitioned folder. */
    NO_JOIN_FILES
  }

  /** Two of the rules that contradict each other, as options. */
  public static Optional<String> conflictIn(Set<Rule> rules) {
    return Stream.of(
            List.of(Rule.KEEP_ORDER, Rule.SORT_TIME),
            List.of(Rule.NETWORK, Rule.NO_NETWORK),
            List.of(Rule.JOIN_FILES, Rule.NO_JOIN_FILES),
            List.of(Rule.DROP_ZEROS, Rule.KEEP_ZEROS),
            List.of(Rule.DROP_STATIONS, Rule.KEEP_STATIONS))
        .filter(rules::containsAll)
        .findFirst()
        .map(
            pair ->
                pair.stream()
                    .map(rule -> "--" + rule.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .collect(Collectors.joining(" and ")));
  }

  public ReadOptions withSplitting(Splitting other) {
    return new ReadOptions(format, columns, coordinates, spelling, rules, other, limits, selection);
  }

  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  public Coordinates coordinatesOr(Coordinates detected) {
    return coordinates == null ? detected : coordinates;
  }
}
