package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lowdensity.catalogue.Catalogue;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.ReferenceInput;
import lowdensity.measure.Progress;
import lowdensity.results.Experiment;
import lowdensity.synthetic.StandIn;
import lowdensity.track.BadInputException;
import lowdensity.track.Splitting;

/**
 * The data sets that an experiment runs on.
 *
 * @param data the folder that holds a folder for each set
 * @param vouched the sets whose unknown files the user declares to be the paper's
 */
public record Selection(
    Experiment experiment, List<Dataset> descriptors, Path data, List<String> vouched) {
  /**
   * Selects the sets, without looking at their data.
   *
   * @throws BadInputException if a name is unknown, or two sets would have the same
   */
  public static Selection of(
      Experiment experiment, Catalogue catalogue, Path data, List<String> vouched) {
    Selection selection =
        new Selection(experiment, catalogue.select(experiment.datasets()), data, vouched);
    vouched.forEach(name -> selection.require(name, "--vouch"));
    experiment.cuts().forEach(cut -> selection.require(cut.dataset(), "the cut " + cut.name()));
    List<Dataset> all = selection.datasets();
    if (all.stream().map(Dataset::name).distinct().count() < all.size()) {
      throw new BadInputException("a cut has the name of another cut or data set");
    }
    return selection;
  }

  private void require(String name, String by) {
    if (descriptors.stream().noneMatch(dataset -> dataset.name().equals(name))) {
      throw new BadInputException(
          by + " names " + name + ", which is no data set of this experiment");
    }
  }

  /** One for each row of the tables. */
  public List<Dataset> datasets() {
    return descriptors.stream().flatMap(dataset -> cuts(dataset).stream()).toList();
  }

  /** Gives an empty folder for a set's synthetic data. */
  public interface Scratch {
    Path folder(String dataset) throws IOException;
  }

  /**
   * Finds the data of all sets, so that one that cannot be run stops the run before any is
   * measured.
   */
  public List<Job> jobs(Scratch scratch, Progress progress, Consumer<String> log)
      throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (Dataset dataset : descriptors) {
      progress.update("Recognising the data", descriptors.indexOf(dataset), descriptors.size());
      locate(dataset, scratch, log).ifPresent(local -> jobs.addAll(jobs(dataset, local)));
    }
    if (jobs.isEmpty()) {
      throw new BadInputException(data + ": there is no data set to run on");
    }
    return jobs;
  }

  /**
   * The jobs on the reference run's inputs. Nothing takes the place of one that is not there.
   *
   * @param leftOut takes the name of each such set, and the reason
   */
  public List<Job> jobsAsReference(Scratch scratch, BiConsumer<String, String> leftOut)
      throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (Dataset dataset : descriptors) {
      try {
        ReferenceInput input = new ReferenceInput(dataset, data.resolve(dataset.name()));
        Path empty = scratch.folder(dataset.name());
        Optional<LocalData> hard = LocalData.hard(dataset, empty);
        jobs.addAll(jobs(dataset, hard.isPresent() ? hard.get() : input.find(empty)));
      } catch (BadInputException absent) {
        cuts(dataset).forEach(cut -> leftOut.accept(cut.name(), "not run: " + absent.getMessage()));
      }
    }
    return jobs;
  }

  private List<Job> jobs(Dataset dataset, LocalData local) {
    return cuts(dataset.forFiles(local)).stream().map(cut -> new Job(dataset, cut, local)).toList();
  }

  private Optional<LocalData> locate(Dataset dataset, Scratch scratch, Consumer<String> log)
      throws IOException {
    Path empty = scratch.folder(dataset.name());
    Optional<LocalData> real = LocalData.hard(dataset, empty).or(() -> find(dataset));
    Optional<StandIn> standIn = dataset.standIn();
    if (real.isPresent()) {
      return real;
    } else if (standIn.isPresent()) {
      return Optional.of(LocalData.synthetic(dataset, standIn.get(), experiment.seed(), empty));
    }
    Path folder = data.resolve(dataset.name());
    String lack = " has no [stand_in] for synthetic data";
    if (experiment.datasets().contains(dataset.name())) {
      throw new BadInputException(
          folder + ": no data, and the descriptor of " + dataset.name() + lack);
    }
    log.accept(
        dataset.title()
            + ": left out, since "
            + folder
            + " has no data, and the descriptor"
            + lack);
    return Optional.empty();
  }

  /** The experiment's cuts of a set, or else the set itself. */
  private List<Dataset> cuts(Dataset dataset) {
    List<Dataset> cuts = new ArrayList<>();
    for (Experiment.Cut cut : experiment.cuts()) {
      if (cut.dataset().equals(dataset.name())) {
        Splitting splitting =
            new Splitting(cut.splitGaps(), cut.splitStops(), cut.stopRadius(), cut.minPoints());
        cuts.add(dataset.cut(cut.name(), cut.title(), splitting));
      }
    }
    return cuts.isEmpty() ? List.of(dataset) : cuts;
  }

  /** The set's real data, if there is any. */
  private Optional<LocalData> find(Dataset dataset) {
    Optional<LocalData> local = LocalData.in(dataset, data);
    boolean isVouched = vouched.contains(dataset.name());
    if (isVouched && local.isEmpty()) {
      throw new BadInputException(data.resolve(dataset.name()) + ": no data to vouch for");
    }
    return isVouched ? local.map(found -> found.vouchedFor(dataset)) : local;
  }
}
