package lowdensity.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.ReadOptions.Rule;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that depart from the usual rules of reading, or confirm them after a doubt. */
final class RuleFlags {
  @Option(names = "--strict", description = "Make any dropped row or warning an error.")
  private boolean strict;

  @Option(names = "--keep-outliers", description = "Keep the rows that Movebank marks as outliers.")
  private boolean keepOutliers;

  @Option(
      names = "--keep-order",
      description = "Keep the file's order of rows, whatever their times.")
  private boolean keepOrder;

  @Option(
      names = "--sort-time",
      description = "Sort the fixes by time, also in GPX and without a header.")
  private boolean sortTime;

  @Option(names = "--swap-axes", description = "The latitude comes where the longitude should.")
  private boolean swapAxes;

  @Option(names = "--drop-zeros", description = "Drop fixes at exactly 0, 0.")
  private boolean dropZeros;

  @Option(names = "--keep-zeros", description = "Fixes at 0, 0 are meant.")
  private boolean keepZeros;

  @Option(names = "--drop-stations", description = "Drop AIS rows of base stations and buoys.")
  private boolean dropStations;

  @Option(names = "--keep-stations", description = "Those AIS rows are meant.")
  private boolean keepStations;

  @Option(names = "--id-runs", description = "Start a new curve whenever the id changes.")
  private boolean idRuns;

  @Option(
      names = "--network",
      description = "Measure all lines as one set, in which a repeated segment counts once.")
  private boolean network;

  @Option(
      names = "--no-network",
      description = "The lines are no network: measure them as they are listed.")
  private boolean noNetwork;

  @Option(
      names = "--join-files",
      description = "Read all tables as one, so that an id goes on from file to file.")
  private boolean joinFiles;

  @Option(
      names = "--no-join-files",
      description = "Read each file by itself, also in a partitioned folder.")
  private boolean noJoinFiles;

  Set<Rule> given(CommandSpec spec) {
    Map<Rule, Boolean> given = new EnumMap<>(Rule.class);
    given.put(Rule.STRICT, strict);
    given.put(Rule.KEEP_OUTLIERS, keepOutliers);
    given.put(Rule.KEEP_ORDER, keepOrder);
    given.put(Rule.SORT_TIME, sortTime);
    given.put(Rule.SWAP_AXES, swapAxes);
    given.put(Rule.DROP_ZEROS, dropZeros);
    given.put(Rule.KEEP_ZEROS, keepZeros);
    given.put(Rule.DROP_STATIONS, dropStations);
    given.put(Rule.KEEP_STATIONS, keepStations);
    given.put(Rule.ID_RUNS, idRuns);
    given.put(Rule.NETWORK, network);
    given.put(Rule.NO_NETWORK, noNetwork);
    given.put(Rule.JOIN_FILES, joinFiles);
    given.put(Rule.NO_JOIN_FILES, noJoinFiles);
    given.values().removeIf(on -> !on);
    ReadOptions.conflictIn(given.keySet())
        .ifPresent(both -> ReadingFlags.require(spec, false, "give only one of " + both));
    return given.keySet();
  }
}
