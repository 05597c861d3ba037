package lowdensity.io.reading;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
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
  public static final ReadOptions DEFAULT = new Settings((name, type) -> null).options(why -> {});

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
      @Nullable DateOrder dates, @Nullable DecimalMark decimal, @Nullable Charset encoding) {}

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
      List<String> where) {}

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

  /** Departures from the default reading rules, or their confirmation after a warning. */
  public enum Rule {
    STRICT("Make any dropped row or warning an error."),
    KEEP_OUTLIERS("Keep the rows that Movebank marks as outliers."),
    KEEP_ORDER("Keep the file's order of rows, whatever their times."),
    SORT_TIME("Sort the fixes by time, also in GPX and without a header."),
    SWAP_AXES("The latitude comes where the longitude should."),
    DROP_ZEROS("Drop fixes at exactly 0, 0."),
    KEEP_ZEROS("Fixes at 0, 0 are meant."),
    DROP_STATIONS("Drop AIS rows of base stations and buoys."),
    KEEP_STATIONS("Those AIS rows are meant."),
    ID_RUNS("Start a new curve whenever the id changes."),
    BREAKS("Start a new curve after each blank row, row of NaN, repeated header or mark."),
    NO_BREAKS("Such rows do not part curves."),
    NETWORK("Measure all lines as one set, in which a repeated segment counts once."),
    NO_NETWORK("The lines are no network: measure them as they are listed."),
    JOIN_FILES("Read all tables as one, so that an id goes on from file to file."),
    NO_JOIN_FILES("Read each file by itself, also in a partitioned folder.");

    public final String help;

    Rule(String help) {
      this.help = help;
    }
  }

  public ReadOptions with(@Nullable Coordinates kind, Splitting cut) {
    return new ReadOptions(format, columns, kind, spelling, rules, cut, limits, selection);
  }

  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  public Coordinates coordinatesOr(Coordinates detected) {
    return coordinates == null ? detected : coordinates;
  }
}
