package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.io.Loader;
import lowdensity.io.Purpose;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.MeasuredCurve;
import lowdensity.measure.Measurement;
import lowdensity.measure.Pipeline;
import lowdensity.measure.Plan;
import lowdensity.storage.Bundled;
import lowdensity.storage.FormatVersion;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;
import lowdensity.track.Curve;
import lowdensity.track.Drop;
import lowdensity.track.Projection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "density",
    description = "Compute λ, with a witness ball, for each curve of the input.",
    footer = {
      "  lowdensity density track.gpx",
      "  lowdensity density --picture densest.png --histogram all.svg movebank.csv",
      "  lowdensity density --method exact,approx4 --output-format csv geolife.zip > lambda.csv",
      "  lowdensity density --lon LNG --lat LT --id bird --split-gaps 2h odd-names.csv",
      "  lowdensity density --min-step 5 tracks.csv",
      "  lowdensity density --one-set streets.geojson",
      "  lowdensity density --format graph vertices.txt edges.txt"
    })
final class DensityCommand implements Callable<Integer> {
  enum Output {
    TABLE,
    CSV,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Terminal terminal;
  private final List<Answer> answers = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final Set<String> projections = new LinkedHashSet<>();

  private long repeats;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files, folders, .zip or .gz; - is standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      description = "One or more of ${COMPLETION-CANDIDATES}. Default: exact.")
  private Set<Method> methods = new LinkedHashSet<>(List.of(Method.EXACT));

  @Option(
      names = "--index",
      paramLabel = "NAME",
      description = "For the approximations: ${COMPLETION-CANDIDATES}. Default: quadtree.")
  private Index index = Index.QUADTREE;

  @Option(
      names = "--projection",
      paramLabel = "NAME",
      description =
          "For longitude and latitude: local (conformal, in metres) or none. Default: local.")
  private Projection projection = Projection.LOCAL;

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
      description =
          "Distance tests after which the exact search settles for bounds. Default: 5e10.")
  private @Nullable Long workLimit;

  @Mixin private WitnessFiles files = new WitnessFiles();
  @Mixin private CurveFlags curves = new CurveFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  DensityCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReadingFlags.require(spec, !methods.isEmpty(), "--method needs a method");
    Loader loader =
        new Loader(
            reading.options(spec),
            terminal.in(),
            new Purpose(curves.isOneSet(), projection == Projection.LOCAL));
    files.check(spec, inputs);
    try (ProgressDisplay progress = new ProgressDisplay(terminal);
        Pipeline<List<MeasuredCurve>> pipeline =
            new Pipeline<>(
                "Curves",
                threads,
                plan()::apply,
                measured -> collect(measured.get(0)),
                this::report,
                progress)) {
      curves.read(loader, inputs, pipeline);
      pipeline.finish();
    } finally {
      terminal.warnAll(loader);
    }
    loader.drops().add(Drop.REPEATED_POSITION, repeats);
    if (!answers.isEmpty()) {
      print(loader);
      warn();
      files.write(terminal, answers, List.copyOf(methods));
    }
    if (!answers.isEmpty() && !errors.isEmpty()) {
      terminal.say("error: " + errors.size() + " of the inputs could not be used; see above");
    }
    return errors.isEmpty() ? 0 : Main.BAD_INPUT;
  }

  private Plan plan() {
    return new Plan(
        List.of(new Plan.Preparation(projection, 0)),
        methods.stream()
            .map(method -> DensityMeter.of(method, index, threads))
            .map(meter -> workLimit == null ? meter : meter.withWorkLimit(workLimit))
            .toList());
  }

  private void collect(MeasuredCurve measured) {
    Curve curve = measured.curve();
    for (Measurement measurement : measured.measurements()) {
      answers.add(
          Answer.of(
              curve,
              ((DensityMeter) measurement.meter()).method(),
              measurement.bounds().asDensity()));
    }
    repeats += curve.segments().zeroLengthCount();
    projections.add(
        curve.projection() == Projection.LOCAL
            ? "local (conformal, centred on each curve; radii in metres)"
            : curve.track().coordinates().isGeographic()
                ? "none (degrees taken as plane coordinates)"
                : "none (plane coordinates)");
    files.add(
        curve,
        ((DensityMeter) measured.best().meter()).method(),
        measured.best().bounds().asDensity());
  }

  private void report(BadInputException fault) {
    errors.add(String.valueOf(fault.getMessage()));
    terminal.say("error: " + fault.getMessage());
  }

  private void print(Loader loader) {
    List<Method> asked = List.copyOf(methods);
    switch (output) {
      case TABLE -> AnswerTable.print(terminal, answers, asked);
      case CSV -> {
        terminal.out().print(Answer.CSV_HEADER);
        answers.forEach(answer -> terminal.out().print(answer.csv()));
      }
      case JSON ->
          terminal
              .out()
              .print(
                  Json.write(
                      new Answer.Document(
                          FormatVersion.CURRENT,
                          Bundled.version(),
                          answers,
                          asked.stream()
                              .map(method -> Answer.MethodSummary.of(method, answers))
                              .toList(),
                          loader.descriptions(),
                          loader.drops().byKey(),
                          errors)));
    }
    Consumer<String> summary = output == Output.TABLE ? terminal::print : terminal::say;
    summary.accept("Projection: " + String.join("; ", projections));
    loader.descriptions().forEach(how -> summary.accept("Read as: " + Terminal.printable(how)));
    summary.accept("Rows dropped: " + loader.drops().lostRows());
    if (!loader.drops().isEmpty()) {
      terminal.say("Left out: " + loader.drops());
    }
  }

  private void warn() {
    long open =
        answers.stream()
            .filter(
                answer -> answer.method() == Method.EXACT && answer.lambda() < answer.upperBound())
            .count();
    if (open > 0) {
      terminal.say(
          "warning: on "
              + open
              + " curves the exact search reached its work limit, so λ lies between the value and"
              + " the upper bound; raise --work-limit");
    }
  }
}
