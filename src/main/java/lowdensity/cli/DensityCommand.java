package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.util.List;
import lowdensity.density.Index;
import lowdensity.experiment.ExperimentFile;
import lowdensity.measure.DensityMeter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "density",
    description =
        "Compute λ, with a witness ball, for each curve of the input. The default method is exact.",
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
  private static final List<String> USUAL = List.of("exact");

  @Mixin private MethodFlags methods = new MethodFlags();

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
  List<DensityMeter> meters(int threads, @Nullable Long workLimit) {
    double ratio = lengthRatio == null ? 1 : lengthRatio;
    List<DensityMeter> meters =
        methods
            .builtIn(USUAL)
            .map(
                all -> all.stream().map(method -> DensityMeter.of(method, index, threads)).toList())
            .orElseGet(() -> defined(methods.file(), threads));
    require(
        ratio == 1 || meters.stream().allMatch(meter -> meter.factor() == 1),
        "--length-ratio is exact only: the factors of the approximations are proved for K = 1. Give"
            + " --method exact");
    return meters.stream()
        .map(meter -> meter.withLengthRatio(ratio))
        .map(meter -> workLimit == null ? meter : meter.withWorkLimit(workLimit))
        .toList();
  }

  private List<DensityMeter> defined(ExperimentFile file, int threads) {
    List<String> chosen = methods.chosen(file, USUAL);
    terminal.tellOf(file.proved(chosen));
    return chosen.stream().flatMap(method -> file.meter(method, index, threads).stream()).toList();
  }

  @Override
  boolean savesLengthRatio() {
    return lengthRatio != null;
  }
}
