package lowdensity.cli;

import java.util.ArrayList;
import java.util.List;
import lowdensity.measure.CurveSelection;
import picocli.CommandLine.Option;

/**
 * The options that turn the tracks read into the curves to measure, for the commands that measure
 * or verify.
 */
final class CurveFlags {
  @Option(
      names = "--one-set",
      description = "Treat all lines of all inputs as one set, in which repeats count.")
  private boolean oneSet;

  @Option(
      names = "--curve",
      paramLabel = "NAME",
      description = "Only the curve of this name. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--min-step",
      paramLabel = "METRES",
      converter = Values.Distance.class,
      description = "Drop each fix within this distance of the last one kept, to remove jitter.")
  private double minStep;

  CurveSelection selection() {
    return new CurveSelection(names, oneSet, minStep);
  }
}
