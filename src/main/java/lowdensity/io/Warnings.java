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
    List<String> lines = new ArrayList<>();
    for (Map.Entry<Warning, List<String>> entry : sources.entrySet()) {
      List<String> names = entry.getValue();
      String more = names.size() > 1 ? " (and " + (names.size() - 1) + " more)" : "";
      lines.add(names.get(0) + more + ": " + entry.getKey().in(wording));
    }
    return lines;
  }
}
