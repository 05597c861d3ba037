package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lowdensity.density.Density;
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
  public List<SetResult> run(Catalogue catalogue, ResultFolder out) throws IOException {
    List<SetResult> results = new ArrayList<>();
    for (Dataset dataset : catalogue.select(experiment.datasets())) {
      Path folder = data.resolve(dataset.name());
      Optional<Holding> holding = Holding.find(dataset, folder);
      if (holding.isEmpty() && dataset.standIn().isPresent()) {
        holding =
            Optional.of(
                dataset
                    .standIn()
                    .get()
                    .write(dataset, experiment.seed(), out.scratch(dataset.name())));
      }
      if (holding.isPresent()) {
        results.add(run(dataset, holding.get(), out));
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

  private SetResult run(Dataset dataset, Holding holding, ResultFolder out) throws IOException {
    if (!holding.unused().isEmpty()) {
      log.accept(
          dataset.title()
              + ": using the "
              + holding.origin()
              + " data, and not "
              + String.join(", ", holding.unused()));
    }
    String key =
        Checksums.sha256(
            Json.write(
                List.of(
                    Bundled.version(),
                    experiment,
                    dataset.title(),
                    dataset.readAsWritten(),
                    dataset.published().stream().toList(),
                    holding.origin(),
                    holding.provenance(),
                    holding.inputs(),
                    holding.unused())));
    Optional<SetResult> finished = out.checkpoint(dataset.name(), key);
    if (finished.isPresent()) {
      log.accept(finished.get().record().label() + ": resumed from the unfinished run");
      return finished.get();
    }
    SetRun run = new SetRun(experiment, dataset, holding);
    SetResult result = run.run(key, threads, progress, painter);
    out.saveCheckpoint(result);
    int curves = result.rows().size() / experiment.methods().size() / experiment.variants().size();
    log.accept(
        result.record().label()
            + ": "
            + curves
            + " curves read; left out: "
            + run.loader().drops());
    run.loader().warnings().forEach(warning -> log.accept("warning: " + warning));
    return result;
  }
}
