package lowdensity.cli;

import static java.util.stream.Collectors.joining;
import static lowdensity.cli.BadUsageException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lowdensity.density.BallFamily;
import lowdensity.density.TrueFactor;
import lowdensity.density.approximate.WorstSearch;
import lowdensity.experiment.ExperimentFile;
import lowdensity.experiment.SegmentRows;
import lowdensity.geometry.Segments;
import lowdensity.report.chart.Figure;
import lowdensity.report.witness.WorstPicture;
import lowdensity.storage.Csv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "factor",
    description = {
      "Prove an approximation's factor, and search for an input that reaches it.",
      "Without a method or a file, it takes approx3, approx4 and approx25."
    },
    footer = {
      "  lowdensity factor --method approx3,turn24 --worst worst",
      "  lowdensity factor --methods-from mine.toml --output-format csv"
    })
final class FactorCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MethodFlags methods = new MethodFlags();

  @Option(names = "--output-format", paramLabel = "NAME", description = "table (default) or csv.")
  private MeasuringCommand.Output output = MeasuringCommand.Output.TABLE;

  @Option(
      names = "--worst",
      paramLabel = "DIR",
      description = "Write each worst input to DIR/METHOD.csv, and draw it as .pdf and .png.")
  private @Nullable Path folder;

  FactorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(output != MeasuringCommand.Output.JSON, "factor prints no JSON");
    boolean csv = output == MeasuringCommand.Output.CSV;
    ExperimentFile file = methods.file();
    List<String> chosen = methods.chosen(file, List.of("approx3", "approx4", "approx25"));
    if (csv) {
      terminal.print("method,balls,proved,reached");
    }
    for (String method : chosen) {
      BallFamily family = file.family(method).orElse(null);
      if (family == null) {
        terminal.say(method + " is no approximation: its factor is 1");
        continue;
      }
      terminal.say(
          "Searching for the worst input of %s: seed %s, at most %s distance tests for each ratio"
              .formatted(method, WorstSearch.SEED, WorstSearch.work(family.size())));
      List<Segments> worst = new ArrayList<>();
      TrueFactor factor = TrueFactor.of(method, family, worst::add);
      terminal.print(csv ? Csv.line(factor.cells()).strip() : factor.account());
      if (folder != null) {
        save(Files.createDirectories(folder), method, family, worst.get(0));
      }
    }
    return 0;
  }

  private void save(Path into, String method, BallFamily family, Segments worst)
      throws IOException {
    String rows = SegmentRows.of(worst).collect(joining("\n", SegmentRows.COLUMNS + "\n", "\n"));
    terminal.say("Wrote " + Files.writeString(into.resolve(method + ".csv"), rows));
    if (Figure.canDraw()) {
      Figure picture = WorstPicture.of(method, family, worst);
      Files.write(into.resolve(method + ".pdf"), picture.pdf());
      Files.write(into.resolve(method + ".png"), picture.png());
    } else {
      terminal.warn("there is no picture of it, since " + Figure.NO_FONTS);
    }
  }
}
