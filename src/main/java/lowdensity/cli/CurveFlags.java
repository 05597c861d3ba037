package lowdensity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lowdensity.io.Loader;
import lowdensity.track.BadInputException;
import lowdensity.track.Thinning;
import lowdensity.track.Track;
import picocli.CommandLine.Option;

/** The options that turn the tracks read into the curves to measure, for density and verify. */
final class CurveFlags {
  @Option(
      names = "--one-set",
      description = "Treat all lines of all inputs as one set, as for a road network.")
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

  boolean isOneSet() {
    return oneSet;
  }

  /**
   * Reads the inputs, and hands the chosen tracks to the listener.
   *
   * @throws BadInputException if there is no track at all, and no fault that says why
   */
  void read(Loader loader, List<Path> inputs, Loader.Listener listener) {
    Selection selection = new Selection(loader, listener);
    loader.read(inputs, selection);
    if (selection.chosen == 0 && !selection.failed) {
      throw new BadInputException(
          selection.others.isEmpty()
              ? "the input holds no curve; dropped " + loader.drops()
              : "no curve is named "
                  + String.join(" or ", names)
                  + "; the first names are "
                  + String.join(", ", selection.others));
    }
    if (!selection.lines.isEmpty()) {
      if (selection.failed) {
        throw new BadInputException("a part of the set could not be read, so its λ is not known");
      }
      Track union = Track.union(selection.lines);
      selection.lines.clear();
      loader.auditSet(union);
      listener.track(union);
    }
  }

  private final class Selection implements Loader.Listener {
    final Loader loader;
    final Loader.Listener next;
    final List<Track> lines = new ArrayList<>();
    final List<String> others = new ArrayList<>();
    long chosen;
    boolean failed;

    Selection(Loader loader, Loader.Listener next) {
      this.loader = loader;
      this.next = next;
    }

    @Override
    public void track(Track track) {
      if (names.isEmpty() || names.contains(track.name())) {
        chosen++;
        Consumer<Track> sink = oneSet ? lines::add : next::track;
        sink.accept(Thinning.apply(track, minStep, loader.drops()));
      } else if (others.size() < 5) {
        others.add(track.name());
      }
    }

    @Override
    public void fault(BadInputException fault) {
      failed = true;
      next.fault(fault);
    }

    @Override
    public void sources(int count) {
      next.sources(count);
    }

    @Override
    public void sourceDone() {
      next.sourceDone();
    }
  }
}
