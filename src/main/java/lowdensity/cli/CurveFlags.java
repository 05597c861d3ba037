package lowdensity.cli;

import java.util.ArrayList;
import java.util.List;
import lowdensity.io.IntendedUse;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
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

  /** A loader that audits the tracks for the use that these options make of them. */
  Loader loader(ReadOptions options, Terminal terminal, boolean projected, int threads) {
    return new Loader(options, terminal.in(), new IntendedUse(oneSet, projected), threads);
  }

  CurveSelection selection() {
    return new CurveSelection(names, oneSet, minStep);
  }
}
