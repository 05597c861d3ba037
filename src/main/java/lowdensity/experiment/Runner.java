package lowdensity.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import lowdensity.catalogue.Checksums;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.density.Density;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Progress;
import lowdensity.measure.Quantity;
import lowdensity.measure.WideBounds;
import lowdensity.results.Checkpoint;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.ResultFolder;
import lowdensity.results.StoredRun;
import lowdensity.storage.Bundled;
import lowdensity.storage.FormatVersion;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.upper.UpperBound;

/**
 * Runs an experiment set by set. It never uses the network itself.
 *
 * @param log takes a line about each set
 */
public record Runner(
    Experiment experiment,
    Contestants contestants,
    int threads,
    Progress progress,
    Painter painter,
    Consumer<String> log) {
  /** Draws a curve with its witness. */
  public interface Painter {
    /** For a machine on which nothing can be drawn. */
    Painter NONE = (title, curve, method, density) -> new byte[0];

    /** A PNG, or no bytes. */
    byte[] paint(String title, Curve curve, String method, Density density);
  }

  private record Checked(List<MeasuredCurve> variants, List<UpperBound.Verdict> verdicts) {}

  /** Runs every set that the folder does not already hold a finished result for. */
  public List<Checkpoint> run(List<Job> jobs, ResultFolder out) throws IOException {
    List<Checkpoint> results = new ArrayList<>();
    for (Job job : jobs) {
      results.add(run(job, out));
    }
    return results;
  }

  private Checkpoint run(Job job, ResultFolder out) throws IOException {
    String title = job.dataset().title();
    job.notices().forEach(notice -> log.accept("warning: " + title + ": " + notice));
    String key = key(job);
    Optional<Checkpoint> finished = out.checkpoints().find(job.dataset().name(), key);
    Checkpoint result;
    // We cannot tell whether a program has changed since.
    if (finished.isPresent() && experiment.commands().isEmpty()) {
      result = finished.get();
      log.accept(result.entry().label() + ": resumed from the unfinished run");
    } else {
      DatasetReader reader = new DatasetReader(experiment, job, threads);
      result = measure(job, reader, key, contestants.firstRounds(job, threads, progress));
      out.checkpoints().save(result);
      log.accept(result.entry().label() + ": " + reader.account());
    }
    result.entry().doubts().stream()
        .skip(job.notices().size())
        .forEach(doubt -> log.accept("warning: " + title + ": " + doubt));
    return result;
  }

  private Checkpoint measure(
      Job job, DatasetReader reader, String key, List<Map<String, Double>> earlier) {
    RowCollector collector =
        new RowCollector(experiment, contestants.outside(), job.dataset().name());
    UpperScore upper = new UpperScore(threads);
    WideBounds wide = new WideBounds(Quantity.PACKEDNESS);
    reader.read(
        progress,
        (track, share) -> checked(contestants.planFor(track, threads).apply(track, share), upper),
        (name, done) -> {
          collector.add(name, done.variants);
          upper.add(name, done.verdicts);
          MeasuredCurve baseline = done.variants.get(0);
          wide.add(baseline);
          reader.drops().add(Drop.REPEATED_POSITION, baseline.curve().segments().zeroLengthCount());
        });
    RowCollector.Measured densest = collector.densest();
    if (densest == null) {
      throw new BadInputException(
          job.local().folder() + ": no curve with a segment; dropped " + reader.drops());
    }
    DatasetEntry entry =
        reader.entry(wide.warnings(""), experiment.verifyUpper() ? upper.total() : null);
    Map<String, String> pictures = new TreeMap<>();
    if (experiment.draws(entry)) {
      pictures.put(StoredRun.pictureFile(entry.name()), paint(entry.label(), densest));
    }
    if (entry.provenance().pictures()) {
      for (Map.Entry<String, RowCollector.Worst> byMethod : collector.worst().entrySet()) {
        String method = byMethod.getKey();
        RowCollector.Worst worst = byMethod.getValue();
        String title =
            method + " finds " + worst.shortfall().value() + " on a curve of " + entry.label();
        pictures.put(StoredRun.worstFile(method), paint(title, worst.exact()));
      }
    }
    pictures.values().removeIf(String::isEmpty);
    return new Checkpoint(
        FormatVersion.CURRENT,
        key,
        entry,
        collector.rows(),
        collector.packedness(),
        pictures,
        collector.seconds(),
        earlier);
  }

  private Checked checked(List<MeasuredCurve> variants, UpperScore upper) {
    return new Checked(variants, experiment.verifyUpper() ? upper.check(variants) : List.of());
  }

  private String paint(String title, RowCollector.Measured measured) {
    return Base64.getEncoder()
        .encodeToString(
            painter.paint(title, measured.curve(), experiment.bestMethod(), measured.density()));
  }

  /** A hash of everything that the result depends on. */
  private String key(Job job) {
    Dataset dataset = job.dataset();
    LocalData local = job.local();
    return Checksums.sha256(
        Json.write(
            List.of(
                Bundled.build(),
                experiment,
                contestants.outside().checksum(dataset.name()),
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
