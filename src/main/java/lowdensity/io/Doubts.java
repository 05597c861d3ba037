package lowdensity.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The doubts about some sources, each once. */
final class Doubts {
  private final Map<String, List<String>> sources = new LinkedHashMap<>();

  void add(String source, String doubt) {
    sources.computeIfAbsent(doubt, key -> new ArrayList<>()).add(source);
  }

  /** A line for each doubt, which starts with its first source. */
  List<String> lines() {
    return sources.entrySet().stream()
        .map(
            entry -> {
              int more = entry.getValue().size() - 1;
              return entry.getValue().get(0)
                  + (more > 0 ? " (and " + more + " more)" : "")
                  + ": "
                  + entry.getKey();
            })
        .toList();
  }
}
