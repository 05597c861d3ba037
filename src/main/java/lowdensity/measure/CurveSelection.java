package lowdensity.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lowdensity.io.Forwarding;
import lowdensity.io.Loader;
import lowdensity.track.BadInputException;
import lowdensity.track.Thinning;
import lowdensity.track.Track;

/**
 * Which of the tracks read become curves, and how.
 *
 * @param names only the tracks of these names; all if empty
 * @param oneSet whether they are all joined into one set
 * @param minStep fixes within this many metres of the last one kept are dropped
 */
public record CurveSelection(List<String> names, boolean oneSet, double minStep) {
  /**
   * Reads the inputs, and hands the chosen tracks to the listener.
   *
   * @throws BadInputException if there is no track at all, and no fault that says why
   */
  public void read(Loader loader, List<Path> inputs, Loader.Listener listener) {
    Filter selection = new Filter(loader, listener);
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
        throw new BadInputException("a part of the set could not be read, so it is not measured");
      }
      Track union = Track.union(selection.lines);
      selection.lines.clear();
      loader.auditSet(union);
      listener.track(union);
    }
  }

  private final class Filter extends Forwarding {
    final Loader loader;

    final List<Track> lines = new ArrayList<>();
    final List<String> others = new ArrayList<>();
    long chosen;
    boolean failed;

    Filter(Loader loader, Loader.Listener next) {
      super(next);
      this.loader = loader;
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
  }
}
