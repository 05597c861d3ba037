package lowdensity.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The targets for road networks, all on synthetic {@link Streets}. */
final class NetworkTargets {
  private static final int CONTINENT = 20_000_000;
  private static final String HEAP = "3g";

  private NetworkTargets() {}

  static void addTo(Targets targets) {
    for (String format : List.of("tables", "pbf")) {
      targets.trial(
          "Synthetic, heap for a network of 20,000,000 edges: "
              + (format.equals("pbf") ? "PBF" : "vertex and edge files"),
          () -> HeapTrials.command(HEAP, StreetFiles.of(format, CONTINENT), "density"));
    }
    new TreeMap<>(Map.of("pbf", "PBF", "osm", "OSM XML", "graphml", "GraphML", "tntp", "TNTP"))
        .forEach(
            (format, title) -> {
              Case large = new Case(NetworkReading.class, "500000", format, Case.Effort.REPEATED);
              Case small = new Case(NetworkReading.class, "50000", format, Case.Effort.REPEATED);
              String what = "Synthetic network, ten times the edges: ";
              targets.time(what + "time to read " + title, large, small, 12);
              targets.memory(what + "memory to read " + title, large, small, 12);
            });
  }
}
