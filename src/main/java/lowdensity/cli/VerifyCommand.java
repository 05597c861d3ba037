package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import lowdensity.geometry.Ball;
import lowdensity.io.Loader;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Track;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = {
      "Recount the witnesses of a saved result against the input.",
      "It uses the definition alone, and so proves that λ is at least each value. Give the reading"
          + " options that density was given."
    },
    footer = {
      "  lowdensity density --output-format csv tracks.csv > lambda.csv",
      "  lowdensity verify lambda.csv tracks.csv"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  /** The rows not yet checked, by curve and source. */
  private final Map<String, Map<String, List<Answer>>> open = new LinkedHashMap<>();

  private int confirmed;
  private int faults;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "RESULT",
      description = "The CSV or JSON that density wrote.")
  private Path result = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "INPUT",
      description = "The input that it was computed from.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private CurveFlags curves = new CurveFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Loader loader = new Loader(reading.options(spec), terminal.in());
    List<Answer> answers = Answer.read(result);
    if (answers.isEmpty()) {
      throw new BadInputException(
          result + ": holds no result; save one with density --output-format csv");
    }
    answers.forEach(
        answer ->
            open.computeIfAbsent(answer.curve(), name -> new LinkedHashMap<>())
                .computeIfAbsent(answer.source(), source -> new ArrayList<>())
                .add(answer));
    curves.read(
        loader,
        inputs,
        new Loader.Listener() {
          @Override
          public void track(Track track) {
            take(track).forEach(answer -> check(answer, track));
          }

          @Override
          public void fault(BadInputException fault) {
            faults++;
            terminal.say("error: " + fault.getMessage());
          }
        });
    open.values().stream()
        .flatMap(sources -> sources.values().stream())
        .flatMap(List::stream)
        .forEach(answer -> fail(answer, "this curve is not in the input"));
    terminal.print(confirmed + " of " + answers.size() + " witnesses recount to their value.");
    if (confirmed < answers.size()) {
      terminal.say(
          "error: the result does not match the input. Were the same reading options given?");
    }
    return confirmed == answers.size() && faults == 0 ? 0 : Main.BAD_INPUT;
  }

  /** The rows of a track. The input may have moved, so the source that ends most alike is taken. */
  private List<Answer> take(Track track) {
    Map<String, List<Answer>> sources = open.getOrDefault(track.name(), new HashMap<>());
    Optional<String> source =
        sources.containsKey(track.source())
            ? Optional.of(track.source())
            : sources.keySet().stream()
                .max(Comparator.comparingInt(other -> sharedEnding(other, track.source())))
                .filter(
                    other ->
                        sharedEnding(other, track.source()) > 0
                            || other.equals("stdin")
                            || track.source().equals("stdin"));
    return source.map(sources::remove).orElse(List.of());
  }

  /** How many folder and file names two paths share at their ends. */
  private static int sharedEnding(String a, String b) {
    String[] first = a.split("!?/", -1);
    String[] second = b.split("!?/", -1);
    int shared = 0;
    while (shared < Math.min(first.length, second.length)
        && first[first.length - 1 - shared].equals(second[second.length - 1 - shared])) {
      shared++;
    }
    return shared;
  }

  private void check(Answer answer, Track track) {
    Curve curve = new Curve(track, answer.projection());
    int count;
    try {
      count =
          curve
              .segments()
              .count(curve.toPlane(new Ball(answer.ballX(), answer.ballY(), answer.ballRadius())));
    } catch (IllegalArgumentException | org.locationtech.proj4j.Proj4jException e) {
      fail(answer, "the witness is no ball: " + e.getMessage());
      return;
    }
    if (curve.segments().size() != answer.segments()) {
      fail(
          answer,
          "the result says "
              + answer.segments()
              + " segments, the input has "
              + curve.segments().size());
    } else if (count != answer.lambda()) {
      fail(answer, "the result says " + answer.lambda() + ", its ball counts " + count);
    } else if (answer.upperBound() < count) {
      fail(answer, "the upper bound " + answer.upperBound() + " is below the count " + count);
    } else {
      confirmed++;
    }
  }

  private void fail(Answer answer, String why) {
    terminal.print(
        Terminal.printable(
            "FAILED "
                + answer.source()
                + ", curve "
                + answer.curve()
                + ", "
                + answer.method()
                + ": "
                + why));
  }
}
