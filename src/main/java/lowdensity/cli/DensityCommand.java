package lowdensity.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lowdensity.density.Index;
import lowdensity.density.Method;
import lowdensity.measure.DensityMeter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "density",
    description = "Compute λ, with a witness ball, for each curve of the input.",
    footer = {
      "  lowdensity density track.gpx",
      "  lowdensity density --picture densest.png --histogram all.svg movebank.csv",
      "  lowdensity density --method exact,approx4 --output-format csv geolife.zip > lambda.csv",
      "  lowdensity density --lon LNG --lat LT --id bird --split-gaps 2h odd-names.csv",
      "  lowdensity density --min-step 5 tracks.csv",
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
      description = "One or more of ${COMPLETION-CANDIDATES}. Default: exact.")
  private Set<Method> methods = new LinkedHashSet<>(List.of(Method.EXACT));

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
    ReadingFlags.require(
        spec,
        ratio == 1 || methods.stream().allMatch(Method.EXACT::equals),
        "--length-ratio is exact only: the factors of the approximations are proved for K = 1. Give"
            + " --method exact");
    return methods.stream()
        .map(method -> DensityMeter.of(method, index, threads).withLengthRatio(ratio))
        .map(meter -> workLimit == null ? meter : meter.withWorkLimit(workLimit))
        .toList();
  }

  @Override
  boolean savesLengthRatio() {
    return lengthRatio != null;
  }
}
