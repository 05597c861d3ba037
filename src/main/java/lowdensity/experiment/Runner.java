package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lowdensity.catalogue.Catalogue;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.density.Density;
import lowdensity.measure.Progress;
import lowdensity.results.Checkpoint;
import lowdensity.results.Experiment;
import lowdensity.results.ResultFolder;
import lowdensity.storage.Bundled;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;

/**
 * Runs an experiment set by set. It never uses the network: an absent set gets its stand-in.
 *
 * @param data the folder that holds a folder for each set
 * @param log takes a line about each set
 */
public record Runner(
    Experiment experiment,
    Path data,
    int threads,
    Progress progress,
    Painter painter,
    Consumer<String> log) {
  /** Draws a curve with its witness. */
  public interface Painter {
    /** A PNG, or no bytes if nothing can be drawn on this machine. */
    byte[] paint(String title, Curve curve, Density density);
  }

  /** Runs every set that the folder does not already hold a finished result for. */
  public List<Checkpoint> run(Catalogue catalogue, ResultFolder out) throws IOException {
    List<Checkpoint> results = new ArrayList<>();
    for (Dataset dataset : catalogue.select(experiment.datasets())) {
      Path folder = data.resolve(dataset.name());
      Optional<LocalData> local = LocalData.find(dataset, folder);
      if (local.isEmpty() && dataset.standIn().isPresent()) {
        local =
            Optional.of(
                LocalData.synthetic(
                    dataset,
                    dataset.standIn().get(),
                    experiment.seed(),
                    out.scratch(dataset.name())));
      }
      if (local.isPresent()) {
        results.add(run(dataset, local.get(), out));
      } else if (experiment.datasets().isEmpty()) {
        log.accept(
            dataset.title()
                + ": left out, since "
                + folder
                + " has no data and the descriptor has no stand-in");
      } else {
        throw new BadInputException(
            folder + ": no data, and the descriptor of " + dataset.name() + " has no stand-in");
      }
    }
    if (results.isEmpty()) {
      throw new BadInputException(data + ": there is no data set to run on");
    }
    return results;
  }

  private Checkpoint run(Dataset dataset, LocalData local, ResultFolder out) throws IOException {
    if (!local.unused().isEmpty()) {
      log.accept(
          dataset.title()
              + ": using the "
              + local.origin()
              + " data, and not "
              + String.join(", ", local.unused()));
    }
    String key =
        Checksums.sha256(
            Json.write(
                List.of(
                    Bundled.version(),
                    experiment,
                    dataset.title(),
                    dataset.readKeys().asWritten(),
                    dataset.published().stream().toList(),
                    local.origin(),
                    local.provenance(),
                    local.inputs(),
                    local.unused())));
    Optional<Checkpoint> finished = out.checkpoint(dataset.name(), key);
    if (finished.isPresent()) {
      log.accept(finished.get().entry().label() + ": resumed from the unfinished run");
      return finished.get();
    }
    DatasetMeasurer run = new DatasetMeasurer(experiment, dataset, local);
    Checkpoint result = run.run(key, threads, progress, painter);
    out.saveCheckpoint(result);
    int curves = result.rows().size() / experiment.methods().size() / experiment.variants().size();
    log.accept(
        result.entry().label()
            + ": "
            + curves
            + " curves read; left out: "
            + run.loader().drops());
    run.loader().warnings().forEach(warning -> log.accept("warning: " + warning));
    return result;
  }
}
