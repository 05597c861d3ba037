package lowdensity.io.format;

import java.util.List;

/** The readers of road networks, in the order in which they are asked. */
public final class NetworkReaders {
  public static final List<FormatReader> ALL =
      List.of(new OsmReader(), new GraphMlReader(), new TntpReader(), new GraphReader());

  private NetworkReaders() {}
}
