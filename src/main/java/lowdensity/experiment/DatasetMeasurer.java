package lowdensity.experiment;

import java.io.File;
import lowdensity.catalogue.Fingerprint;
import lowdensity.catalogue.Recognition;
import lowdensity.results.UniqueNames;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.density.Density;
import lowdensity.density.Method;
import lowdensity.io.Loader;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Measurement;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Plan;
import lowdensity.measure.Progress;
import lowdensity.results.Checkpoint;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.storage.FormatVersion;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** Runs an experiment on the curves of one data set. */
final class DatasetMeasurer {
  private final Experiment experiment;
  private final Dataset dataset;
  private final LocalData local;
  private final Loader loader;
  private final List<CurveRow> rows = new ArrayList<>();
  private final Map<Method, Double> seconds = new EnumMap<>(Method.class);
  private final Sample sample;
  private @Nullable MeasuredCurve densest;
  private boolean oneSource;
  private Fingerprint fingerprint = Fingerprint.EMPTY;
  private final UniqueNames names = new UniqueNames();

  DatasetMeasurer(Experiment experiment, Dataset dataset, LocalData local) {
    this.experiment = experiment;
    this.dataset = dataset;
    this.local = local;
    this.loader = new Loader(dataset.read());
    this.sample = new Sample(experiment.sample(), experiment.seed());
  }

  Checkpoint run(String key, int threads, Progress progress, Runner.Painter painter) {
    try (Pipeline<List<MeasuredCurve>> pipeline =
        new Pipeline<>(
            dataset.title(),
            threads,
            plan(threads)::apply,
            this::collect,
            fault -> {
              throw fault;
            },
            progress)) {
      loader.read(local.files(), listener(pipeline));
      sample.tracks().forEach(pipeline::track);
      pipeline.finish();
    }
    if (densest == null || densest.curve().segments().size() == 0) {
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
            dataset.readKeys().asWritten(),
            loader.descriptions(),
            loader.drops().byKey(),
            new DatasetEntry.Identity(dataset.name(),
                dataset.title(), Dataset.TRAJECTORIES,
              origin == Origin.SYNTHETIC || origin == Origin.UNRECOGNISED ? Recognition.NONE : Recognition.CHECKSUM, fingerprint.toString()),
            loader.warnings().stream().map(doubt -> doubt.replace(local.folder() + File.separator, "")).toList());
    byte[] picture =
        local.provenance().pictures()
            ? painter.paint(record.label(), densest.curve(), densest.best().bounds().asDensity())
            : new byte[0];
    return new Checkpoint(
        FormatVersion.CURRENT,
        key,
        record,
        rows,
        List.of(),
        Base64.getEncoder().encodeToString(picture),
        seconds);
  }

  Loader loader() {
    return loader;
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
        if (dataset.readKeys().skips(path(track))) {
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

  private Plan plan(int threads) {
    return new Plan(
        experiment.variants().stream()
            .map(variant -> new Plan.Preparation(variant.projection(), variant.minStep()))
            .toList(),
        experiment.methods().stream()
            .map(
                method ->
                    DensityMeter.of(method, experiment.index(), experiment.timing() ? 1 : threads))
            .toList());
  }

  private void collect(List<MeasuredCurve> variants) {
    String name = names.next(name(variants.get(0).curve().track()));
    for (int v = 0; v < variants.size(); v++) {
      Curve curve = variants.get(v).curve();
      for (int m = 0; m < experiment.methods().size(); m++) {
        Method method = experiment.methods().get(m);
        Measurement found = variants.get(v).measurements().get(m);
        Density density = found.bounds().asDensity();
        rows.add(
            new CurveRow(
                dataset.name(),
                name,
                curve.track().pointCount(),
                curve.segments().size(),
                method,
                density.value(),
                density.upperBound(),
                experiment.variants().get(v).name()));
        seconds.merge(method, v == 0 && experiment.timing() ? found.seconds() : 0, Double::sum);
      }
    }
    MeasuredCurve baseline = variants.get(0);
    loader.drops().add(Drop.REPEATED_POSITION, baseline.curve().segments().zeroLengthCount());
    if (densest == null || baseline.best().bounds().value() > densest.best().bounds().value()) {
      densest = baseline;
    }
  }
}
