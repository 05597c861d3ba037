package lowdensity.experiment;

import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.Fingerprint;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.io.Loader;
import lowdensity.io.Purpose;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.results.Checkpoint;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.storage.FormatVersion;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/** Reads one data set, has its curves measured, and describes it for the manifest. */
final class DatasetMeasurer {
  /**
   * What to measure.
   *
   * @param dataset the descriptor itself, or one cut of it
   */
  record Job(Dataset descriptor, Dataset dataset, LocalData local) {
    List<String> notices() {
      return Stream.concat(descriptor.replacementNotice().stream(), local.notices().stream())
          .toList();
    }
  }

  private final Experiment experiment;
  private final Job job;
  private final int threads;
  private final Dataset dataset;
  private final LocalData local;
  private final Loader loader;
  private final Sample sample;
  private final RowCollector collector;
  private Fingerprint fingerprint = Fingerprint.EMPTY;
  private boolean oneSource;

  DatasetMeasurer(Experiment experiment, Job job, int threads) {
    this.threads = threads;
    this.experiment = experiment;
    this.job = job;
    this.dataset = job.dataset;
    this.local = job.local;
    boolean projects =
        experiment.variants().stream().anyMatch(variant -> variant.projection() != Projection.NONE);
    this.loader =
        new Loader(
            dataset.read(), InputStream.nullInputStream(), new Purpose(false, projects), threads);
    this.sample = new Sample(experiment.sample(), experiment.seed());
    this.collector = new RowCollector(experiment, dataset.name());
  }

  Checkpoint run(String key, Progress progress, Runner.Painter painter) {
    try (Pipeline<List<MeasuredCurve>> pipeline =
        new Pipeline<>(
            dataset.title(),
            threads,
            (track, share) -> collector.planFor(track, threads).apply(track, share),
            this::collect,
            fault -> {
              throw fault;
            },
            progress)) {
      loader.read(local.files(), listener(pipeline));
      sample.tracks().forEach(pipeline::track);
      pipeline.finish();
    }
    RowCollector.Densest densest =
        collector
            .densest()
            .orElseThrow(
                () ->
                    new BadInputException(
                        local.folder() + ": no curve with a segment; dropped " + loader.drops()));
    DatasetEntry entry = entry();
    byte[] picture =
        experiment.draws(entry)
            ? painter.paint(
                entry.label(), densest.curve(), experiment.bestMethod(), densest.density())
            : new byte[0];
    return new Checkpoint(
        FormatVersion.CURRENT,
        key,
        entry,
        collector.rows(),
        collector.packedness(),
        Base64.getEncoder().encodeToString(picture),
        collector.seconds());
  }

  /** What was read and left out, in a few words. */
  String account() {
    int curves =
        collector.rows().size() / experiment.methods().size() / experiment.variants().size();
    return curves + (curves == 1 ? " curve" : " curves") + " read; left out: " + loader.drops();
  }

  private DatasetEntry entry() {
    List<LocalData.Input> inputs = local.inputs();
    return new DatasetEntry(
        dataset.name(),
        dataset.title(),
        sample.isPartial() && local.origin() == Origin.ORIGINAL ? Origin.PART : local.origin(),
        local.provenance(),
        dataset.published().orElse(null),
        sample.isPartial(),
        experiment.compact() && inputs.size() > 1
            ? List.of(LocalData.Input.standingFor(inputs))
            : inputs,
        local.unused(),
        dataset.readKeys().asWritten(),
        loader.descriptions(),
        loader.drops().byKey(),
        new DatasetEntry.Identity(
            job.descriptor.name(),
            job.descriptor.title(),
            dataset.group(),
            local.recognisedBy(),
            fingerprint.toString()),
        Stream.concat(
                job.notices().stream(),
                loader.warnings().stream().map(doubt -> LocalData.within(local.folder(), doubt)))
            .toList());
  }

  private Loader.Listener listener(Pipeline<List<MeasuredCurve>> pipeline) {
    return new Loader.Listener() {
      @Override
      public void sources(int count) {
        oneSource = count == 1;
        pipeline.sources(count);
      }

      @Override
      public void track(Track track) {
        if (dataset.readKeys().skips(local.pathOf(track))) {
          loader.drops().add(Drop.OTHER_SET, 1);
          return;
        }
        fingerprint = fingerprint.plus(Fingerprint.of(track));
        if (experiment.sample() > 0) {
          sample.offer(name(track), track);
        } else {
          pipeline.track(track);
        }
      }

      @Override
      public void reading(long bytes, long total) {
        pipeline.reading(bytes, total);
      }

      @Override
      public void sourceDone() {
        pipeline.sourceDone();
      }
    };
  }

  private String name(Track track) {
    if (track.id().isEmpty()) {
      return local.pathOf(track);
    }
    return oneSource ? track.id() : local.pathOf(track) + ":" + track.id();
  }

  private void collect(List<MeasuredCurve> variants) {
    Curve baseline = variants.get(0).curve();
    collector.add(name(baseline.track()), variants);
    loader.drops().add(Drop.REPEATED_POSITION, baseline.segments().zeroLengthCount());
  }
}
