package lowdensity.cli;

import lowdensity.track.Projection;
import picocli.CommandLine.Option;

/** The projection, which segments must apply exactly as the measuring commands do. */
final class ProjectionFlag {
  @Option(
      names = "--projection",
      paramLabel = "NAME",
      description =
          "For longitude and latitude: local (conformal, in metres) or none. Default: local.")
  private Projection chosen = Projection.LOCAL;

  Projection chosen() {
    return chosen;
  }
}
