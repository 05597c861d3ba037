package lowdensity.experiment;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.density.Density;
import lowdensity.density.LowDensity;
import lowdensity.density.Method;
import lowdensity.io.Loader;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.results.Checkpoint;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.storage.FormatVersion;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.Thinning;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** Runs an experiment on the curves of one data set. */
final class DatasetMeasurer {
  private record Measured(
      List<CurveRow> rows, Curve curve, Density best, Map<Method, Double> seconds) {}

  private final Experiment experiment;
  private final Dataset dataset;
  private final LocalData local;
  private final Loader loader;
  private final List<CurveRow> rows = new ArrayList<>();
  private final Map<Method, Double> seconds = new EnumMap<>(Method.class);
  private final Sample sample;
  private @Nullable Measured densest;
  private boolean oneSource;

  DatasetMeasurer(Experiment experiment, Dataset dataset, LocalData local) {
    this.experiment = experiment;
    this.dataset = dataset;
    this.local = local;
    this.loader = new Loader(dataset.read());
    this.sample = new Sample(experiment.sample(), experiment.seed());
  }

  Checkpoint run(String key, int threads, Progress progress, Runner.Painter painter) {
    try (Pipeline<Measured> pipeline =
        new Pipeline<>(
            dataset.title(),
            threads,
            track -> measure(track, threads),
            this::collect,
            fault -> {
              throw fault;
            },
            progress)) {
      loader.read(local.files(), listener(pipeline));
      sample.tracks().forEach(pipeline::track);
      pipeline.finish();
    }
    if (densest == null || densest.curve.segments().size() == 0) {
      throw new BadInputException(
          local.folder() + ": no curve with a segment; dropped " + loader.drops());
    }
    Origin origin =
        sample.isPartial() && local.origin() == Origin.ORIGINAL ? Origin.PART : local.origin();
    DatasetEntry record =
        new DatasetEntry(
            dataset.name(),
            dataset.title(),
            origin,
            local.provenance(),
            dataset.published().orElse(null),
            sample.isPartial(),
            local.inputs(),
            local.unused(),
            dataset.readAsWritten(),
            loader.descriptions(),
            loader.drops().byKey());
    byte[] picture =
        local.provenance().pictures()
            ? painter.paint(record.label(), densest.curve, densest.best)
            : new byte[0];
    return new Checkpoint(
        FormatVersion.CURRENT,
        key,
        record,
        rows,
        Base64.getEncoder().encodeToString(picture),
        seconds);
  }

  Loader loader() {
    return loader;
  }

  private Loader.Listener listener(Pipeline<Measured> pipeline) {
    return new Loader.Listener() {
      @Override
      public void sources(int count) {
        oneSource = count == 1;
        pipeline.sources(count);
      }

      @Override
      public void track(Track track) {
        if (dataset.skip().filter(skip -> skip.matcher(path(track)).find()).isPresent()) {
          loader.drops().add(Drop.OTHER_SET, 1);
        } else if (experiment.sample() > 0) {
          sample.offer(name(track), track);
        } else {
          pipeline.track(track);
        }
      }

      @Override
      public void sourceDone() {
        pipeline.sourceDone();
      }
    };
  }

  /** The path within the set's folder, or within its only archive. */
  private String path(Track track) {
    String path = track.source().substring(local.folder().toString().length() + 1);
    return local.inputs().size() == 1 && path.contains("!/")
        ? path.substring(path.indexOf("!/") + 2)
        : path;
  }

  private String name(Track track) {
    return track.id().isEmpty()
        ? path(track)
        : oneSource ? track.id() : path(track) + ":" + track.id();
  }

  private Measured measure(Track track, int threads) {
    List<CurveRow> found = new ArrayList<>();
    Measured baseline = null;
    for (Experiment.Variant variant : experiment.variants()) {
      // What a variant thins away shows in its own column of points.
      Curve curve =
          new Curve(Thinning.apply(track, variant.minStep(), new Drops()), variant.projection());
      Map<Method, Double> spent = new EnumMap<>(Method.class);
      for (Method method : experiment.methods()) {
        long start = processorTime();
        Density density =
            LowDensity.using(method)
                .withIndex(experiment.index())
                .withThreads(experiment.timing() ? 1 : threads)
                .compute(curve.segments());
        spent.put(method, (double) (processorTime() - start) / 1e9);
        found.add(
            new CurveRow(
                dataset.name(),
                name(track),
                curve.track().pointCount(),
                curve.segments().size(),
                method,
                density.value(),
                density.upperBound(),
                variant.name()));
        if (baseline == null && method == experiment.bestMethod()) {
          baseline = new Measured(found, curve, density, spent);
        }
      }
    }
    return requireNonNull(baseline);
  }

  private long processorTime() {
    return experiment.timing() ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : 0;
  }

  private void collect(Measured measured) {
    rows.addAll(measured.rows);
    measured.seconds.forEach((method, spent) -> seconds.merge(method, spent, Double::sum));
    loader.drops().add(Drop.REPEATED_POSITION, measured.curve.segments().zeroLengthCount());
    if (densest == null || measured.best.value() > densest.best.value()) {
      densest = measured;
    }
  }
}
