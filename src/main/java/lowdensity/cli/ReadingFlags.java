package lowdensity.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import lowdensity.io.format.RowChoice;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import lowdensity.track.Splitting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say how to read the input, shared by the commands that do. */
final class ReadingFlags {
  /** Deeper than this, the parsers would need more stack than a thread has. */
  private static final int DEEPEST = 1000;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES}. Default: auto.")
  private Format format = Format.AUTO;

  @Option(
      names = "--lon",
      paramLabel = "COLUMN",
      description = "The longitude. A column is a name, or a number from 1.")
  private @Nullable String longitude;

  @Option(names = "--lat", paramLabel = "COLUMN", description = "The latitude.")
  private @Nullable String latitude;

  @Option(names = "--x", paramLabel = "COLUMN", description = "The first plane coordinate.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "COLUMN", description = "The second plane coordinate.")
  private @Nullable String y;

  @Option(
      names = "--geometry",
      paramLabel = "COLUMN",
      description =
          "A column of WKT, hexadecimal WKB, lists of points, or positions such as 3.5 7.2.")
  private @Nullable String geometry;

  @Option(
      names = "--ends",
      split = ",",
      paramLabel = "COLUMN",
      description = "FROM,TO: the columns of an edge file that hold its two vertices.")
  private List<String> ends = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description = "What names a curve: a column, A+B, or none.")
  private @Nullable String id;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "What orders the fixes: a column, DATE+TIME, or none.")
  private @Nullable String time;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Only the rows with this value. May be repeated, for other values or columns.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--coordinates",
      paramLabel = "KIND",
      description =
          "plane, degrees, microdegrees, e7 or semicircles, where the format's own answer is"
              + " wrong.")
  private @Nullable Coordinates coordinates;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy: the meaning of 01/02/2024.")
  private @Nullable DateOrder dates;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma: the meaning of 1,234.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For text that is not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable Charset encoding;

  @Mixin private RuleFlags rules = new RuleFlags();

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer of a GeoPackage, or the Shapefile of an archive.")
  private @Nullable String layer;

  @Option(
      names = "--tag",
      paramLabel = "KEY[=VALUE,...]",
      description = "The OpenStreetMap ways to take. May be repeated. Default: highway.")
  private List<String> tags = new ArrayList<>();

  @Option(
      names = "--split-gaps",
      paramLabel = "TIME",
      converter = Values.Seconds.class,
      description = "Start a new curve after this long without a fix, such as 30m.")
  private double gap;

  @Option(
      names = "--split-stops",
      paramLabel = "TIME",
      converter = Values.Seconds.class,
      description = "End a curve after this long at one position.")
  private double stop;

  @Option(
      names = "--stop-radius",
      paramLabel = "METRES",
      converter = Values.Distance.class,
      description = "How far a fix may stray during such a stop. Default: 0.")
  private double stopRadius;

  @Option(
      names = "--min-points",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "After splitting, drop pieces with fewer points, except the last.")
  private int minPoints = 1;

  @Option(
      names = "--max-field",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Limit: characters in a field or row. Default: ${DEFAULT-VALUE}.")
  private int maxField = Limits.DEFAULT.field();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Limit: levels of nesting. Default: ${DEFAULT-VALUE}.")
  private int maxNesting = Limits.DEFAULT.nesting();

  @Option(
      names = "--max-points",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Limit: points in a curve. Default: ${DEFAULT-VALUE}.")
  private int maxPoints = Limits.DEFAULT.points();

  @Option(
      names = "--max-unpacked",
      paramLabel = "BYTES",
      converter = Values.Size.class,
      description = "Limit: unpacked size of a file. Default: 32g.")
  private long maxUnpacked = Limits.DEFAULT.unpacked();

  ReadOptions options(CommandSpec spec) {
    boolean degrees = longitude != null || latitude != null;
    require(
        spec,
        (longitude == null) == (latitude == null)
            && (x == null) == (y == null)
            && !(degrees && x != null),
        "give both --lon and --lat, or both --x and --y");
    require(spec, stop > 0 || stopRadius == 0, "--stop-radius needs --split-stops");
    require(
        spec,
        stop > 0 || gap > 0 || minPoints == 1,
        "--min-points needs --split-gaps or --split-stops");
    require(spec, maxNesting <= DEEPEST, "--max-nesting can be at most " + DEEPEST);
    require(
        spec, ends.isEmpty() || ends.size() == 2, "--ends needs two columns, such as --ends 2,3");
    require(
        spec,
        geometry == null || (x == null && !degrees),
        "give --geometry or two coordinates, not both");
    require(
        spec,
        where.stream().allMatch(RowChoice::isCondition),
        "--where needs COLUMN=VALUE, such as --where label=B");
    return new ReadOptions(
        format,
        new ReadOptions.Columns(degrees ? longitude : x, degrees ? latitude : y, id, time),
        coordinates != null
            ? coordinates
            : degrees ? Coordinates.DEGREES : x != null ? Coordinates.PLANE : null,
        new ReadOptions.Spelling(dates, decimal, encoding),
        rules.given(spec),
        new Splitting(gap, stop, stopRadius, minPoints),
        new Limits(maxField, maxNesting, maxPoints, maxUnpacked),
        new ReadOptions.Selection(layer, tags, ends, geometry, where));
  }

  static void require(CommandSpec spec, boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }
}
