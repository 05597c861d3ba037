package lowdensity.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.io.reading.Warning;

/** The warnings about some sources, each once. */
final class Warnings {
  private final Map<Warning, List<String>> sources = new LinkedHashMap<>();

  void add(String source, Warning warning) {
    sources.computeIfAbsent(warning, key -> new ArrayList<>()).add(source);
  }

  /** A line for each warning, which starts with its first source. */
  List<String> lines(Warning.Wording wording) {
    return sources.entrySet().stream()
        .map(
            entry -> {
              int more = entry.getValue().size() - 1;
              return entry.getValue().get(0)
                  + (more > 0 ? " (and " + more + " more)" : "")
                  + ": "
                  + entry.getKey().in(wording);
            })
        .toList();
  }
}
