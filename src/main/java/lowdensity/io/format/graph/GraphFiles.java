package lowdensity.io.format.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lowdensity.io.source.Source;

/**
 * Pairs the two files of a road graph by their names.
 *
 * @param vertices the part of a name that says vertices
 * @param edges the part of a name that says edges
 * @param eligible the names that may be of this format
 */
record GraphFiles(Pattern vertices, Pattern edges, Pattern eligible) {
  private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z][a-z])");

  /** Layers of GIS formats are also called nodes and edges, but each is whole by itself. */
  static final GraphFiles TABLES =
      new GraphFiles(
          Pattern.compile(
              "(vertices|vertexes|vertex|verts|(?<=\\.)cnode|nodes?|junctions?|intersections?)|\\.(co|v)$"),
          Pattern.compile("((?<=\\.)cedge|edges?|links?|arcs?)|\\.(gr|e)$"),
          Pattern.compile(
              "(?s).*(?<!\\.(shp|shx|dbf|prj|cpg|qix|sbn|sbx|qmd|gpkg|parquet|geoparquet|pq|json|geojson|geojsonl|geojsons|ndjson|jsonl|gpx|plt|wkt|xml|kml|gml|graphml|osm|pbf|tntp))"));

  static final GraphFiles TNTP =
      new GraphFiles(
          Pattern.compile("nodes?(?=\\.tntp$)"),
          Pattern.compile("(net|network|links?)(?=\\.tntp$)"),
          Pattern.compile("(?s).*(?<!trips|flow)\\.tntp"));

  /**
   * Pairs the sources of one folder whose names differ only in saying vertices or edges. Two that
   * are left over are a pair if each says which it is; or, vertices first, if the user has stated
   * the format.
   *
   * @return the vertex file of each edge file
   */
  Map<Source, List<Source>> pairs(List<Source> sources, boolean stated) {
    List<Source> named = sources.stream().filter(this::isEligible).toList();
    Map<String, Source> edgesByStem = new HashMap<>();
    named.forEach(source -> stems(source, edges).forEach(stem -> edgesByStem.put(stem, source)));
    Map<Source, List<Source>> pairs = new HashMap<>();
    Set<Source> paired = new HashSet<>();
    for (Source source : named) {
      for (String stem : stems(source, vertices)) {
        Source other = edgesByStem.get(stem);
        if (other != null && !paired.contains(source) && paired.add(other)) {
          paired.add(source);
          pairs.put(other, List.of(source));
        }
      }
    }
    List<Source> left =
        (stated && named.size() < 2 ? sources : named)
            .stream()
                .filter(source -> !paired.contains(source) && !source.name().isEmpty())
                .toList();
    if (left.size() == 2) {
      int first = saysEdges(left.get(0)) || saysVertices(left.get(1)) ? 1 : 0;
      if (stated || (saysVertices(left.get(first)) && saysEdges(left.get(1 - first)))) {
        pairs.put(left.get(1 - first), List.of(left.get(first)));
      }
    }
    return pairs;
  }

  boolean isEligible(Source source) {
    return eligible.matcher(source.fileName()).matches();
  }

  boolean saysVertices(Source source) {
    return says(source, vertices);
  }

  boolean saysEdges(Source source) {
    return says(source, edges);
  }

  /** Alone, the word must stand apart, as in RoadArcs: March has no arc. */
  private static boolean says(Source source, Pattern role) {
    String name = Source.fileName(HUMP.matcher(source.name()).replaceAll(" "));
    return role.matcher(name)
        .results()
        .anyMatch(
            word ->
                (word.group().startsWith(".")
                        || !name.substring(0, word.start()).matches("(?s).*[a-z]"))
                    && !name.substring(word.end()).matches("(?s)(?!list)[a-z].*"));
  }

  /** The source's place, once for each word of this role, with that word left out. */
  private static List<String> stems(Source source, Pattern role) {
    String name = source.fileName();
    return role.matcher(name)
        .results()
        .map(word -> name.substring(0, word.start()) + "*" + name.substring(word.end()))
        .map(source.folder()::concat)
        .toList();
  }
}
