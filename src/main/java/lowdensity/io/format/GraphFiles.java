package lowdensity.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.io.source.Source;

/** A road graph's two files. */
record GraphFiles(Source vertices, Source edges) {
  private static final Pattern VERTICES =
      Pattern.compile("(?<![a-z])(vertices|vertexes|vertex|nodes|node)(?![a-z])|\\.co$");
  private static final Pattern EDGES =
      Pattern.compile("(?<![a-z])(edges|edge|links|link|arcs)(?![a-z])|\\.gr$");

  /**
   * Pairs the sources whose names differ only in saying vertices or edges, or in {@code .co} and
   * {@code .gr}. If the user said that the input is a graph, any two left over are a pair, vertices
   * first.
   *
   * @return each pair under both of its sources
   */
  static Map<Source, GraphFiles> among(List<Source> sources, boolean stated) {
    Map<String, Source> edgesByStem = new HashMap<>();
    for (Source source : sources) {
      stem(source, EDGES).ifPresent(stem -> edgesByStem.put(stem, source));
    }
    Map<Source, GraphFiles> pairs = new HashMap<>();
    for (Source source : sources) {
      stem(source, VERTICES)
          .map(edgesByStem::remove)
          .filter(edges -> !edges.equals(source))
          .ifPresent(edges -> put(pairs, source, edges));
    }
    List<Source> left =
        sources.stream()
            .filter(source -> !pairs.containsKey(source) && !source.name().isEmpty())
            .toList();
    if (left.size() == 2) {
      int first =
          stem(left.get(0), EDGES).isPresent() || stem(left.get(1), VERTICES).isPresent() ? 1 : 0;
      if (stated
          || (stem(left.get(first), VERTICES).isPresent()
              && stem(left.get(1 - first), EDGES).isPresent())) {
        put(pairs, left.get(first), left.get(1 - first));
      }
    }
    return pairs;
  }

  /** Whether the name says that this is one half of a graph. */
  static boolean isNamedAsHalf(Source source) {
    return stem(source, VERTICES).isPresent() || stem(source, EDGES).isPresent();
  }

  private static void put(Map<Source, GraphFiles> pairs, Source vertices, Source edges) {
    pairs.put(vertices, new GraphFiles(vertices, edges));
    pairs.put(edges, new GraphFiles(vertices, edges));
  }

  private static Optional<String> stem(Source source, Pattern role) {
    Matcher name = role.matcher(source.fileName());
    String folder = source.place().substring(0, source.place().lastIndexOf('/') + 1);
    return name.find() ? Optional.of(folder + name.replaceFirst("*")) : Optional.empty();
  }
}
