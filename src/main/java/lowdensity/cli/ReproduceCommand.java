package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import lowdensity.catalogue.Dataset;
import lowdensity.density.Density;
import lowdensity.experiment.Contestants;
import lowdensity.experiment.ExperimentFile;
import lowdensity.experiment.Job;
import lowdensity.experiment.OutsideValues;
import lowdensity.experiment.Runner;
import lowdensity.experiment.Selection;
import lowdensity.judging.ReferenceCheck;
import lowdensity.report.ReportFiles;
import lowdensity.report.witness.Witness;
import lowdensity.report.witness.WitnessPicture;
import lowdensity.results.Checkpoint;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;
import lowdensity.results.StoredRun;
import lowdensity.results.Timings;
import lowdensity.synthetic.Scaling;
import lowdensity.track.Curve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = {
      "Run an experiment, and write its tables, figures and report.",
      "It never uses the network. A data set that is absent is replaced by synthetic data, and"
          + " marked so. An interrupted run resumes when it is started again. A different or edited"
          + " run in the output folder is moved aside."
    },
    footer = {
      "  lowdensity reproduce",
      "  lowdensity reproduce --data my-data --out my-results",
      "  lowdensity reproduce --data my-data jitter",
      "  lowdensity reproduce --sample 1000 --seed 7 my-experiment.toml"
    })
final class ReproduceCommand implements Callable<Integer> {
  private static final String PAPER = "paper";

  /** Sharp on a screen, and small enough to embed a dozen in a page. */
  private static final double PICTURE_SCALE = 1.5;

  private final Terminal terminal;
  private final Map<String, String> leftOut = new HashMap<>();

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT",
      description = "A TOML file, or " + ExperimentFile.SHIPPED + ". Default: paper.")
  private String name = PAPER;

  @Mixin private DataFlags data = new DataFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/latest for paper, else results/NAME.")
  private @Nullable Path out;

  @Mixin private SampleFlags sample = new SampleFlags();

  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description =
          "Compare with this run, where the inputs are the same. Default: results/reference, or its"
              + " shipped copy.")
  private @Nullable Path reference;

  @Option(
      names = "--as-reference",
      description =
          "Use the inputs of the reference run, and leave out a set that lacks them. Exit with 1 if"
              + " a value differs from that run's, or none could be compared.")
  private boolean asReference;

  @Option(
      names = "--vouch",
      split = ",",
      paramLabel = "SET",
      description = "State that your unrecognised files for these sets are the paper's whole set.")
  private List<String> vouched = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Default: all cores.")
  private int threads = Values.allCores();

  ReproduceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ExperimentFile file = ExperimentFile.find(name);
    Experiment experiment = sample.appliedTo(file.experiment());
    Path dataFolder = data.existingFolder();
    Selection sets = Selection.of(experiment, data.catalogue(), dataFolder, vouched);
    OutsideValues outside = file.outsideValues();
    for (String method : file.unlisted()) {
      terminal.warn(method + " is defined, but not listed in methods, so it is not run");
    }
    terminal.tellOf(experiment.families());
    for (OutsideMethod method : experiment.commands()) {
      terminal.say(method.name() + " runs the command: " + String.join(" ", method.command()));
    }
    Optional<Results> named = Optional.ofNullable(reference).map(ReferenceCheck::read);
    ReportWriter writer = new ReportWriter(terminal);
    try (ResultFolder folder = new ResultFolder(out == null ? usualFolder(experiment) : out);
        ProgressDisplay progress = new ProgressDisplay(terminal)) {
      folder.checkWritable(ReportFiles.of(experiment, sets.datasets()));
      Consumer<String> log = line -> log(progress, line);
      List<Job> jobs =
          asReference
              ? sets.jobsAsReference(folder::scratch, leftOut::put)
              : sets.jobs(folder::scratch, progress, log);
      if (jobs.isEmpty()) {
        return conclude(sets, ReferenceCheck.NONE);
      }
      Path scratch = folder.scratch("for commands");
      Contestants contestants = Contestants.of(file, experiment, outside, threads, scratch);
      if (experiment.timing()) {
        contestants.warmUp();
      }
      List<Scaling.Point> scaling =
          experiment.scaling() ? contestants.scaling(progress) : List.of();
      Runner.Painter painter = writer.canDraw() ? ReproduceCommand::paint : Runner.Painter.NONE;
      List<Checkpoint> finished =
          new Runner(experiment, contestants, threads, progress, painter, log).run(jobs, folder);
      StoredRun run =
          StoredRun.of(
              Results.of(experiment, finished, outside.unmatched(finished), file.factors()),
              finished,
              Timings.of(finished, scaling, outside.timedWithStart()));
      ReferenceCheck check =
          named
              .or(() -> ReferenceCheck.usual(run.results()))
              .map(other -> ReferenceCheck.of(run.results(), other))
              .orElse(ReferenceCheck.NONE);
      writer.publish(run.with(check.differences()), folder, Optional.empty(), true);
      check.account(folder.path()).forEach(line -> terminal.print(Terminal.printable(line)));
      folder.checkpoints().discard(finished);
      writer.tellOfCheckpoints(folder);
      writer.advise(run.results());
      boolean refuted =
          finished.stream()
              .map(set -> set.entry().upperBounds())
              .anyMatch(upper -> upper != null && !upper.refuted().isEmpty());
      int status = asReference ? conclude(sets, check) : 0;
      return refuted ? Main.BAD_INPUT : status;
    }
  }

  private int conclude(Selection sets, ReferenceCheck check) {
    terminal.print("\nCompared with the reference run:");
    for (Dataset set : sets.datasets()) {
      String outcome = leftOut.getOrDefault(set.name(), check.outcome(set.name()));
      terminal.print(Terminal.printable("  " + set.title() + ": " + outcome));
    }
    return check.rows() > 0 && check.differences().isEmpty() ? 0 : Main.BAD_INPUT;
  }

  private static Path usualFolder(Experiment experiment) {
    return Path.of("results", experiment.name().equals(PAPER) ? "latest" : experiment.name());
  }

  private static byte[] paint(String title, Curve curve, String method, Density density) {
    return WitnessPicture.of(title, curve, Witness.ofDensity(method, density, 1))
        .png(PICTURE_SCALE);
  }

  private void log(ProgressDisplay progress, String line) {
    progress.close();
    terminal.say(line);
  }
}
