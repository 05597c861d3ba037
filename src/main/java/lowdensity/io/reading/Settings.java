package lowdensity.io.reading;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import lowdensity.track.Splitting;
import org.jspecify.annotations.Nullable;

/** Makes {@link ReadOptions} of a command's options, or of the same keys in a descriptor. */
public record Settings(Given given) {
  /** Deeper than this, the parsers would need more stack than a thread has. */
  private static final int DEEPEST = 1000;

  private static final List<List<Rule>> OPPOSITES =
      List.of(
          List.of(Rule.KEEP_ORDER, Rule.SORT_TIME),
          List.of(Rule.BREAKS, Rule.NO_BREAKS),
          List.of(Rule.NETWORK, Rule.NO_NETWORK),
          List.of(Rule.JOIN_FILES, Rule.NO_JOIN_FILES),
          List.of(Rule.DROP_ZEROS, Rule.KEEP_ZEROS),
          List.of(Rule.DROP_STATIONS, Rule.KEEP_STATIONS));

  /** The value of this type for an option, which is named without its dashes; null if none. */
  public interface Given {
    @Nullable Object value(String name, Class<?> type);
  }

  /**
   * Its complaints are worded for options.
   *
   * @param unsound takes each objection that stored descriptors may have, and still mean something
   * @throws IllegalArgumentException if the settings make no sense
   */
  public ReadOptions options(Consumer<String> unsound) {
    boolean degrees = text("lon") != null || text("lat") != null;
    String x = text(degrees ? "lon" : "x");
    String y = text(degrees ? "lat" : "y");
    require(
        (x == null) == (y == null) && !(degrees && (text("x") != null || text("y") != null)),
        "give both --lon and --lat, or both --x and --y");
    Coordinates implied = degrees ? Coordinates.DEGREES : x == null ? null : Coordinates.PLANE;
    Coordinates stated = get("coordinates", Coordinates.class);
    ReadOptions options =
        new ReadOptions(
            requireNonNullElse(get("format", Format.class), Format.AUTO),
            new ReadOptions.Columns(x, y, text("id"), text("time")),
            stated == null ? implied : stated,
            new ReadOptions.Spelling(
                get("date-order", DateOrder.class),
                get("decimal", DecimalMark.class),
                get("encoding", Charset.class)),
            rules(),
            splitting(),
            new Limits(
                or("max-field", Limits.DEFAULT.field()),
                or("max-nesting", Limits.DEFAULT.nesting()),
                or("max-points", Limits.DEFAULT.points()),
                requireNonNullElse(get("max-unpacked", Long.class), Limits.DEFAULT.unpacked())),
            selection());
    require(
        !options.has(Rule.BREAKS) || options.selection().where().isEmpty(),
        "--where leaves out the rows that --breaks needs; give only one of them");
    question(options, unsound);
    return options;
  }

  private static void question(ReadOptions options, Consumer<String> unsound) {
    Splitting cut = options.splitting();
    if (cut.stop() == 0 && cut.stopRadius() > 0) {
      unsound.accept("--stop-radius needs --split-stops");
    } else if (!cut.needsTimes() && cut.minPoints() > 1) {
      unsound.accept("--min-points needs --split-gaps or --split-stops");
    } else if (options.limits().nesting() > DEEPEST) {
      unsound.accept("--max-nesting can be at most " + DEEPEST);
    } else if (options.selection().geometry() != null && options.columns().x() != null) {
      unsound.accept("give --geometry or two coordinates, not both");
    }
  }

  /** An experiment's cuts have these keys too. */
  public Splitting splitting() {
    return new Splitting(
        or("split-gaps", 0.0), or("split-stops", 0.0), or("stop-radius", 0.0), or("min-points", 1));
  }

  private Set<Rule> rules() {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !Boolean.TRUE.equals(get(Setting.of(rule).name(), Boolean.class)));
    for (List<Rule> pair : OPPOSITES) {
      String both =
          Setting.of(pair.get(0)).asOption() + " and " + Setting.of(pair.get(1)).asOption();
      require(!rules.containsAll(pair), "give only one of " + both);
    }
    return rules;
  }

  private ReadOptions.Selection selection() {
    List<String> ends = texts("ends");
    List<String> where = texts("where");
    require(
        ends.isEmpty() || ends.size() == 2,
        "--ends needs two different columns, such as --ends 2,3");
    require(
        where.stream().allMatch(condition -> condition.indexOf('=') > 0),
        "--where needs COLUMN=VALUE, such as --where label=B");
    return new ReadOptions.Selection(text("layer"), texts("tag"), ends, text("geometry"), where);
  }

  private <T> @Nullable T get(String name, Class<T> type) {
    return type.cast(given.value(name, type));
  }

  private @Nullable String text(String name) {
    return get(name, String.class);
  }

  private List<String> texts(String name) {
    return List.of(requireNonNullElse(get(name, String[].class), new String[0]));
  }

  private int or(String name, int otherwise) {
    return requireNonNullElse(get(name, Integer.class), otherwise);
  }

  private double or(String name, double otherwise) {
    return requireNonNullElse(get(name, Double.class), otherwise);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
