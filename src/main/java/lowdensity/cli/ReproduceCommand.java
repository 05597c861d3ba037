package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import lowdensity.catalogue.Catalogue;
import lowdensity.experiment.ExperimentFile;
import lowdensity.experiment.Runner;
import lowdensity.report.Figure;
import lowdensity.report.Report;
import lowdensity.report.WitnessPicture;
import lowdensity.results.Checkpoint;
import lowdensity.results.Experiment;
import lowdensity.results.Manifest;
import lowdensity.results.ReferenceCheck;
import lowdensity.results.ResultFolder;
import lowdensity.results.Results;
import lowdensity.results.Timings;
import lowdensity.storage.Bundled;
import lowdensity.synthetic.Scaling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = {
      "Run an experiment, and write its tables, figures and report.",
      "It never uses the network. A data set that is absent gets a synthetic stand-in. An"
          + " interrupted run resumes when it is started again."
    },
    footer = {
      "  lowdensity reproduce",
      "  lowdensity reproduce --data my-data --out my-results",
      "  lowdensity reproduce --data my-data jitter",
      "  lowdensity reproduce --sample 1000 --seed 7 my-experiment.toml"
    })
final class ReproduceCommand implements Callable<Integer> {
  private static final String PAPER = "paper";
  private static final String DIFFERENCES = "reference-differences.csv";
  private static final int DIFFERENCES_SHOWN = 10;

  /** Sharp on a screen, and small enough to embed a dozen in a page. */
  private static final double PICTURE_SCALE = 1.5;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT",
      description = "A TOML file, or paper, compare, projection, jitter or sample. Default: paper.")
  private String name = PAPER;

  @Mixin private DataFlags data = new DataFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/latest for paper, else results/NAME.")
  private @Nullable Path out;

  @Option(
      names = "--sample",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Measure a seeded sample of N curves of each set.")
  private @Nullable Integer sample;

  @Option(names = "--seed", paramLabel = "N", description = "For the sample and the stand-ins.")
  private @Nullable Integer seed;

  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description =
          "Compare with this run, where the inputs are the same. Default: results/reference, or its"
              + " shipped copy.")
  private @Nullable Path reference;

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
    Experiment written = ExperimentFile.find(name);
    Experiment experiment =
        written.withSample(
            sample == null ? written.sample() : sample, seed == null ? written.seed() : seed);
    Path dataFolder = data.existingFolder();
    Catalogue catalogue = data.catalogue();
    Optional<Results> earlier = reference(experiment);
    Path where =
        out != null
            ? out
            : Path.of("results", experiment.name().equals(PAPER) ? "latest" : experiment.name());
    boolean canDraw = Figure.canDraw();
    try (ResultFolder folder = new ResultFolder(where);
        ProgressDisplay progress = new ProgressDisplay(terminal)) {
      // First, so that the compiler has warmed up before the data sets are timed.
      List<Scaling.Point> scaling = experiment.timing() ? Scaling.measure(progress) : List.of();
      Runner.Painter painter =
          (title, curve, density) ->
              canDraw && experiment.isLikeThePaper()
                  ? WitnessPicture.of(title, curve, density).png(PICTURE_SCALE)
                  : new byte[0];
      List<Checkpoint> sets =
          new Runner(
                  experiment, dataFolder, threads, progress, painter, line -> log(progress, line))
              .run(catalogue, folder);
      Results results = Results.of(experiment, sets);
      Map<String, byte[]> pictures =
          sets.stream()
              .filter(set -> !set.picture().isEmpty())
              .collect(
                  Collectors.toMap(
                      set -> set.entry().name(),
                      set -> Base64.getDecoder().decode(set.picture())));
      Report report =
          Report.of(
              results,
              pictures,
              experiment.timing() ? Optional.of(Timings.of(sets, scaling)) : Optional.empty(),
              canDraw);
      Optional<ReferenceCheck> check =
          earlier.map(other -> ReferenceCheck.of(results, other)).filter(done -> done.rows() > 0);
      check
          .filter(done -> !done.differences().isEmpty())
          .ifPresent(done -> report.files().put(DIFFERENCES, done.toCsv().getBytes(UTF_8)));
      ReportWriter.publish(terminal, report, results, folder, where, canDraw);
      check.ifPresent(done -> tell(done, where));
      ReportWriter.adviseOnStandIns(terminal, results);
    }
    return 0;
  }

  private void log(ProgressDisplay progress, String line) {
    progress.close();
    terminal.say(line);
  }

  private Optional<Results> reference(Experiment experiment) {
    if (reference != null) {
      return Optional.of(ReferenceCheck.read(reference));
    }
    Path own =
        Bundled.localOrShipped("results/reference/" + experiment.name() + "/" + Manifest.FILE);
    Path manifest =
        Files.exists(own) ? own : Bundled.localOrShipped("results/reference/" + Manifest.FILE);
    return Files.exists(manifest)
        ? Optional.of(ReferenceCheck.read(requireNonNull(manifest.getParent())))
        : Optional.empty();
  }

  private void tell(ReferenceCheck check, Path where) {
    String scope = check.rows() + " rows of " + String.join(", ", check.sets());
    if (check.differences().isEmpty()) {
      terminal.print(
          "Same inputs as the reference run, and no difference from it in " + scope + ".");
      return;
    }
    terminal.print(
        "Same inputs as the reference run, but "
            + check.differences().size()
            + " DIFFER among "
            + scope
            + "; all are in "
            + where.resolve(DIFFERENCES));
    check.differences().stream()
        .limit(DIFFERENCES_SHOWN)
        .forEach(
            d ->
                terminal.print(
                    Terminal.printable(
                        "  "
                            + d.dataset()
                            + ", curve "
                            + d.curve()
                            + ", "
                            + d.method()
                            + ": reference "
                            + d.reference()
                            + "; this run "
                            + d.thisRun())));
  }
}
