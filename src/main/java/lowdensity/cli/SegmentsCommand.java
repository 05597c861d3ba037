package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lowdensity.experiment.DatasetReader;
import lowdensity.experiment.ExperimentFile;
import lowdensity.experiment.Job;
import lowdensity.experiment.SegmentRows;
import lowdensity.experiment.Selection;
import lowdensity.geometry.Segments;
import lowdensity.io.Loader;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Plan;
import lowdensity.measure.Progress;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.ResultFolder;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Drops;
import lowdensity.track.Projection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "segments",
    description = {
      "Print the segments that density or an experiment measures, as CSV.",
      "They are cleaned, split and projected, and have all their digits. Another program can start"
          + " from them, and density reads them back."
    },
    footer = {
      "  lowdensity segments --min-step 5 track.gpx",
      "  lowdensity segments --experiment mine.toml --data my-data > segments.csv"
    })
final class SegmentsCommand implements Callable<Integer> {
  private static final List<String> FOR_EXPERIMENTS =
      List.of("--data", "--descriptors", "--sample", "--seed");

  private final Terminal terminal;
  private int faults;
  private long empty;
  private boolean started;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "INPUT",
      description = "Files, folders or archives; - is standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--experiment",
      paramLabel = "NAME",
      description = "In place of inputs: a TOML file, or " + ExperimentFile.SHIPPED + ".")
  private @Nullable String name;

  @Mixin private DataFlags data = new DataFlags();
  @Mixin private SampleFlags sample = new SampleFlags();

  @Mixin private ProjectionFlag projection = new ProjectionFlag();

  @Mixin private CurveFlags curves = new CurveFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  SegmentsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(inputs.isEmpty() == (name != null), "give either inputs or --experiment");
    for (OptionSpec given : spec.commandLine().getParseResult().matchedOptions()) {
      String option = given.longestName();
      require(
          option.equals("--experiment") || FOR_EXPERIMENTS.contains(option) == (name != null),
          option
              + (name == null
                  ? " needs --experiment"
                  : " is for inputs; an experiment and its descriptors say how to read"));
    }
    if (name == null) {
      printInputs();
    } else {
      printExperiment(sample.appliedTo(ExperimentFile.find(name).experiment()));
    }
    if (empty > 0) {
      terminal.say(
          empty + (empty == 1 ? " curve has" : " curves have") + " no segment, and so no row");
    }
    return faults == 0 ? 0 : Main.BAD_INPUT;
  }

  private void printInputs() {
    Loader loader =
        curves.loader(
            reading.options(),
            terminal,
            projection.chosen() == Projection.LOCAL,
            Values.allCores());
    try (Pipeline<Curve> pipeline =
        new Pipeline<>(
            "Curves",
            Values.allCores(),
            (track, share) -> new Curve(track, projection.chosen()),
            curve -> print(curve.track().source(), curve.track().name(), curve, loader.drops()),
            fault -> {
              faults++;
              terminal.say("error: " + fault.getMessage());
            },
            Progress.SILENT)) {
      curves.selection().read(loader, inputs, pipeline);
      pipeline.finish();
    } finally {
      loader.warnings().forEach(terminal::warn);
    }
    loader.descriptions().forEach(how -> terminal.say("Read as: " + how));
    if (!loader.drops().isEmpty()) {
      terminal.say("Left out: " + loader.drops());
    }
  }

  private void printExperiment(Experiment experiment) throws IOException {
    Selection sets = Selection.of(experiment, data.catalogue(), data.existingFolder(), List.of());
    if (experiment.variants().size() > 1) {
      terminal.say("These are the curves of the first variant, " + experiment.baseline().name());
    }
    Plan.Preparation preparation = experiment.baseline().preparation();
    Path scratch = Files.createTempDirectory("lowdensity");
    try {
      for (Job job :
          sets.jobs(
              set -> Files.createDirectory(scratch.resolve(set)), Progress.SILENT, terminal::say)) {
        DatasetReader reader = new DatasetReader(experiment, job, Values.allCores());
        reader.read(
            Progress.SILENT,
            (track, share) -> preparation.apply(track),
            (curveName, curve) -> print(job.dataset().name(), curveName, curve, reader.drops()));
        DatasetEntry entry = reader.entry(List.of(), null);
        terminal.say(entry.label() + ": " + reader.account());
        entry.doubts().forEach(doubt -> terminal.warn(entry.title() + ": " + doubt));
      }
    } finally {
      ResultFolder.deleteTree(scratch);
    }
  }

  private void print(String first, String curveName, Curve curve, Drops drops) {
    if (!started) {
      terminal.print((name == null ? "source" : "dataset") + ",curve," + SegmentRows.COLUMNS);
      started = true;
    }
    Segments segments = curve.segments();
    drops.add(Drop.REPEATED_POSITION, segments.zeroLengthCount());
    empty += segments.size() == 0 ? 1 : 0;
    SegmentRows.of(segments, first, curveName).forEach(terminal::print);
  }
}
