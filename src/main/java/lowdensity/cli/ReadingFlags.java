package lowdensity.cli;

import java.nio.charset.Charset;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.DecimalMark;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Settings;
import lowdensity.io.source.Limits;
import lowdensity.track.Coordinates;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that say how to read the input. {@link Settings} gives them their meaning. */
final class ReadingFlags {
  private CommandSpec own = CommandSpec.create();

  @Spec
  void declareIn(CommandSpec mixin) {
    own = mixin;
    if (own.options().isEmpty()) {
      declareLayout();
      for (ReadOptions.Rule rule : ReadOptions.Rule.values()) {
        own.addOption(
            OptionSpec.builder(Setting.of(rule).asOption()).description(rule.help).build());
      }
      declareExtent();
    }
  }

  private void declareLayout() {
    add("--format", "NAME", Format.class, "${COMPLETION-CANDIDATES}. Default: auto.");
    column("--lon", "The longitude. A column is a name, or a number from 1.");
    column("--lat", "The latitude.");
    column("--x", "The first plane coordinate.");
    column("--y", "The second plane coordinate.");
    column(
        "--geometry",
        "A column of WKT, hexadecimal WKB, lists of points, or positions such as 3.5 7.2.");
    String ends = "FROM,TO: the columns of an edge file that hold its two vertices.";
    own.addOption(option("--ends", "COLUMN", String[].class, ends).splitRegex(",").build());
    column("--id", "What names a curve: a column, A+B, or none.");
    column("--time", "What orders the fixes: a column, DATE+TIME, or none.");
    String where = "Only the rows with this value, or with != without it. May be repeated.";
    add("--where", "COLUMN=VALUE", String[].class, where);
    String kinds =
        "plane, degrees, microdegrees, e7 or semicircles, where the format's own answer is wrong.";
    add("--coordinates", "KIND", Coordinates.class, kinds);
    add("--date-order", "ORDER", DateOrder.class, "dmy or mdy: the meaning of 01/02/2024.");
    add("--decimal", "MARK", DecimalMark.class, "point or comma: the meaning of 1,234.");
    add("--encoding", "NAME", Charset.class, "For text that is not UTF-8, UTF-16 or Windows-1252.");
  }

  private void declareExtent() {
    add(
        "--layer",
        "NAME",
        String.class,
        "The layer of a GeoPackage, or the Shapefile of an archive.");
    String ways = "The OpenStreetMap ways to take. May be repeated. Default: highway.";
    add("--tag", "KEY[=VALUE,...]", String[].class, ways);
    Values.Seconds time = new Values.Seconds();
    add(
        "--split-gaps",
        "TIME",
        time,
        "Start a new curve after this long without a fix, such as 30m.");
    add("--split-stops", "TIME", time, "End a curve after this long at one position.");
    String stray = "How far a fix may stray during such a stop. Default: 0.";
    add("--stop-radius", "METRES", new Values.Distance(), stray);
    count("--min-points", "After splitting, drop pieces with fewer points, except the last.");
    Limits usual = Limits.DEFAULT;
    count("--max-field", "Limit: characters in a field or row. Default: " + usual.field() + ".");
    count("--max-nesting", "Limit: levels of nesting. Default: " + usual.nesting() + ".");
    count("--max-points", "Limit: points in a curve. Default: " + usual.points() + ".");
    add(
        "--max-unpacked",
        "BYTES",
        new Values.Size(),
        "Limit: unpacked size of a file. Default: 32g.");
  }

  private void column(String name, String help) {
    add(name, "COLUMN", String.class, help);
  }

  private void count(String name, String help) {
    add(name, "N", new Values.Count(), help);
  }

  private void add(String name, String label, Class<?> type, String help) {
    own.addOption(option(name, label, type, help).build());
  }

  private void add(String name, String label, ITypeConverter<?> converter, String help) {
    own.addOption(option(name, label, Number.class, help).converters(converter).build());
  }

  private static OptionSpec.Builder option(String name, String label, Class<?> type, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(help);
  }

  ReadOptions options() {
    try {
      return new Settings((name, type) -> own.findOption("--" + name).getValue())
          .options(why -> BadUsageException.require(false, why));
    } catch (IllegalArgumentException e) {
      throw new BadUsageException(String.valueOf(e.getMessage()));
    }
  }
}
