package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import lowdensity.answers.AnswerFile;
import lowdensity.answers.Answers;
import lowdensity.io.Loader;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Meter;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Plan;
import lowdensity.track.BadInputException;
import lowdensity.track.Drop;
import lowdensity.track.Projection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What density and packedness share: the options, reading and measuring, and the output. */
abstract class MeasuringCommand implements Callable<Integer> {
  enum Output {
    TABLE,
    CSV,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final Terminal terminal;
  private final List<String> errors = new ArrayList<>();

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files, folders or archives; - is standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private ProjectionFlag projection = new ProjectionFlag();

  @Option(
      names = "--output-format",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES}. Default: table.")
  private Output output = Output.TABLE;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Default: all cores.")
  private int threads = Values.allCores();

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      converter = Values.Size.class,
      description = "Distance tests after which a search settles for wider bounds.")
  private @Nullable Long workLimit;

  @Mixin private WitnessFiles files = new WitnessFiles();
  @Mixin private CurveFlags curves = new CurveFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  MeasuringCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** A meter for each method that was asked for. */
  abstract List<? extends Meter> meters(int threads, @Nullable Long workLimit);

  /** Whether the rows end in a column for the length ratio. */
  boolean savesLengthRatio() {
    return false;
  }

  @Override
  public Integer call() throws IOException {
    List<? extends Meter> meters = meters(threads, workLimit);
    require(!meters.isEmpty(), "--method needs a method");
    Loader loader =
        curves.loader(
            reading.options(), terminal, projection.chosen() == Projection.LOCAL, threads);
    files.check(inputs);
    Answers answers = new Answers(meters);
    Plan plan = new Plan(List.of(new Plan.Preparation(projection.chosen(), 0)), meters);
    try (ProgressDisplay progress = new ProgressDisplay(terminal);
        Pipeline<List<MeasuredCurve>> pipeline =
            new Pipeline<>(
                "Curves",
                threads,
                plan::apply,
                measured -> collect(measured.get(0), answers, loader),
                this::report,
                progress)) {
      curves.selection().read(loader, inputs, pipeline);
      pipeline.finish();
    } finally {
      loader.warnings().forEach(terminal::warn);
    }
    answers.warnings().forEach(terminal::warn);
    if (!answers.rows().isEmpty()) {
      try {
        print(answers, loader);
      } finally {
        // Also after a closed pipe: who looks at the first rows still wants the picture.
        files.write(terminal, answers);
      }
      if (!errors.isEmpty()) {
        terminal.say("error: " + errors.size() + " of the inputs could not be used; see above");
      }
    }
    return errors.isEmpty() ? 0 : Main.BAD_INPUT;
  }

  private void collect(MeasuredCurve measured, Answers answers, Loader loader) {
    answers.add(measured);
    files.add(measured);
    loader.drops().add(Drop.REPEATED_POSITION, measured.curve().segments().zeroLengthCount());
  }

  private void report(BadInputException fault) {
    errors.add(String.valueOf(fault.getMessage()));
    terminal.say("error: " + fault.getMessage());
  }

  private void print(Answers answers, Loader loader) {
    switch (output) {
      case TABLE -> AnswerTable.print(terminal, answers);
      case CSV -> AnswerFile.csv(answers, savesLengthRatio(), terminal.out()::print);
      case JSON ->
          terminal.out().print(AnswerFile.json(answers, savesLengthRatio(), loader, errors));
    }
    Consumer<String> summary = output == Output.TABLE ? terminal::print : terminal::say;
    summary.accept("Projection: " + answers.projections());
    loader.descriptions().forEach(how -> summary.accept("Read as: " + Terminal.printable(how)));
    summary.accept("Rows dropped: " + loader.drops().lostRows());
    if (!loader.drops().isEmpty()) {
      terminal.say("Left out: " + loader.drops());
    }
  }
}
