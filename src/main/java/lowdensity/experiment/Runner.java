package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.density.Density;
import lowdensity.density.Method;
import lowdensity.measure.Progress;
import lowdensity.results.Checkpoint;
import lowdensity.results.Experiment;
import lowdensity.results.ResultFolder;
import lowdensity.storage.Bundled;
import lowdensity.storage.Json;
import lowdensity.synthetic.StandIn;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;

/**
 * Runs an experiment set by set. It never uses the network: an absent set gets its stand-in.
 *
 * @param log takes a line about each set
 */
public record Runner(
    Experiment experiment, int threads, Progress progress, Painter painter, Consumer<String> log) {
  /** Draws a curve with its witness. */
  public interface Painter {
    /** For a machine on which nothing can be drawn. */
    Painter NONE = (title, curve, method, density) -> new byte[0];

    /** A PNG, or no bytes. */
    byte[] paint(String title, Curve curve, Method method, Density density);
  }

  /** Runs every set that the folder does not already hold a finished result for. */
  public List<Checkpoint> run(Selection sets, ResultFolder out) throws IOException {
    // All at first, so that a set that cannot be run stops the run before any is measured.
    Map<String, LocalData> found = new HashMap<>();
    for (Dataset dataset : sets.descriptors()) {
      progress.update("Recognising the data", found.size(), sets.descriptors().size());
      locate(dataset, sets, out).ifPresent(local -> found.put(dataset.name(), local));
    }
    if (found.isEmpty()) {
      throw new BadInputException(sets.data() + ": there is no data set to run on");
    }
    List<Checkpoint> results = new ArrayList<>();
    for (Dataset dataset : sets.descriptors()) {
      LocalData local = found.get(dataset.name());
      if (local != null) {
        for (Dataset cut : sets.cuts(dataset)) {
          results.add(run(new DatasetMeasurer.Job(dataset, cut, local), out));
        }
      }
    }
    return results;
  }

  private Optional<LocalData> locate(Dataset dataset, Selection sets, ResultFolder out)
      throws IOException {
    Optional<LocalData> real = sets.find(dataset);
    Optional<StandIn> standIn = dataset.standIn();
    if (real.isPresent()) {
      return real;
    } else if (standIn.isPresent()) {
      Path scratch = out.scratch(dataset.name());
      return Optional.of(LocalData.synthetic(dataset, standIn.get(), experiment.seed(), scratch));
    }
    Path folder = sets.data().resolve(dataset.name());
    if (experiment.datasets().contains(dataset.name())) {
      throw new BadInputException(
          folder + ": no data, and the descriptor of " + dataset.name() + " has no stand-in");
    }
    log.accept(
        dataset.title()
            + ": left out, since "
            + folder
            + " has no data and the descriptor has no stand-in");
    return Optional.empty();
  }

  private Checkpoint run(DatasetMeasurer.Job job, ResultFolder out) throws IOException {
    String title = job.dataset().title();
    job.notices().forEach(notice -> log.accept("warning: " + title + ": " + notice));
    String key = key(job);
    Optional<Checkpoint> finished = out.checkpoints().find(job.dataset().name(), key);
    Checkpoint result;
    if (finished.isPresent()) {
      result = finished.get();
      log.accept(result.entry().label() + ": resumed from the unfinished run");
    } else {
      DatasetMeasurer measurer = new DatasetMeasurer(experiment, job, threads);
      result = measurer.run(key, progress, painter);
      out.checkpoints().save(result);
      log.accept(result.entry().label() + ": " + measurer.account());
    }
    result.entry().doubts().stream()
        .skip(job.notices().size())
        .forEach(doubt -> log.accept("warning: " + title + ": " + doubt));
    return result;
  }

  /** A hash of everything that the result depends on. */
  private String key(DatasetMeasurer.Job job) {
    Dataset dataset = job.dataset();
    LocalData local = job.local();
    return Checksums.sha256(
        Json.write(
            List.of(
                Bundled.version(),
                experiment,
                dataset.title(),
                dataset.group(),
                dataset.readKeys().asWritten(),
                dataset.published().stream().toList(),
                local.origin(),
                local.recognisedBy(),
                local.provenance(),
                local.inputs(),
                local.unused(),
                job.notices())));
  }
}
