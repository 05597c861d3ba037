package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import lowdensity.answers.Answer;
import lowdensity.answers.AnswerFile;
import lowdensity.answers.UpperChecks;
import lowdensity.answers.Verification;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.measure.Quantity;
import lowdensity.track.BadInputException;
import lowdensity.track.Projection;
import lowdensity.track.Track;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Recount the witnesses of a saved result against the input.",
      "It uses the definition alone, and so proves that λ or c is at least each value. Give the"
          + " reading options that the result was made with."
    },
    footer = {
      "  lowdensity density --output-format csv tracks.csv > lambda.csv",
      "  lowdensity verify lambda.csv tracks.csv",
      "  lowdensity verify --upper lambda.csv tracks.csv"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  private int faults;

  @Parameters(
      index = "0",
      paramLabel = "RESULT",
      description = "The CSV or JSON that density or packedness wrote.")
  private Path result = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "INPUT",
      description = "The input that it was computed from.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--partial",
      description = "Accept a result that covers only some curves of the input.")
  private boolean partial;

  @Option(
      names = "--upper",
      description =
          "Also prove that λ is at most each curve's lowest upper_bound, without the search.")
  private boolean upper;

  @Mixin private CurveFlags curves = new CurveFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReadOptions options = reading.options();
    List<Answer> answers = AnswerFile.read(result);
    if (answers.isEmpty()) {
      throw new BadInputException(
          result + ": holds no result; save one with density --output-format csv");
    }
    if (upper
        && answers.stream().anyMatch(answer -> answer.meter().quantity() != Quantity.DENSITY)) {
      throw new BadInputException(
          result
              + ": --upper checks λ, and does not apply to results of packedness; leave it out to"
              + " measure their witnesses");
    }
    boolean projected =
        answers.stream().anyMatch(answer -> answer.projection() == Projection.LOCAL);
    Loader loader = curves.loader(options, terminal, projected, Values.allCores());
    Consumer<String> failures = line -> terminal.print(Terminal.printable(line));
    Verification check = new Verification(answers, failures);
    UpperChecks bounds = new UpperChecks(failures);
    Loader.Listener listener =
        new Loader.Listener() {
          @Override
          public void track(Track track) {
            check.check(track, upper ? bounds::check : (curve, rows) -> {});
          }

          @Override
          public void fault(BadInputException fault) {
            faults++;
            terminal.say("error: " + fault.getMessage());
          }
        };
    curves.selection().read(loader, inputs, listener);
    check.finish();
    loader.warnings().forEach(terminal::warn);
    int status = conclude(check, answers.size());
    if (upper) {
      terminal.print(bounds.account());
    }
    return bounds.allProved() ? status : Main.BAD_INPUT;
  }

  private int conclude(Verification check, int rows) {
    List<String> uncovered = check.uncovered();
    String coverage =
        uncovered.isEmpty()
            ? ""
            : ", but they cover only %s of %s curves"
                .formatted(check.curves() - uncovered.size(), check.curves());
    terminal.print(
        "%s of %s witnesses recount to their value%s."
            .formatted(check.confirmed(), rows, coverage));
    if (check.confirmed() < rows) {
      terminal.say(
          "error: the result does not match the input. Were the same reading options given?");
    } else if (!uncovered.isEmpty() && !partial) {
      terminal.say(
          "error: the result lacks rows, first for the curve "
              + uncovered.get(0)
              + ". Is it cut short? If it is meant to be a part, give --partial");
    } else if (faults == 0) {
      return 0;
    }
    return Main.BAD_INPUT;
  }
}
