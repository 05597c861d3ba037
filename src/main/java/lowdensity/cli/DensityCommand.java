package lowdensity.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.experiment.ExperimentFile;
import lowdensity.measure.DensityMeter;
import lowdensity.results.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "density",
    description = "Compute λ, with a witness ball, for each curve of the input.",
    footer = {
      "  lowdensity density track.gpx",
      "  lowdensity density --picture densest.png --histogram all.svg movebank.csv",
      "  lowdensity density --method exact,approx4 --output-format csv geolife.zip > lambda.csv",
      "  lowdensity density --lon LNG --lat LT --id bird --split-gaps 2h odd-names.csv",
      "  lowdensity density --min-step 5 tracks.csv",
      "  lowdensity density --methods-from mine.toml track.gpx",
      "  lowdensity density --network streets.shp",
      "  lowdensity density city.osm.pbf",
      "  lowdensity density --length-ratio 2 track.gpx",
      "  lowdensity density --format graph vertices.txt edges.txt"
    })
final class DensityCommand extends MeasuringCommand {
  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = BuiltIn.class,
      description =
          "One or more of ${COMPLETION-CANDIDATES}, or of those in --methods-from. Default: exact,"
              + " or the methods of that file.")
  private @Nullable List<String> names;

  @Option(
      names = "--methods-from",
      paramLabel = "EXPERIMENT",
      description = "An experiment file, or a shipped one's name, that defines families of balls.")
  private @Nullable String definitions;

  static final class BuiltIn implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Method.values()).map(Method::toString).iterator();
    }
  }

  @Option(
      names = "--index",
      paramLabel = "NAME",
      description = "For the approximations: ${COMPLETION-CANDIDATES}. Default: quadtree.")
  private Index index = Index.QUADTREE;

  @Option(
      names = "--length-ratio",
      paramLabel = "K",
      converter = Values.Positive.class,
      description =
          "Count the segments that are at least K times the radius; 2 is the diameter. Exact only."
              + " Default: 1.")
  private @Nullable Double lengthRatio;

  DensityCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<DensityMeter> meters(CommandSpec spec, int threads, @Nullable Long workLimit) {
    double ratio = lengthRatio == null ? 1 : lengthRatio;
    List<DensityMeter> meters =
        definitions == null
            ? builtIn(spec, threads)
            : defined(spec, ExperimentFile.find(definitions), threads);
    ReadingFlags.require(
        spec,
        ratio == 1 || meters.stream().allMatch(meter -> meter.factor() == 1),
        "--length-ratio is exact only: the factors of the approximations are proved for K = 1. Give"
            + " --method exact");
    return meters.stream()
        .map(meter -> meter.withLengthRatio(ratio))
        .map(meter -> workLimit == null ? meter : meter.withWorkLimit(workLimit))
        .toList();
  }

  private List<DensityMeter> builtIn(CommandSpec spec, int threads) {
    return Objects.requireNonNullElse(names, List.of(Experiment.EXACT)).stream()
        .map(name -> DensityMeter.builtIn(name).orElseThrow(() -> unknown(spec, name)))
        .distinct()
        .map(method -> DensityMeter.of(method, index, threads))
        .toList();
  }

  private List<DensityMeter> defined(CommandSpec spec, ExperimentFile file, int threads) {
    Set<String> methods = new LinkedHashSet<>();
    for (String name : names == null ? file.experiment().methods() : names) {
      if (file.methodsNamed(name).isEmpty()) {
        throw unknown(spec, name);
      }
      methods.addAll(file.methodsNamed(name));
    }
    List<DensityMeter> meters = new ArrayList<>();
    for (String method : methods) {
      Optional<DensityMeter> meter = file.meter(method, index, threads);
      ReadingFlags.require(
          spec,
          meter.isPresent() || names == null,
          method + " is computed by another program; to score its values, use reproduce");
      meter.ifPresent(meters::add);
    }
    terminal.tellOf(file.proved(List.copyOf(methods)));
    return meters;
  }

  private ParameterException unknown(CommandSpec spec, String name) {
    return new ParameterException(
        spec.commandLine(),
        "--method "
            + name
            + " is none of "
            + String.join(", ", new BuiltIn())
            + (definitions == null
                ? "; for a method of your own, give its file with --methods-from"
                : ", and " + definitions + " does not define it"));
  }

  @Override
  boolean savesLengthRatio() {
    return lengthRatio != null;
  }
}
