package lowdensity.cli;

import static lowdensity.cli.BadUsageException.require;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lowdensity.measure.PackednessMeter;
import lowdensity.packedness.Packedness;
import lowdensity.packedness.PackednessMethod;
import lowdensity.storage.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "packedness",
    description =
        "Compute bounds on c, the most length in any disc over its radius, with a witness disc, for"
            + " each curve of the input.",
    footer = {
      "  lowdensity packedness track.gpx",
      "  lowdensity packedness --epsilon 0.001 --picture fullest.png tracks.csv",
      "  lowdensity packedness --method discs,squares --output-format csv tracks.csv > c.csv",
      "  lowdensity packedness city.osm.pbf"
    })
final class PackednessCommand extends MeasuringCommand {
  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      description =
          "discs (c itself) or squares (centred on vertices, in quadratic time), or both. Default:"
              + " discs.")
  private Set<PackednessMethod> methods = new LinkedHashSet<>(List.of(PackednessMethod.DISCS));

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Values.Positive.class,
      description =
          "The upper bound is at most 1 + E times the value; 0.0001 to 1. Default:"
              + " ${DEFAULT-VALUE}.")
  private double epsilon = Packedness.DEFAULT_EPSILON;

  PackednessCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<PackednessMeter> meters(int threads, @Nullable Long workLimit) {
    require(
        epsilon >= Packedness.MIN_EPSILON && epsilon <= 1,
        "--epsilon must be from " + Decimals.exact(Packedness.MIN_EPSILON) + " to 1");
    return methods.stream()
        .map(method -> PackednessMeter.of(method, epsilon, threads))
        .map(meter -> workLimit == null ? meter : meter.withWorkLimit(workLimit))
        .toList();
  }
}
