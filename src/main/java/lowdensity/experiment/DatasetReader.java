package lowdensity.experiment;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.Fingerprint;
import lowdensity.catalogue.KeyAdvice;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Recognition;
import lowdensity.io.Forwarding;
import lowdensity.io.IntendedUse;
import lowdensity.io.Loader;
import lowdensity.io.reading.Warning;
import lowdensity.judging.SizeCheck;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Progress;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.UniqueNames;
import lowdensity.results.UpperCheck;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** Reads the tracks of one data set as an experiment does, names them, and describes the set. */
public final class DatasetReader {
  private record Done<R>(String name, R result) {}

  private final Experiment experiment;
  private final Job job;
  private final int threads;
  private final Dataset dataset;
  private final LocalData local;
  private final Loader loader;
  private final TrackSample sample;
  private final UniqueNames names = new UniqueNames();
  private Fingerprint fingerprint = Fingerprint.EMPTY;
  private boolean oneSource;
  private boolean geographic;
  private int curves;
  private int wholeCurves;
  private long wholePoints;

  public DatasetReader(Experiment experiment, Job job, int threads) {
    this.threads = threads;
    this.experiment = experiment;
    this.job = job;
    this.dataset = job.dataset();
    this.local = job.local();
    boolean projects =
        experiment.variants().stream().anyMatch(variant -> variant.projection() != Projection.NONE);
    this.loader =
        new Loader(
            dataset.read(),
            InputStream.nullInputStream(),
            new IntendedUse(false, projects),
            threads);
    this.sample = new TrackSample(experiment.sample(), experiment.seed());
  }

  /** Works on the tracks in parallel, and hands on each result in order, with its curve's name. */
  public <R> void read(
      Progress progress, BiFunction<Track, DoubleConsumer, R> work, BiConsumer<String, R> results) {
    try (Pipeline<Done<R>> pipeline =
        new Pipeline<>(
            dataset.title(),
            threads,
            (track, share) -> new Done<>(name(track), work.apply(track, share)),
            done -> {
              curves++;
              results.accept(names.next(done.name), done.result);
            },
            fault -> {
              throw fault;
            },
            progress)) {
      loader.read(local.files(), listener(pipeline));
      sample.tracks().forEach(pipeline::track);
      pipeline.finish();
    } catch (BadInputException fault) {
      throw new BadInputException(
          KeyAdvice.of(String.valueOf(fault.getMessage()), job.descriptor().name()), fault);
    }
  }

  public Drops drops() {
    return loader.drops();
  }

  /** What was read and left out, in a few words. */
  public String account() {
    return curves + (curves == 1 ? " curve" : " curves") + " read; left out: " + loader.drops();
  }

  /** With what the measuring has to add. */
  public DatasetEntry entry(List<String> warnings, @Nullable UpperCheck upperBounds) {
    List<LocalData.Input> inputs = local.inputs();
    List<String> misfit = misfit().stream().toList();
    Origin origin = misfit.isEmpty() ? local.origin() : Origin.RELATED;
    return new DatasetEntry(
        dataset.name(),
        dataset.title(),
        sample.isPartial() && origin == Origin.ORIGINAL ? Origin.PART : origin,
        local.provenance(),
        dataset.published().orElse(null),
        sample.isPartial(),
        experiment.compact() && inputs.size() > 1
            ? List.of(LocalData.Input.standingFor(inputs))
            : inputs,
        local.unused(),
        dataset.readKeys().asWritten(),
        Stream.concat(
                loader.descriptions().stream(),
                geographic ? Stream.empty() : Stream.of(DatasetEntry.PLANE))
            .toList(),
        loader.drops().byKey(),
        new DatasetEntry.Identity(
            job.descriptor().name(),
            job.descriptor().title(),
            dataset.group(),
            local.recognisedBy(),
            fingerprint.toString()),
        Stream.of(job.notices(), misfit, readingWarnings(), warnings)
            .flatMap(List::stream)
            .toList(),
        upperBounds);
  }

  /** How a file that we have never seen differs from the paper's set, if it does. */
  private Optional<String> misfit() {
    return dataset
        .published()
        .filter(
            paper ->
                local.recognisedBy() == Recognition.UNSEEN && local.origin() == Origin.ORIGINAL)
        .map(paper -> new SizeCheck(paper, wholeCurves, wholePoints / (double) wholeCurves))
        .filter(check -> !check.countFits() || !check.sizeFits())
        .map(
            check -> "the file has " + check.account() + ", so it is not taken as the paper's set");
  }

  private List<String> readingWarnings() {
    String where = KeyAdvice.whereKeysGo(job.descriptor().name());
    return loader.warnings(Warning.Wording.KEYS).stream()
        .map(warning -> LocalData.within(local.folder(), warning) + where)
        .toList();
  }

  private Loader.Listener listener(Pipeline<?> pipeline) {
    return new Forwarding(pipeline) {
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
        if (track.pointCount() > 1) {
          wholeCurves++;
          wholePoints += track.pointCount();
        }
        geographic |= track.coordinates().isGeographic();
        if (experiment.sample() > 0) {
          sample.offer(name(track), track);
        } else {
          pipeline.track(track);
        }
      }
    };
  }

  private String name(Track track) {
    if (track.id().isEmpty()) {
      return local.pathOf(track);
    }
    return oneSource ? track.id() : local.pathOf(track) + ":" + track.id();
  }
}
